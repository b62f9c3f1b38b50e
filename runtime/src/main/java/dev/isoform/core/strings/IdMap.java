package dev.isoform.core.strings;

/** Maps the ids of a {@link StringPool} to ints. */
public final class IdMap {
  /** Id plus one above, value below; 0 is free. */
  private long[] table = new long[8];

  private int size;

  public IdMap() {}

  /** The value for an id, or -1. */
  public int get(int id) {
    long entry = table[probe(id)];
    return entry == 0 ? -1 : (int) entry;
  }

  public void put(int id, int value) {
    int at = probe(id);
    if (table[at] == 0) {
      size++;
    }
    table[at] = (id + 1L) << 32 | (value & 0xffffffffL);
    if (size > table.length / 2) {
      long[] old = table;
      table = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          table[probe((int) (entry >>> 32) - 1)] = entry;
        }
      }
    }
  }

  public boolean isEmpty() {
    return size == 0;
  }

  private int probe(int id) {
    int mask = table.length - 1;
    int at = (int) ((id * 0x9e3779b97f4a7c15L) >>> 32) & mask;
    while (table[at] != 0 && table[at] >>> 32 != id + 1L) {
      at = (at + 1) & mask;
    }
    return at;
  }
}
