package dev.isoform.core.strings;

import java.util.Arrays;

/** Numbers distinct byte strings from 0, with no object for each. */
public final class StringPool {

  private static final int OFFSET_BITS = 20;
  private static final int PLACE_BITS = 40;
  private static final long PLACE = (1L << PLACE_BITS) - 1;
  private static final int CHUNK = 1 << OFFSET_BITS;

  /**
   * Before each string: its id and its length, so that a look-up touches one place beside the
   * table.
   */
  private static final int HEAD = 8;

  /** Differs from run to run, so no file can be made of colliding strings. No output shows it. */
  private static final long SEED = System.nanoTime() * 0x9e3779b97f4a7c15L;

  /** Many pools stay empty, so nothing is allocated until the first string comes. */
  private static final long[] NO_PLACES = {};

  private static final long[] NO_TABLE = {0};

  private byte[][] chunks = {};
  private int chunk;
  private int used;

  /** By id: chunk above, and below the offset of the string's text. */
  private long[] places = NO_PLACES;

  /** Some of the hash above, the place below; 0 is free. */
  private long[] table = NO_TABLE;

  private int size;

  public StringPool() {}

  public int size() {
    return size;
  }

  /** The id of a string, or -1. */
  public int find(byte[] bytes, int offset, int length) {
    long entry = table[probe(hash(bytes, offset, length), bytes, offset, length)];
    return entry == 0 ? -1 : id(entry & PLACE);
  }

  public int add(Bytes text) {
    return add(text.array, text.offset, text.length);
  }

  /** The id of a string, which is new if need be. */
  public int add(byte[] bytes, int offset, int length) {
    if (size == 0) {
      chunks = new byte[][] {new byte[512]};
      places = new long[32];
      table = new long[64];
    }
    long hash = hash(bytes, offset, length);
    int at = probe(hash, bytes, offset, length);
    return table[at] != 0 ? id(table[at] & PLACE) : keep(at, hash, bytes, offset, length);
  }

  public void get(int id, Bytes into) {
    byte[] own = chunk(places[id]);
    int start = start(places[id]);
    into.point(own, start, (int) ByteWords.get(own, start - HEAD));
  }

  public boolean equal(int id, byte[] bytes, int offset, int length) {
    return holds(places[id], bytes, offset, length);
  }

  private byte[] chunk(long place) {
    return chunks[(int) (place >>> OFFSET_BITS)];
  }

  private static int start(long place) {
    return (int) place & (CHUNK - 1);
  }

  private int id(long place) {
    return (int) (ByteWords.get(chunk(place), start(place) - HEAD) >>> 32);
  }

  private boolean holds(long place, byte[] bytes, int offset, int length) {
    byte[] own = chunk(place);
    int start = start(place);
    if ((int) ByteWords.get(own, start - HEAD) != length) {
      return false;
    }
    return Arrays.equals(own, start, start + length, bytes, offset, offset + length);
  }

  private int probe(long hash, byte[] bytes, int offset, int length) {
    int mask = table.length - 1;
    for (int at = (int) hash & mask; ; at = (at + 1) & mask) {
      long entry = table[at];
      if (entry == 0
          || ((entry ^ hash) >>> PLACE_BITS == 0 && holds(entry & PLACE, bytes, offset, length))) {
        return at;
      }
    }
  }

  private int keep(int at, long hash, byte[] bytes, int offset, int length) {
    if (HEAD + length + 8 >= Math.min(chunks[chunk].length, CHUNK) - used) {
      int room = Math.max(HEAD + length + 8, (int) Math.min(CHUNK, 2L * chunks[chunk].length));
      if (++chunk == chunks.length) {
        chunks = Arrays.copyOf(chunks, 2 * chunk);
      }
      chunks[chunk] = new byte[room];
      used = 0;
    }
    if (size == places.length) {
      places = Arrays.copyOf(places, 2 * size);
    }
    ByteWords.set(chunks[chunk], used, (long) size << 32 | length);
    System.arraycopy(bytes, offset, chunks[chunk], used + HEAD, length);
    places[size] = (long) chunk << OFFSET_BITS | (used + HEAD);
    used += HEAD + length;
    table[at] = (hash & ~PLACE) | places[size];
    if (++size > table.length / 2) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    table = new long[(table.length < CHUNK ? 4 : 2) * table.length];
    int mask = table.length - 1;
    Bytes text = new Bytes();
    for (int id = 0; id < size; id++) {
      get(id, text);
      long hash = hash(text.array, text.offset, text.length);
      int at = (int) hash & mask;
      while (table[at] != 0) {
        at = (at + 1) & mask;
      }
      table[at] = (hash & ~PLACE) | places[id];
    }
  }

  private static long hash(byte[] bytes, int offset, int length) {
    long hash = SEED + length;
    int at = offset;
    int left = length;
    for (; left > 0 && at <= bytes.length - 8; at += 8, left -= 8) {
      hash = mix(hash ^ (ByteWords.get(bytes, at) & ByteWords.mask(left)));
    }
    if (left <= 0) {
      return hash;
    }
    // The array ends within the last word.
    long last = ByteWords.get(Arrays.copyOfRange(bytes, at, at + 8), 0);
    return mix(hash ^ (last & ByteWords.mask(left)));
  }

  private static long mix(long value) {
    return value * 0x9e3779b97f4a7c15L ^ Math.multiplyHigh(value, 0x9e3779b97f4a7c15L);
  }
}
