package dev.isoform.codegen.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.isoform.codegen.source.Javadoc;
import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.plan.FieldPlan;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The class for a struct or group. */
final class StructClass {
  private StructClass() {}

  static TypeSpec of(ModelPackage modelPackage, ReferenceTypes referenceTypes, ModelType node) {
    ClassName name = modelPackage.className(node);
    List<Property> properties = new ArrayList<>();
    for (FieldPlan field : node.members()) {
      properties.add(new Property(modelPackage, referenceTypes, node, field, properties.size()));
    }
    ClassLimit.check(node.declaration, properties.size());
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc(Javadoc.of(node.declaration.doc()))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .superclass(modelPackage.support.base())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("With every field at its default.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .build());
    if (node.plan.union.length > 0 && !node.endless) {
      UnionEnum.add(type, name, node.plan.union);
    }
    for (Property property : properties) {
      type.addField(MemberField.of(property));
      if (!property.member.table) {
        Accessors.add(type, property);
      }
    }
    XmlProperties xml = new XmlProperties(type);
    properties.forEach(xml::add);
    if (node.endless) {
      xml.addWildcards();
    }
    if (modelPackage.isRoot(node)) {
      xml.addHeader(modelPackage);
      root(type, modelPackage, node);
    }
    if (modelPackage.isListed(node)) {
      type.addType(ElementClasses.forStructs(modelPackage, node));
    }
    return type.addAnnotation(XmlAnnotations.type(name, xml.order())).build();
  }

  private static void root(TypeSpec.Builder type, ModelPackage modelPackage, ModelType node) {
    type.addAnnotation(
        XmlAnnotations.named("XmlRootElement", node.declaration.qualifiedName()).build());
    type.addAnnotation(
        AnnotationSpec.builder(XmlAnnotations.annotation("XmlSeeAlso"))
            .addMember("value", "$T.class", modelPackage.support.library("MessageList"))
            .build());
    String overlays = OverlayMark.of(node.plan.schemaPlan.schema.overlays());
    if (!overlays.isEmpty()) {
      type.addMethod(
          MethodSpec.methodBuilder("overlays")
              .addAnnotation(Override.class)
              .addModifiers(Modifier.PROTECTED)
              .returns(String.class)
              .addStatement("return text($L)", Literals.percent(overlays.getBytes(UTF_8)))
              .build());
    }
    if (modelPackage.hasReferences(node) || !overlays.isEmpty()) {
      type.addMethod(
          callback("beforeMarshal")
              .returns(boolean.class)
              .addStatement("beginLabels(marshaller)")
              .addStatement("return true")
              .build());
      type.addMethod(callback("afterMarshal").addStatement("endLabels()").build());
    }
  }

  private static MethodSpec.Builder callback(String name) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE)
        .addParameter(XmlAnnotations.api("Marshaller"), "marshaller");
  }
}
