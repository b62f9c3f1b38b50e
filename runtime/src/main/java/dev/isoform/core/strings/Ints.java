package dev.isoform.core.strings;

import java.util.Arrays;

/** An array of ints that grows as it is written, and reads as -1 where it has not been. */
public final class Ints {
  private static final int SHIFT = 16;
  private static final int PAGE = 1 << SHIFT;
  private static final int[] EMPTY = {};

  /** Each value plus one. Pages spare a long array the copying, and the memory, of growth. */
  private int[][] pages = {EMPTY};

  public Ints() {}

  public int get(int index) {
    int page = index >>> SHIFT;
    int at = index & (PAGE - 1);
    return page < pages.length && at < pages[page].length ? pages[page][at] - 1 : -1;
  }

  public void set(int index, int value) {
    int page = index >>> SHIFT;
    int at = index & (PAGE - 1);
    if (page >= pages.length) {
      int known = pages.length;
      pages = Arrays.copyOf(pages, 2 * page);
      Arrays.fill(pages, known, pages.length, EMPTY);
    }
    if (at >= pages[page].length) {
      pages[page] = Arrays.copyOf(pages[page], page > 0 ? PAGE : Math.min(PAGE, 2 * at + 32));
    }
    pages[page][at] = value + 1;
  }
}
