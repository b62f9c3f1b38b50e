package dev.isoform.codegen.capnp;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.isoform.schema.ConstDecl;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.layout.Layouts;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** What the parts of one generated file share. */
record Unit(
    Schema schema,
    Layouts layouts,
    Names names,
    FileDecl file,
    Set<String> constants,
    Tables tables) {

  static Unit of(Schema schema, Layouts layouts, Names names, FileDecl file) {
    Set<String> constants = new HashSet<>();
    for (Declaration declaration : Tree.walk(schema, file)) {
      if (declaration instanceof ConstDecl constant) {
        constants.add(names.constant(constant));
      }
    }
    Tables tables = new Tables(schema, names.extra(file, "_Tables"));
    return new Unit(schema, layouts, names, file, constants, tables);
  }

  ClassName classOf(long id) {
    return names.of(schema.declaration(id));
  }

  /**
   * A class as it stands before a static member. JavaPoet shortens names without knowing that the
   * constant {@code URL} hides the class {@code URL} there.
   */
  CodeBlock qualifier(ClassName name) {
    return Collections.disjoint(name.simpleNames(), constants)
        ? CodeBlock.of("$T", name)
        : CodeBlock.of("$L", name.canonicalName());
  }
}
