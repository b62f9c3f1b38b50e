package dev.isoform.core.io;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.threads.Workers;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Compresses and writes on a second thread, once there is enough output to be worth one. The bytes
 * are the same either way. Closing it stops the thread, and leaves the stream under it open.
 */
public final class CompressedOutput extends OutputStream {
  private static final int BLOCK = 1 << 18;
  private static final int IN_FLIGHT = 8;

  private final OutputStream out;
  private final OutputStream compressed;
  private final Deque<Future<byte[]>> writing = new ArrayDeque<>();
  private final boolean threaded;
  private final boolean plain;
  private @Nullable Workers thread;
  private byte[] block = {};
  private int length;

  public CompressedOutput(OutputStream out, OutputCompression compression, ResourceLimits limits)
      throws IOException {
    threaded = limits.threads();
    plain = compression == OutputCompression.NONE;
    this.out = out;
    compressed =
        Archive.compress(
            compression,
            new FilterOutputStream(out) {
              @Override
              public void write(byte[] bytes, int offset, int count) throws IOException {
                CompressedOutput.this.out.write(bytes, offset, count);
              }

              @Override
              public void close() {}
            });
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, BLOCK - length);
      if (length + part > block.length) {
        block = Arrays.copyOf(block, Math.min(BLOCK, 2 * (length + part)));
      }
      System.arraycopy(bytes, offset + done, block, length, part);
      length += part;
      done += part;
      if (length == BLOCK) {
        handOver();
      }
    }
  }

  /** Passes on all that is buffered, unless it is to be compressed: that would change the bytes. */
  public void passOn() throws IOException {
    if (plain) {
      drain();
      out.flush();
    }
  }

  private void drain() throws IOException {
    while (thread != null && !writing.isEmpty()) {
      thread.result(writing.remove());
    }
    compressed.write(block, 0, length);
    length = 0;
  }

  /** Writes all that is left, and ends the compression. */
  public void finish() throws IOException {
    drain();
    compressed.close();
    out.flush();
  }

  @Override
  public void close() {
    if (thread != null) {
      thread.stop(writing);
    }
  }

  private void handOver() throws IOException {
    if (!threaded) {
      compressed.write(block, 0, BLOCK);
      length = 0;
      return;
    } else if (thread == null) {
      thread = new Workers("isoform-output", 1, 0);
    }
    byte[] full = block;
    writing.add(
        thread.submit(
            () -> {
              compressed.write(full, 0, BLOCK);
              return full;
            }));
    block = writing.size() < IN_FLIGHT ? new byte[BLOCK] : thread.result(writing.remove());
    length = 0;
  }
}
