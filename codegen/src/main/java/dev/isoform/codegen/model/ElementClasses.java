package dev.isoform.codegen.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * The classes that bind an element that is not a struct. They cannot be in a library, because their
 * children are in the schema's own namespace.
 */
final class ElementClasses {
  static final String ENTRIES = "Entries_";
  static final String VALUES = "Values";

  private static final List<String> ORDER =
      List.of("entries", "items", "boxed", "boxedEscape", "unknown");

  private ElementClasses() {}

  /** For a list of one struct, or a list of such lists. */
  static TypeSpec forStructs(ModelPackage modelPackage, ModelType node) {
    ClassName struct = modelPackage.className(node);
    ClassName own = struct.nestedClass(ENTRIES);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(own)
            .addAnnotation(XmlAnnotations.type(own, ORDER))
            .addModifiers(Modifier.STATIC, Modifier.FINAL);
    children(type, "entries", element(node.plan.name), struct);
    return withItems(type, own, modelPackage.support);
  }

  /** For a long value, or a list with no structs in it. */
  static TypeSpec forValues(SupportClasses support) {
    ClassName own = support.generated(VALUES);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(own)
            .addJavadoc("An element with no structs in it.\n")
            .addAnnotation(XmlAnnotations.type("iso." + VALUES, ORDER))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().build());
    AnnotationSpec text = AnnotationSpec.builder(XmlAnnotations.annotation("XmlMixed")).build();
    children(type, "entries", text, ClassName.get(String.class));
    return withItems(type, own, support);
  }

  private static TypeSpec withItems(TypeSpec.Builder type, ClassName own, SupportClasses support) {
    children(type, "items", element("item"), own);
    children(type, "boxed", element("value"), own);
    return type.superclass(support.library("ElementContent")).build();
  }

  private static AnnotationSpec element(String tag) {
    return XmlAnnotations.named("XmlElement", tag).build();
  }

  private static void children(
      TypeSpec.Builder type, String name, AnnotationSpec binding, ClassName child) {
    TypeName list = ParameterizedTypeName.get(ClassName.get(List.class), child);
    type.addField(
        FieldSpec.builder(list, name, Modifier.PRIVATE)
            .addAnnotation(binding)
            .initializer("new $T<>()", ArrayList.class)
            .build());
    type.addMethod(
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .returns(list)
            .addStatement("return $N", name)
            .build());
  }
}
