package dev.isoform.codegen.capnp;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.layout.StructLayout;
import java.util.List;
import java.util.stream.Stream;

/** The struct or group whose class is being written. */
record Owner(Unit unit, StructDecl struct, ClassName name, List<Generic> generics) {

  static Owner of(Unit unit, StructDecl struct) {
    return new Owner(
        unit, struct, unit.names().of(struct), Generic.inScopeOf(unit.schema(), struct));
  }

  StructLayout layout() {
    return unit.layouts().of(struct);
  }

  PointerTypes types() {
    return new PointerTypes(unit, generics);
  }

  ClassName which() {
    return name.nestedClass(Names.WHICH);
  }

  List<TypeVariableName> variables(Side side) {
    return generics.stream().map(generic -> generic.variable(side)).toList();
  }

  /** The type variables of its factory: a builder and a reader for each parameter in turn. */
  List<TypeVariableName> variables() {
    return generics.stream()
        .flatMap(g -> Stream.of(g.variable(Side.BUILDER), g.variable(Side.READER)))
        .toList();
  }

  /** Its builder or reader, with type variables. */
  TypeName type(Side side) {
    return Library.applied(side.in(name), variables(side));
  }

  /** Makes its builder or reader from the factories and the position that are in scope. */
  CodeBlock construct(Side side) {
    return construct(side, "", side.positionArguments());
  }

  /** Makes its builder or reader, with a prefix before the name of each parameter's factory. */
  CodeBlock construct(Side side, String prefix, String position) {
    StringBuilder factories = new StringBuilder();
    generics.forEach(generic -> factories.append(prefix).append(generic.factory()).append(", "));
    return CodeBlock.of("new $T($L$L)", type(side), factories.toString(), position);
  }
}
