package dev.isoform.json.write;

import dev.isoform.core.present.Speller;

/** How the ordinary values of a scalar type are spelt, and what stands around them. */
record ScalarForm(Speller speller, Quotes quotes) {
  enum Quotes {
    NEVER,
    /** As for any string. */
    WHERE_NEEDED,
    ALWAYS
  }
}
