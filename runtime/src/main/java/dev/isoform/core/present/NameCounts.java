package dev.isoform.core.present;

import java.util.Arrays;

/** A count of 0 to 3 for each id of a pool. It is cleared in one step, so all lists share it. */
final class NameCounts {
  /** The round in which the count was set, above two bits of count. */
  private int[] entries = {};

  private int round;

  NameCounts cleared() {
    round++;
    return this;
  }

  /** The count, or -1 where none is set. */
  int get(int id) {
    return id < entries.length && entries[id] >>> 2 == round ? entries[id] & 3 : -1;
  }

  void set(int id, int count) {
    if (id >= entries.length) {
      entries = Arrays.copyOf(entries, id + id / 2 + 16);
    }
    entries[id] = round << 2 | count;
  }
}
