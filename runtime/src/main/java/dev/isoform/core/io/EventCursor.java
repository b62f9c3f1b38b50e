package dev.isoform.core.io;

import dev.isoform.codec.Locator;
import java.io.IOException;

/** Steps through the events of a batch. Until it starts, its place is that of its first event. */
public class EventCursor implements Locator {
  /** The batch of the present event, and the event's position in it. */
  public EventBatch batch;

  public int at;

  private final int first;

  public EventCursor(EventBatch batch, int first) {
    this.batch = batch;
    this.first = first;
    at = first - 1;
  }

  /** Moves to the next event, and returns its kind; after the last, it stays there. */
  public final int next() throws IOException {
    if (++at >= batch.size) {
      turn();
    }
    return batch.kind(at);
  }

  /** Goes on from the end of the batch. */
  void turn() throws IOException {
    at = batch.size - 1;
  }

  @Override
  public final long line() {
    return batch.line(Math.max(at, first));
  }

  @Override
  public final long column() {
    return batch.column(Math.max(at, first));
  }
}
