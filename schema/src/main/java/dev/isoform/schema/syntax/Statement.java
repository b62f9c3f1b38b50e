package dev.isoform.schema.syntax;

import dev.isoform.schema.AnnotationDecl.Target;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declaration or a member as it is written, with no name resolved. */
public sealed interface Statement {
  /** Its name, number, annotations and doc comment. */
  Head head();

  /** A whole file. Its head has no name, and has the file's id as its number. */
  record File(Head head, List<Statement> members, List<Expression.Import> imports, List<Span> spans)
      implements Statement {}

  /** The offsets that a statement covers. A file lists each span after those inside it. */
  record Span(Head head, int start, int end) {}

  /** {@code using Name = target;}. */
  record Using(Head head, Expression target) implements Statement {}

  /** {@code const name :type = value;}. */
  record Constant(Head head, Expression type, Expression value) implements Statement {}

  /** {@code annotation name (targets) :type;}. */
  record Annotation(Head head, Set<Target> targets, Expression type) implements Statement {}

  /** A struct. */
  record Struct(Head head, List<Statement> members) implements Statement {}

  /** A field with a type of its own, or a method's parameter. */
  record Slot(Head head, Expression type, @Nullable Expression value) implements Statement {}

  /** A group or a union. */
  record Group(Head head, boolean union, List<Statement> members) implements Statement {}

  /** An enum. */
  record Enumeration(Head head, List<Statement> members) implements Statement {}

  /** One value of an enum. */
  record Enumerant(Head head) implements Statement {}

  /** An interface. */
  record Interface(Head head, List<Expression> superclasses, List<Statement> members)
      implements Statement {}

  /** A method. */
  record Method(Head head, Signature arguments, Signature results) implements Statement {}

  /**
   * A statement with a syntax error, under its likeliest name. It keeps later passes from reporting
   * that name or its ordinal as missing.
   */
  record Broken(Head head) implements Statement {}

  /** One side of a method: a struct type, or where that is null a list of slots. */
  record Signature(@Nullable Expression type, List<Statement> slots) {}
}
