package dev.isoform.core.strings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.problem.Problem;
import java.util.Arrays;

/** A reusable window on bytes: its own buffer, or someone else's array that it only reads. */
public final class Bytes {
  private static final int MOST = Integer.MAX_VALUE - 16;

  private static final byte[] NONE = {};

  private byte[] own = NONE;
  public byte[] array = own;
  public int offset;
  public int length;

  public Bytes() {}

  /** Looks at part of an array. */
  @SuppressWarnings("ReferenceEquality") // A store that changes nothing still costs a GC barrier.
  public void point(byte[] bytes, int from, int count) {
    if (array != bytes) {
      array = bytes;
    }
    offset = from;
    length = count;
  }

  public void point(byte[] bytes) {
    point(bytes, 0, bytes.length);
  }

  /** Empties the window, and returns its own buffer with at least this much room. */
  public byte[] reserve(long room) {
    if (room > own.length) {
      if (room > MOST) {
        throw Problem.TOO_LARGE.fault("a string");
      }
      own = new byte[(int) Math.max(room, Math.min(2L * own.length + 64, MOST))];
    }
    point(own, 0, 0);
    return own;
  }

  public byte[] copy() {
    return Arrays.copyOfRange(array, offset, offset + length);
  }

  @Override
  public String toString() {
    return new String(array, offset, length, UTF_8);
  }
}
