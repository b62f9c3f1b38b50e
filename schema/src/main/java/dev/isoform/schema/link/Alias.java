package dev.isoform.schema.link;

import dev.isoform.schema.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** A {@code using} statement. It is resolved at its first use. */
final class Alias implements Part {
  final Node scope;
  final Statement.Using syntax;
  Progress progress = Progress.WAITING;
  @Nullable Meaning meaning;

  Alias(Node scope, Statement.Using syntax) {
    this.scope = scope;
    this.syntax = syntax;
  }

  /** A name that no other alias has, seen from the given file. */
  String nameIn(FileNode file) {
    String name = scope.qualify(syntax.head().name());
    return scope.fileId() == file.id() ? name : scope.file().name() + ":" + name;
  }
}
