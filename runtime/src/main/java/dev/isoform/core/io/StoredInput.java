package dev.isoform.core.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Compressed bytes on their way to a decoder: buffered, counted, and open to a look ahead. */
final class StoredInput extends InputStream {
  private final InputStream in;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
  private long filled;
  private boolean overrun;

  StoredInput(InputStream in) {
    this.in = in;
  }

  /** The offset of the next byte. */
  long position() {
    return filled - buffer.remaining();
  }

  /** Whether a read has asked for bytes past the end. */
  boolean overrun() {
    return overrun;
  }

  /** A byte a little way ahead, which stays unread; -1 past the end. */
  int peek(int ahead) throws IOException {
    if (buffer.remaining() <= ahead) {
      buffer.compact();
      int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
      filled += count;
      buffer.position(buffer.position() + count).flip();
    }
    return buffer.remaining() > ahead ? buffer.get(buffer.position() + ahead) & 0xff : -1;
  }

  /** At least one byte. Moving the buffer's position reads them. */
  ByteBuffer buffer() throws IOException {
    if (!more()) {
      throw new EOFException();
    }
    return buffer;
  }

  /** Reads an unsigned little-endian number of up to eight bytes. */
  long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (buffer().get() & 0xffL) << (8 * i);
    }
    return value;
  }

  /** Skips zero bytes, and returns whether the input ends with them. */
  boolean endsInZeros() throws IOException {
    while (peek(0) == 0) {
      buffer.get();
    }
    return peek(0) < 0;
  }

  @Override
  public int read() throws IOException {
    return more() ? buffer.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !more()) {
      return -1;
    }
    int count = Math.min(length, buffer.remaining());
    buffer.get(into, offset, count);
    return count;
  }

  private boolean more() throws IOException {
    overrun = !buffer.hasRemaining() && peek(0) < 0;
    return !overrun;
  }
}
