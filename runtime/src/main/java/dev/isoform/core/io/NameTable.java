package dev.isoform.core.io;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the names that a parser meets, so that an event holds no reference. One thread adds;
 * another may read a number that reached it in a batch.
 */
final class NameTable {
  /** Any schema's names fit. A document with more has them in its batches. */
  static final int MOST = 1 << 10;

  private static final int PROBES = 8;

  /** A table that is this full is not worth handing on. */
  private static final int CROWDED = MOST / 4;

  /**
   * The table of this thread's last input. A service meets the same names in each call, and need
   * not look them up again. It is held weakly, since its notes refer to a schema.
   */
  private static final ThreadLocal<@Nullable WeakReference<NameTable>> SPARE = new ThreadLocal<>();

  /** Each name stands at its number, which is never 0. */
  final @Nullable ParsedName[] all = new ParsedName[MOST];

  private final WeakReference<NameTable> handle = new WeakReference<>(this);
  private int count;

  /** The first batch of the input that last had this table, to be used again with it. */
  @Nullable EventBatch batch;

  private NameTable() {}

  /** A table for one input. */
  static NameTable take() {
    WeakReference<NameTable> handle = SPARE.get();
    NameTable spare = handle == null ? null : handle.get();
    SPARE.set(null);
    return spare != null ? spare : new NameTable();
  }

  /** Hands it on to this thread's next input. Nothing may use it after that. */
  void release() {
    SPARE.set(count < CROWDED ? handle : null);
  }

  /** The number of a name, or 0 where there is no room for it. */
  int number(String text, String qualifier) {
    int hash = (text.hashCode() * 0x9e3779b9) >>> 22;
    for (int i = 0; i < PROBES; i++) {
      int at = (hash + i) & (all.length - 1);
      ParsedName known = all[at];
      if (known == null && at > 0) {
        all[at] = new ParsedName(text, qualifier);
        count++;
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
