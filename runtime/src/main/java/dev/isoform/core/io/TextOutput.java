package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.strings.Bytes;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A buffer for UTF-8 output. Text is already UTF-8 in a message, and the libraries' writers would
 * decode, scan and encode each string again; {@code WriterBenchmark} measures the difference.
 */
public final class TextOutput {
  /** Lines deeper than this are not indented further, so output grows in step with the data. */
  public static final int DEEPEST_INDENT = 40;

  private static final byte[] INDENT = ("\n" + "  ".repeat(DEEPEST_INDENT)).getBytes(UTF_8);

  /** Most pieces are this short. A copy of one fixed length has no branch to guess wrongly. */
  public static final int PIECE = 32;

  private static final int LARGEST = 1 << 16;

  private final OutputStream stream;
  private byte[] buffer;
  private int length;

  /** Whether the buffer is still the small one, which is all that a small message needs. */
  private boolean growing;

  public TextOutput(OutputStream stream) {
    this(stream, new byte[1 << 11]);
    growing = true;
  }

  public TextOutput(OutputStream stream, byte[] buffer) {
    this.stream = stream;
    this.buffer = buffer;
  }

  public void put(int ascii) throws IOException {
    if (length == buffer.length) {
      makeRoom();
    }
    buffer[length++] = (byte) ascii;
  }

  public void put(byte[] bytes) throws IOException {
    put(bytes, 0, bytes.length);
  }

  public void put(Bytes bytes) throws IOException {
    put(bytes.array, bytes.offset, bytes.length);
  }

  public void put(String text) throws IOException {
    put(text.getBytes(UTF_8));
  }

  public void put(byte[] bytes, int offset, int count) throws IOException {
    if (count > buffer.length - PIECE - length) {
      putAcross(bytes, offset, count);
      return;
    }
    System.arraycopy(
        bytes, offset, buffer, length, Math.max(count, Math.min(PIECE, bytes.length - offset)));
    length += count;
  }

  /** Passes a large block straight on. */
  public void putBlock(byte[] bytes, int count) throws IOException {
    drain();
    stream.write(bytes, 0, count);
  }

  /** Starts a new line, two spaces in for each level. */
  public void line(int level) throws IOException {
    put(INDENT, 0, 1 + 2 * Math.min(level, DEEPEST_INDENT));
  }

  /**
   * Passes on what is buffered, if that is much. A writer calls this between records, so that
   * {@link #put} seldom has to, and the JIT compiler keeps the stream's code out of each caller.
   */
  public void drainIfFull() throws IOException {
    if (length > buffer.length - (buffer.length >> 2)) {
      makeRoom();
    }
  }

  /** Passes on all that is buffered. */
  public void drain() throws IOException {
    if (length > 0) {
      stream.write(buffer, 0, length);
    }
    length = 0;
  }

  private void makeRoom() throws IOException {
    drain();
    if (growing) {
      buffer = new byte[Math.min(4 * buffer.length, LARGEST)];
      growing = buffer.length < LARGEST;
    }
  }

  private void putAcross(byte[] bytes, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      makeRoom();
      length = Math.min(count - done, buffer.length);
      System.arraycopy(bytes, offset + done, buffer, 0, length);
      done += length;
    }
  }
}
