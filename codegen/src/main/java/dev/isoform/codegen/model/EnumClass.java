package dev.isoform.codegen.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeSpec;
import dev.isoform.codegen.source.JavaNames;
import dev.isoform.codegen.source.Javadoc;
import dev.isoform.schema.EnumDecl;
import javax.lang.model.element.Modifier;

/** The Java enum for an enum, with its constants in the order of their ordinals. */
final class EnumClass {
  private EnumClass() {}

  static TypeSpec of(ModelPackage modelPackage, EnumDecl declaration) {
    ClassLimit.check(declaration, declaration.enumerants().size());
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(modelPackage.className(declaration))
            .addJavadoc(Javadoc.of(declaration.doc()))
            .addAnnotation(XmlAnnotations.annotation("XmlEnum"))
            .addModifiers(Modifier.PUBLIC);
    for (EnumDecl.Enumerant enumerant : declaration.enumerants()) {
      type.addEnumConstant(
          JavaNames.constant(enumerant.name()),
          TypeSpec.anonymousClassBuilder("")
              .addJavadoc(Javadoc.of(enumerant.doc()))
              .addAnnotation(
                  AnnotationSpec.builder(XmlAnnotations.annotation("XmlEnumValue"))
                      .addMember("value", "$S", enumerant.name())
                      .build())
              .build());
    }
    return type.build();
  }
}
