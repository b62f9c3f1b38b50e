package dev.isoform.core.io;

import java.io.IOException;
import java.io.InputStream;

/** Text without the zero bytes at its end, which a file has where power failed as it grew. */
public final class UnpaddedInput extends BlockInput {
  private final InputStream in;

  /** Zeros that have been read and not given, and the byte after them; -1 until that is read. */
  private long zeros;

  private int next = -1;

  public UnpaddedInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (length > 0 && zeros == 0 && next < 0) {
      int count = in.read(into, offset, length);
      for (; count > 0 && into[offset + count - 1] == 0; count--) {
        zeros++;
      }
      if (count != 0) {
        return count;
      }
    }
    if (length == 0) {
      return 0;
    } else if (next < 0) {
      for (next = in.read(); next == 0; next = in.read()) {
        zeros++;
      }
    }
    if (next < 0) {
      return -1;
    }
    into[offset] = (byte) (zeros > 0 ? 0 : next);
    next = zeros > 0 ? next : -1;
    zeros = Math.max(0, zeros - 1);
    return 1;
  }
}
