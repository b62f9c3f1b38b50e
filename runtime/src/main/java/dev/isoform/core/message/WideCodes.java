package dev.isoform.core.message;

import java.util.HashMap;
import java.util.Map;

/**
 * Holds the codes that are too wide for their fields, by bit address. Such a field is filled with
 * ones. Only narrow index types need it.
 */
final class WideCodes {
  private static final int SHIFT = 9;
  private static final int PAGE = 1 << SHIFT;

  private final Map<Long, long[]> pages = new HashMap<>();

  void put(Words words, long bit, long mask, long code) {
    boolean fits = Long.compareUnsigned(code, mask) < 0;
    words.setField(bit, mask, fits ? code : mask);
    if (!fits) {
      page(bit >>> 3)[(int) (bit >>> 3) & (PAGE - 1)] = code;
    }
  }

  /** The code of a field that is filled with ones. */
  long get(long bit) {
    return page(bit >>> 3)[(int) (bit >>> 3) & (PAGE - 1)];
  }

  /** Follows words that have been copied. */
  void copy(long to, WideCodes source, long from, long count) {
    for (long i = 0; !source.pages.isEmpty() && i < count; i++) {
      long[] page = source.pages.get((8 * (from + i)) >>> SHIFT);
      if (page != null) {
        System.arraycopy(
            page,
            (int) (8 * (from + i)) & (PAGE - 1),
            page(8 * (to + i)),
            (int) (8 * (to + i)) & (PAGE - 1),
            8);
      }
    }
  }

  private long[] page(long address) {
    return pages.computeIfAbsent(address >>> SHIFT, key -> new long[PAGE]);
  }
}
