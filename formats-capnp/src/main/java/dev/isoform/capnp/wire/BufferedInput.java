package dev.isoform.capnp.wire;

import dev.isoform.core.io.BlockInput;
import java.io.IOException;
import java.io.InputStream;

/** A buffer that takes no lock, which for a small message costs more than the copying. */
final class BufferedInput extends BlockInput {
  private final InputStream in;
  private final byte[] buffer;
  private int at;
  private int end;

  BufferedInput(InputStream in, int size) {
    this.in = in;
    buffer = new byte[size];
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (at == end) {
      if (length == 0 || length >= buffer.length) {
        return in.read(into, offset, length);
      }
      int count = in.read(buffer, 0, buffer.length);
      if (count < 0) {
        return -1;
      }
      at = 0;
      end = count;
    }
    int count = Math.min(length, end - at);
    System.arraycopy(buffer, at, into, offset, count);
    at += count;
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    if (at == end) {
      return in.skip(count);
    }
    int skipped = (int) Math.min(count, end - at);
    at += skipped;
    return skipped;
  }
}
