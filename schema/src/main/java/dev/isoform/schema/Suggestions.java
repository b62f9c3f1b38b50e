package dev.isoform.schema;

import dev.isoform.schema.spelling.Spelling;
import java.util.Collection;

/** Offers the known name that is nearest to a misspelt one, as Isoform's own errors do. */
public final class Suggestions {
  private Suggestions() {}

  /**
   * Returns a hint to append to an error message, like {@code ; did you mean "name"?}. The result
   * is empty if no known name is similar.
   */
  public static String hint(String found, Collection<String> known) {
    return Spelling.hint(found, known);
  }
}
