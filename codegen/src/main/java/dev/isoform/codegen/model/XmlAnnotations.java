package dev.isoform.codegen.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.List;

/** Names from Jakarta XML Bind, which the generator itself does not depend on. */
final class XmlAnnotations {
  static final String ISO = "urn:isoform:1";

  private XmlAnnotations() {}

  static ClassName api(String name) {
    return ClassName.get("jakarta.xml.bind", name);
  }

  static ClassName annotation(String name) {
    return ClassName.get("jakarta.xml.bind.annotation", name);
  }

  static AnnotationSpec.Builder named(String annotation, String name) {
    return AnnotationSpec.builder(annotation(annotation)).addMember("name", "$S", name);
  }

  /** {@code @XmlType}, with the properties that are elements in their order. */
  static AnnotationSpec type(ClassName type, List<String> order) {
    return type(String.join(".", type.simpleNames()), order);
  }

  static AnnotationSpec type(String typeName, List<String> order) {
    CodeBlock names =
        order.stream().map(name -> CodeBlock.of("$S", name)).collect(CodeBlock.joining(",$W"));
    return named("XmlType", typeName).addMember("propOrder", "{$L}", names).build();
  }
}
