package dev.isoform.schema.syntax;

import org.jspecify.annotations.Nullable;

/** Parses a type that stands alone, like {@code Map(Text, Note)}. */
public final class TypeParser {
  private TypeParser() {}

  /** The type that is all of a source; null where an error has been recorded in it. */
  public static @Nullable Expression parse(Source source) {
    Tokens tokens = new Tokens(source);
    try {
      ExpressionParser expressions = new ExpressionParser(tokens);
      Expression type = expressions.type();
      if (!tokens.atEnd()) {
        throw tokens.unexpected("the end of the type");
      }
      return source.failed() ? null : type;
    } catch (Tokens.Abandoned reported) {
      return null;
    }
  }
}
