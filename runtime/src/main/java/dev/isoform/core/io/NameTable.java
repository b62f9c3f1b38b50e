package dev.isoform.core.io;

import org.jspecify.annotations.Nullable;

/**
 * Numbers the names that a parser meets, so that an event holds no reference. One thread adds;
 * another may read a number that reached it in a batch.
 */
final class NameTable {
  /** Any schema's names fit. A document with more has them in its batches. */
  static final int MOST = 1 << 10;

  private static final int PROBES = 8;

  /** Each name stands at its number, which is never 0. */
  final @Nullable ParsedName[] all;

  /** A short input has few names, and a table to match. */
  NameTable(long inputBytes) {
    all = new ParsedName[inputBytes < 4 * MOST ? MOST / 8 : MOST];
  }

  /** The number of a name, or 0 where there is no room for it. */
  int number(String text, String qualifier) {
    int hash = (text.hashCode() * 0x9e3779b9) >>> 22;
    for (int i = 0; i < PROBES; i++) {
      int at = (hash + i) & (all.length - 1);
      ParsedName known = all[at];
      if (known == null && at > 0) {
        all[at] = new ParsedName(text, qualifier);
        return at;
      } else if (known != null
          && known.text().equals(text)
          && known.qualifier().equals(qualifier)) {
        return at;
      }
    }
    return 0;
  }
}
