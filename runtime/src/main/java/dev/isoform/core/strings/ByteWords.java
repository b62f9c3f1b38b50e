package dev.isoform.core.strings;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes bytes eight at a time, as numbers whose lowest byte is the first. */
public final class ByteWords {
  /** Each byte is 1. Times a byte, it has that byte eight times. */
  public static final long ONES = 0x0101010101010101L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteWords() {}

  public static long get(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  public static void set(byte[] bytes, int at, long word) {
    LONGS.set(bytes, at, word);
  }

  /** The bits of a word's first bytes: none for a count below 1, and all for one above 7. */
  public static long mask(int count) {
    int half = 4 * Math.max(0, Math.min(count, 8));
    return ~(-1L << half << half);
  }

  /** The number that one to eight digits spell; -1 if there is anything else among them. */
  public static int digits(long word, int count) {
    long values = (word ^ (ONES * '0')) << (64 - 8 * count);
    if (((values + ONES * (0x80 - 10) | values) & (ONES << 7)) != 0) {
      return -1;
    }
    long pairs = (values * 10 + (values >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }
}
