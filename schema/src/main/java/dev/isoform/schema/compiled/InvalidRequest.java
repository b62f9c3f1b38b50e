package dev.isoform.schema.compiled;

import dev.isoform.schema.syntax.Parser;

/** A fault in a request. {@link CompiledSchema} adds the name of the file. */
final class InvalidRequest extends RuntimeException {
  private static final long serialVersionUID = 1;

  InvalidRequest(String found, String expected) {
    super("found " + found + ", expected " + expected);
  }

  static void checkDepth(int depth) {
    if (depth > Parser.MAX_DEPTH) {
      throw new InvalidRequest(
          "nesting that is too deep", "at most " + Parser.MAX_DEPTH + " levels");
    }
  }
}
