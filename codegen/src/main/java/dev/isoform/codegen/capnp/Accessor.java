package dev.isoform.codegen.capnp;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.isoform.codegen.source.JavaNames;
import dev.isoform.codegen.source.Javadoc;
import dev.isoform.schema.Field;
import dev.isoform.schema.layout.ElementSize;
import java.util.ArrayList;
import java.util.List;

/** What the methods of any field share: their names, and the part that a union adds. */
record Accessor(Owner owner, Field field, Side side) {

  /** All of the field's methods on this side. */
  List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    if (inUnion()) {
      methods.add(
          method("is").returns(boolean.class).addStatement("return $L", selected()).build());
    }
    if (field.group()) {
      methods.addAll(GroupAccessors.of(this));
    } else if (ElementSize.of(field.type()) == ElementSize.POINTER) {
      methods.addAll(new PointerAccessors(this).methods());
    } else {
      methods.addAll(DataAccessors.of(this));
    }
    return methods;
  }

  int offset() {
    return owner.layout().offset(field);
  }

  boolean inUnion() {
    return field.discriminant().isPresent();
  }

  /** Whether the union holds this field. */
  CodeBlock selected() {
    return CodeBlock.of(
        "_getShortField($L) == $L", owner.layout().discriminantOffset(), discriminant());
  }

  MethodSpec.Builder method(String verb) {
    // Object.getClass is final.
    String noun = JavaNames.unique(JavaNames.capitalized(field.name()), "Class"::equals);
    return MethodSpec.methodBuilder(verb + noun).addModifiers(PUBLIC);
  }

  MethodSpec.Builder getter(TypeName type) {
    return method("get").addJavadoc(Javadoc.of(field.doc())).returns(type);
  }

  /**
   * A getter that asserts that the union holds this field. Only the getters that do so in {@code
   * capnpc-java} may, or code that runs with it would fail here.
   */
  MethodSpec.Builder assertingGetter(TypeName type) {
    MethodSpec.Builder getter = getter(type);
    if (inUnion()) {
      String message = "the union holds another member; ask which() first";
      getter.addStatement("assert $L : $S", selected(), message);
    }
    return getter;
  }

  /** A method that starts by making this field the union's member. */
  MethodSpec.Builder mutator(String verb) {
    MethodSpec.Builder mutator = method(verb).addJavadoc(Javadoc.of(field.doc()));
    if (inUnion()) {
      mutator.addStatement(
          "_setShortField($L, $L)", owner.layout().discriminantOffset(), discriminant());
    }
    return mutator;
  }

  private CodeBlock discriminant() {
    return Scalar.SHORT.literal(field.discriminant().getAsInt());
  }
}
