package dev.isoform.core.io;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The stored bytes of an input, which can be read at any offset. Those of a stream are kept as they
 * arrive: in memory or, if there are many, in a file that has no name.
 */
final class Spool implements Closeable {
  static final int IN_MEMORY = 1 << 22;

  private static final int BLOCK = 1 << 16;

  private byte[] bytes = {};
  private @Nullable SeekableByteChannel channel;

  /** Whether the channel is the caller's, who closes it. */
  private boolean borrowed;

  /** What is left of a stream; null once that has ended. */
  private @Nullable InputStream rest;

  private long kept;

  /** Whether only the start of a stream is kept, and how many bytes beyond that have been read. */
  private boolean lastPass;

  private long dropped;

  /** Is flushed before a read of the stream that may have to wait. */
  @Nullable Flushable waiting;

  Spool(SeekableByteChannel file, boolean borrowed) throws IOException {
    this.borrowed = borrowed;
    channel = file;
    kept = file.size();
  }

  Spool(byte[] all) {
    bytes = all;
    kept = all.length;
  }

  Spool(InputStream in) {
    rest = in;
  }

  /** How many bytes there are, or have been so far. */
  long size() {
    return kept + dropped;
  }

  boolean complete() {
    return rest == null;
  }

  boolean replayable() {
    return dropped == 0;
  }

  void lastPass() {
    lastPass = true;
  }

  void fillAll() throws IOException {
    while (rest != null) {
      fill(rest);
    }
  }

  /** The first bytes: at most so many and, of a stream, no more than have come after the least. */
  byte[] head(int least, int most) throws IOException {
    while (rest != null && kept < most && (kept < least || rest.available() > 0)) {
      fill(rest);
    }
    if (channel == null && kept == bytes.length && kept <= most) {
      return bytes;
    }
    byte[] head = new byte[(int) Math.min(kept, most)];
    for (int at = 0; at < head.length; ) {
      int count = read(at, head, at, head.length - at);
      if (count < 0) {
        return Arrays.copyOf(head, at);
      }
      at += count;
    }
    return head;
  }

  int read(long at, byte[] into, int offset, int length) throws IOException {
    if (at >= kept && rest != null && lastPass && kept >= IN_MEMORY) {
      int count = at == size() ? read(rest, into, offset, length) : -1;
      dropped += Math.max(count, 0);
      return count;
    }
    while (at >= kept && rest != null) {
      fill(rest);
    }
    int count = (int) Math.min(Math.min(length, 1 << 20), kept - at);
    if (count <= 0) {
      return -1;
    } else if (channel != null) {
      return read(channel, ByteBuffer.wrap(into, offset, count), at);
    }
    System.arraycopy(bytes, (int) at, into, offset, count);
    return count;
  }

  /** Reads a stream to its end, keeping nothing more, so that its size is known. */
  void skipRest() throws IOException {
    if (rest != null) {
      dropped += rest.transferTo(OutputStream.nullOutputStream());
    }
  }

  /** Several streams of one input may be open, on two threads. */
  private synchronized int read(SeekableByteChannel file, ByteBuffer into, long at)
      throws IOException {
    return file instanceof FileChannel local ? local.read(into, at) : file.position(at).read(into);
  }

  private int read(InputStream in, byte[] into, int offset, int length) throws IOException {
    if (waiting != null && in.available() == 0) {
      waiting.flush();
    }
    return in.read(into, offset, length);
  }

  private void fill(InputStream in) throws IOException {
    if (channel == null && kept == bytes.length && kept < IN_MEMORY) {
      // One byte more than is there lets a short stream end with no second array.
      long wanted = kept == 0 ? Math.max(256, in.available() + 1L) : 2 * kept;
      bytes = Arrays.copyOf(bytes, (int) Math.min(IN_MEMORY, wanted));
    } else if (channel == null && kept == IN_MEMORY) {
      channel =
          FileChannel.open(
              Files.createTempFile("isoform", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      append(channel, IN_MEMORY);
      bytes = new byte[BLOCK];
    }
    int from = channel == null ? (int) kept : 0;
    int count = read(in, bytes, from, bytes.length - from);
    if (count < 0) {
      rest = null;
      return;
    } else if (channel != null) {
      append(channel, count);
    }
    kept += count;
  }

  private void append(SeekableByteChannel file, int count) throws IOException {
    for (ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, count); buffer.hasRemaining(); ) {
      file.write(buffer);
    }
  }

  @Override
  public void close() throws IOException {
    if (channel != null && !borrowed) {
      channel.close();
    }
  }
}
