package dev.isoform.schema;

import dev.isoform.schema.spelling.Spelling;
import java.util.Collection;

/** Offers the known name that is nearest to a misspelt one, as Isoform's own errors do. */
public final class Suggestions {
  private Suggestions() {}

  /**
   * The end of an error's message, like {@code ; did you mean "name"?}; empty if no name is near.
   */
  public static String hint(String found, Collection<String> known) {
    return Spelling.hint(found, known);
  }
}
