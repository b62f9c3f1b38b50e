package dev.isoform.core.io;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.core.threads.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Writes a long list in chunks, on several threads. The chunks are joined in order, so the output
 * is the same for any number of threads; one that runs ahead waits once it holds a few megabytes.
 */
public final class ChunkedOutput {

  private static final int SHORTEST_LIST = 8192;
  private static final int BLOCK = 1 << 16;
  private static final int BLOCKS_HELD = 32;
  private static final int CHUNK_BYTES = 1 << 19;
  private static final Block END = new Block(0);

  /** Writes some of the list's elements. It is called from several threads at once. */
  public interface Part {
    void write(TextOutput out, int from, int to) throws IOException;
  }

  private final Queue<Block> spare = new ConcurrentLinkedQueue<>();

  private final Workers threads;

  private ChunkedOutput(Workers threads) {
    this.threads = threads;
  }

  public static boolean worthwhile(int size, ResourceLimits limits) {
    return size >= SHORTEST_LIST && limits.parallelism() > 1;
  }

  public static void write(TextOutput out, int from, int to, ResourceLimits limits, Part part)
      throws IOException {
    Workers threads = new Workers("isoform-writer", limits.parallelism(), DeepStack.bytes(limits));
    try {
      new ChunkedOutput(threads).join(out, from, to, 2 * limits.parallelism(), part);
    } finally {
      threads.interrupt();
    }
  }

  /** Work on a range of a list's elements. */
  public interface Range {
    void run(int from, int to);
  }

  /** Shares work that has no output. Of several failures, the earliest range's is thrown. */
  public static void each(int size, ResourceLimits limits, Range work) {
    Workers threads = new Workers("isoform-worker", limits.parallelism(), DeepStack.bytes(limits));
    List<Future<?>> parts = new ArrayList<>();
    int step = size / (8 * limits.parallelism()) + 1;
    for (int from = 0; from < size; from += step) {
      int start = from;
      parts.add(
          threads.submit(Executors.callable(() -> work.run(start, Math.min(size, start + step)))));
    }
    try {
      for (Future<?> part : parts) {
        threads.result(part);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      threads.stop(parts);
    }
  }

  private void join(TextOutput out, int from, int to, int inFlight, Part part) throws IOException {
    Deque<Chunk> running = new ArrayDeque<>();
    int count = 64;
    for (int next = from; next < to || !running.isEmpty(); ) {
      while (next < to && running.size() < inFlight) {
        int end = next + Math.min(count, to - next);
        running.add(new Chunk(part, next, end));
        next = end;
      }
      Chunk chunk = running.remove();
      long bytes = chunk.drainTo(out);
      count =
          (int) Math.max(1, Math.min(4L * count, (long) CHUNK_BYTES * chunk.count / (bytes + 1)));
      count = Math.min(count, CHUNK_BYTES);
    }
  }

  private static final class Block {
    final byte[] bytes;
    int length;

    Block(int size) {
      bytes = new byte[size];
    }
  }

  private final class Chunk extends OutputStream {
    final int count;
    private final BlockingQueue<Block> blocks = new ArrayBlockingQueue<>(BLOCKS_HELD);
    private final Future<Boolean> task;

    Chunk(Part part, int from, int to) {
      count = to - from;
      task =
          threads.submit(
              () -> {
                Block buffer = block();
                try {
                  TextOutput out = new TextOutput(this, buffer.bytes);
                  part.write(out, from, to);
                  out.drain();
                  return spare.add(buffer);
                } finally {
                  blocks.put(END);
                }
              });
    }

    @SuppressWarnings("ReferenceEquality") // The end is marked by one object.
    long drainTo(TextOutput out) throws IOException {
      long total = 0;
      for (Block block = threads.take(blocks, task);
          block != null && block != END;
          block = threads.take(blocks, task)) {
        out.putBlock(block.bytes, block.length);
        total += block.length;
        spare.add(block);
      }
      threads.result(task);
      return total;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      Block block = block();
      System.arraycopy(bytes, offset, block.bytes, 0, length);
      block.length = length;
      try {
        blocks.put(block);
      } catch (InterruptedException e) {
        throw Workers.interrupted();
      }
    }

    private Block block() {
      Block block = spare.poll();
      return block != null ? block : new Block(BLOCK);
    }
  }
}
