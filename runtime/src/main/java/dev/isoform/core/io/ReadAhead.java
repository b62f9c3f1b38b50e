package dev.isoform.core.io;

import dev.isoform.core.threads.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Runs a parser ahead of its reader, on a second thread once the input proves long. Events and
 * failures arrive in the order that one thread would have met them.
 */
public final class ReadAhead extends EventCursor implements Closeable {
  private static final int IN_FLIGHT = 8;

  /** Stands for a batch that has been handed on, so that asking for a place still works. */
  private static final EventBatch ENDED = new EventBatch();

  /** A parser, which one thread at a time calls. */
  public interface Parser {
    /** Adds events until the batch is full, and returns whether more follow. */
    boolean fill(EventBatch batch) throws IOException;
  }

  private final Parser parser;
  private final boolean threaded;
  private final NameTable names;
  private final Deque<Future<EventBatch>> coming = new ArrayDeque<>();
  private @Nullable Workers thread;
  private boolean stopped;
  private boolean closed;

  /** The source stops the thread when it is closed. */
  public ReadAhead(Source source, Parser parser) {
    this(source, parser, NameTable.take());
  }

  private ReadAhead(Source source, Parser parser, NameTable names) {
    super(names.batch != null ? names.batch : new EventBatch(names, source.bufferSize(1 << 14)), 0);
    names.batch = null;
    this.names = names;
    this.parser = parser;
    // A thread that waited for more of a lazy stream could not be stopped.
    threaded = source.limits.parallelism() > 1 && !source.unbounded();
    source.own(this);
  }

  @Override
  void turn() throws IOException {
    do {
      if (batch.failure != null) {
        at = Math.max(0, batch.size - 1);
        throw Workers.rethrow(batch.failure);
      } else if (batch.last) {
        at = batch.size - 1;
        return;
      }
      batch = !threaded || (batch.size == 0 && thread == null) ? fill(batch) : exchange(batch);
    } while (batch.size == 0);
    at = 0;
  }

  private EventBatch exchange(EventBatch used) throws IOException {
    if (thread == null) {
      thread = new Workers("isoform-parser", 1, 0);
    }
    while (coming.size() < IN_FLIGHT - 1) {
      coming.add(thread.submit(() -> fill(new EventBatch(names, 1 << 14))));
    }
    coming.add(thread.submit(() -> fill(used)));
    return thread.result(coming.remove());
  }

  private EventBatch fill(EventBatch empty) {
    empty.clear();
    try {
      empty.last = stopped || !parser.fill(empty);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      empty.failure = e;
    }
    stopped = empty.last || empty.failure != null;
    return empty;
  }

  @Override
  public void close() {
    if (thread != null) {
      thread.stop(coming);
    } else if (stopped && !closed) {
      if (batch.bytes.length <= 1 << 15) {
        batch.clear();
        batch.last = false;
        batch.failure = null;
        names.batch = batch;
        batch = ENDED;
        at = 0;
      }
      names.release();
    }
    closed = true;
  }
}
