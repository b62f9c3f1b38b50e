package dev.isoform.core.strings;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Remembers the ids of short strings that were lately seen. Text and id share a cache line here,
 * where a look-up in a {@link StringPool} touches three.
 */
public final class RecentStrings {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int LONGEST = 24;
  private static final int BITS = 12;

  /** For each length, the masks of its three words. */
  private static final long[] MASKS = new long[4 * (LONGEST + 1)];

  static {
    for (int i = 0; i < MASKS.length; i++) {
      int bytes = i / 4 - 8 * (i % 4);
      MASKS[i] = bytes >= 8 ? -1 : bytes <= 0 ? 0 : (1L << (8 * bytes)) - 1;
    }
  }

  /** Gives the id of a string that is not remembered. */
  public interface Source {
    int id(byte[] bytes, int offset, int length);
  }

  private final Source source;

  /** Three words of text, then the length plus one above and the id below. */
  private final long[] slots = new long[4 << BITS];

  public RecentStrings(Source source) {
    this.source = source;
  }

  public int id(byte[] bytes, int offset, int length) {
    if (length > LONGEST || offset > bytes.length - LONGEST) {
      return source.id(bytes, offset, length);
    }
    long first = (long) LONGS.get(bytes, offset) & MASKS[4 * length];
    long second = (long) LONGS.get(bytes, offset + 8) & MASKS[4 * length + 1];
    long third = (long) LONGS.get(bytes, offset + 16) & MASKS[4 * length + 2];
    long hash = first * 0x9e3779b97f4a7c15L + second * 0xc2b2ae3d27d4eb4fL + third;
    int at = 4 * (int) (((hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L) >>> (64 - BITS));
    long tag = slots[at + 3];
    if (((slots[at] ^ first)
            | (slots[at + 1] ^ second)
            | (slots[at + 2] ^ third)
            | (tag >>> 32 ^ (length + 1)))
        == 0) {
      return (int) tag;
    }
    int id = source.id(bytes, offset, length);
    slots[at] = first;
    slots[at + 1] = second;
    slots[at + 2] = third;
    slots[at + 3] = (length + 1L) << 32 | id;
    return id;
  }
}
