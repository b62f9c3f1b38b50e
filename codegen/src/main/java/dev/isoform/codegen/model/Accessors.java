package dev.isoform.codegen.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.isoform.codegen.source.Javadoc;
import dev.isoform.core.plan.Kind;
import dev.isoform.schema.Value;
import javax.lang.model.element.Modifier;

/** The public methods for one member. */
final class Accessors {
  private final Property property;
  private final Kind kind;
  private final String field;

  private Accessors(Property property) {
    this.property = property;
    kind = property.member.type.kind;
    field = property.fieldName();
  }

  static void add(TypeSpec.Builder type, Property property) {
    Accessors accessors = new Accessors(property);
    type.addMethod(accessors.getter(type));
    if (accessors.kind.pointer()) {
      type.addMethod(accessors.tester());
    }
    type.addMethod(accessors.setter());
  }

  private MethodSpec getter(TypeSpec.Builder type) {
    boolean asks = kind == Kind.VOID || property.heldType().equals(TypeName.BOOLEAN);
    MethodSpec.Builder getter = method(asks ? "is" : "get");
    CodeBlock active = CodeBlock.of("discriminant() == $L", property.member.discriminant);
    if (kind == Kind.VOID) {
      return getter.returns(boolean.class).addStatement("return $L", active).build();
    }
    CodeBlock value;
    if (kind == Kind.LIST) {
      value = CodeBlock.of("(this.$1N = live(this.$1N))", field);
    } else if ((kind == Kind.TEXT || kind == Kind.DATA)
        && property.field.defaultValue().orElse(null) instanceof Value.Bytes bytes) {
      String constant = property.member.name + "_default";
      type.addField(
          FieldSpec.builder(property.type(), constant)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer(
                  kind == Kind.TEXT ? "text($L)" : "data($L)", Literals.percent(bytes.bytes()))
              .build());
      String copy = kind == Kind.TEXT ? "" : ".clone()";
      value = CodeBlock.of("(this.$1N != null ? this.$1N : $2N$3L)", field, constant, copy);
    } else {
      return getter.returns(property.heldType()).addStatement("return this.$N", field).build();
    }
    return getter
        .returns(property.heldType())
        .addStatement(
            "return $L", property.inUnion() ? CodeBlock.of("$L ? $L : null", active, value) : value)
        .build();
  }

  private MethodSpec tester() {
    return MethodSpec.methodBuilder("has" + property.stem())
        .addJavadoc("Whether {@code $L} is set, even if empty.\n", property.member.name)
        .addModifiers(Modifier.PUBLIC)
        .returns(boolean.class)
        .addStatement("return present(this.$N)", field)
        .build();
  }

  private MethodSpec setter() {
    if (kind == Kind.VOID) {
      return method("set").addStatement("change($L, null)", property.index).build();
    }
    return method("set")
        .addParameter(property.type(), "value")
        .addStatement("change($L, value)", property.index)
        .addStatement("this.$N = value", field)
        .build();
  }

  private MethodSpec.Builder method(String verb) {
    return MethodSpec.methodBuilder(verb + property.stem())
        .addJavadoc(Javadoc.of(property.field.doc()))
        .addModifiers(Modifier.PUBLIC);
  }
}
