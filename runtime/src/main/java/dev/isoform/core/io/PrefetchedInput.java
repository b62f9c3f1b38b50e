package dev.isoform.core.io;

import dev.isoform.core.threads.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;

/** Reads a stream ahead on a second thread. Bytes and failures arrive in the stream's own order. */
final class PrefetchedInput extends BlockInput {
  private static final int BLOCK = 1 << 17;
  private static final int IN_FLIGHT = 6;

  private final InputStream in;
  private final Deque<Future<Block>> coming = new ArrayDeque<>();
  private final Workers thread = new Workers("isoform-input", 1, 0);
  private Block block = new Block();
  private int at;

  private static final class Block {
    final byte[] bytes = new byte[BLOCK];
    int length;
    boolean last;
  }

  PrefetchedInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (at == block.length && !block.last) {
      Block used = block;
      coming.add(thread.submit(() -> fill(used)));
      while (coming.size() < IN_FLIGHT) {
        coming.add(thread.submit(() -> fill(new Block())));
      }
      block = thread.result(coming.remove());
      at = 0;
    }
    int count = Math.min(length, block.length - at);
    System.arraycopy(block.bytes, at, into, offset, count);
    at += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  private Block fill(Block empty) throws IOException {
    empty.length = in.readNBytes(empty.bytes, 0, BLOCK);
    empty.last = empty.length < BLOCK;
    return empty;
  }

  @Override
  public void close() {
    thread.stop(coming);
  }
}
