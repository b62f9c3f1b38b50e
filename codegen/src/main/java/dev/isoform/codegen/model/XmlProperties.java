package dev.isoform.codegen.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * The private properties that JAXB binds. A member has one for each form that it can take in XML.
 * Their names hold an underscore, which no name in a schema does.
 */
final class XmlProperties {
  private static final ClassName STRING = ClassName.get(String.class);

  private final TypeSpec.Builder type;
  private final List<String> elements = new ArrayList<>();
  private final List<String> reserved = new ArrayList<>(List.of("iso_fields", "iso_unknown"));

  XmlProperties(TypeSpec.Builder type) {
    this.type = type;
  }

  void add(Property property) {
    TypePlan type = property.member.type;
    boolean text = type.interned || type.kind == Kind.TEXT || type.kind == Kind.DATA;
    if (property.mayBeAttribute() && (text || (property.holdsWords() && property.lists <= 1))) {
      attribute(
          property,
          CodeBlock.of("attribute($L)", property.index),
          CodeBlock.of("attribute($L, xml)", property.index));
    } else if (property.mayBeAttribute()
        && type.kind == Kind.STRUCT
        && Constraints.quantity(type.struct().declaration)) {
      // The struct form loses nothing, so it is the one that is written.
      attribute(
          property,
          CodeBlock.of("null"),
          CodeBlock.of("quantity($L, xml, new $T())", property.index, property.leaf));
    }
    if (property.mayBeElement()) {
      element(property);
    }
  }

  /** Binds a root's envelope, which comes first. */
  void addHeader(ModelPackage modelPackage) {
    type.addField(
        FieldSpec.builder(
                modelPackage.support.library("EnvelopeHeader"), "iso_header", Modifier.PRIVATE)
            .addAnnotation(
                XmlAnnotations.named("XmlElement", "header")
                    .addMember("namespace", "$S", XmlAnnotations.ISO)
                    .build())
            .build());
    elements.add(0, "iso_header");
  }

  /** Binds whatever a class with no members finds. */
  void addWildcards() {
    type.addField(
        FieldSpec.builder(
                ParameterizedTypeName.get(
                    ClassName.get(Map.class),
                    ClassName.get("javax.xml.namespace", "QName"),
                    STRING),
                "attributes",
                Modifier.PRIVATE)
            .addAnnotation(XmlAnnotations.annotation("XmlAnyAttribute"))
            .build());
    type.addField(
        FieldSpec.builder(
                ParameterizedTypeName.get(List.class, Object.class), "elements", Modifier.PRIVATE)
            .addAnnotation(XmlAnnotations.annotation("XmlAnyElement"))
            .build());
    elements.add("elements");
  }

  /** The properties that are elements, with the reserved ones last. */
  List<String> order() {
    List<String> order = new ArrayList<>(elements);
    order.addAll(reserved);
    return order;
  }

  private void attribute(Property property, CodeBlock get, CodeBlock set) {
    String name = property.member.name;
    pair("Attribute_" + name, XmlAnnotations.named("XmlAttribute", name).build(), STRING, get, set);
  }

  private void element(Property property) {
    String name = property.member.name;
    AnnotationSpec.Builder annotation =
        property.member.table
            ? XmlAnnotations.named("XmlElement", "strings")
                .addMember("namespace", "$S", XmlAnnotations.ISO)
            : XmlAnnotations.named("XmlElement", name);
    (property.member.table ? reserved : elements).add("element_" + name);
    ClassName element = property.elementClass();
    pair(
        "Element_" + name,
        annotation.build(),
        element,
        CodeBlock.of("($T) element($L)", element, property.index),
        CodeBlock.of("element($L, xml)", property.index));
  }

  private void pair(
      String stem, AnnotationSpec annotation, ClassName value, CodeBlock get, CodeBlock set) {
    type.addMethod(
        MethodSpec.methodBuilder("get" + stem)
            .addAnnotation(annotation)
            .addModifiers(Modifier.PRIVATE)
            .returns(value)
            .addStatement("return $L", get)
            .build());
    type.addMethod(
        MethodSpec.methodBuilder("set" + stem)
            .addModifiers(Modifier.PRIVATE)
            .addParameter(value, "xml")
            .addStatement(set)
            .build());
  }
}
