package dev.isoform.core.strings;

import java.util.BitSet;

/**
 * Remembers the ids of short strings that were lately seen. Text and id share a cache line here,
 * where a look-up in a {@link StringPool} touches three. It grows for as long as it misses.
 */
public final class RecentStrings {
  private static final int LONGEST = 24;
  private static final int FEWEST_BITS = 10;
  private static final int MOST_BITS = 16;

  private final StringPool pool;
  private final BitSet given;

  /** Three words of text, then the length plus one above and the id below. */
  private long[] slots = new long[4 << FEWEST_BITS];

  private int bits = FEWEST_BITS;
  private int misses;

  /** It sets the bit of each id that it gives. */
  public RecentStrings(StringPool pool, BitSet given) {
    this.pool = pool;
    this.given = given;
  }

  /** The id of a string, which is added to the pool if need be. */
  public int id(byte[] bytes, int offset, int length) {
    if (offset > bytes.length - LONGEST) {
      return add(bytes, offset, length);
    }
    long first = ByteWords.get(bytes, offset) & ByteWords.mask(length);
    long second = ByteWords.get(bytes, offset + 8) & ByteWords.mask(length - 8);
    long third = ByteWords.get(bytes, offset + 16) & ByteWords.mask(length - 16);
    long hash = first * 0x9e3779b97f4a7c15L + second * 0xc2b2ae3d27d4eb4fL + third;
    int at = 4 * (int) (((hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L) >>> -bits);
    long[] known = slots;
    long tag = known[at + 3];
    if (((known[at] ^ first)
            | (known[at + 1] ^ second)
            | (known[at + 2] ^ third)
            | (tag >>> 32 ^ (length + 1)))
        == 0) {
      return (int) tag;
    }
    int id = add(bytes, offset, length);
    known[at] = first;
    known[at + 1] = second;
    known[at + 2] = third;
    // A longer string gets the tag of a free slot. A branch here would be new to the JIT compiler
    // when the first one came, and cost it all its work on this method.
    known[at + 3] = ((length + 1L) << 32 | id) & ((length - LONGEST - 1) >> 31);
    if (++misses == 4 << bits) {
      grow();
    }
    return id;
  }

  private int add(byte[] bytes, int offset, int length) {
    int id = pool.add(bytes, offset, length);
    given.set(id);
    return id;
  }

  private void grow() {
    misses = 0;
    if (bits < MOST_BITS) {
      bits += 2;
      slots = new long[4 << bits];
    }
  }
}
