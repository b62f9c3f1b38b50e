package dev.isoform.runtime;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A lazy stream over an input, which is closed with the stream, at its end, and after an error. */
final class ClosingStream<T> extends Spliterators.AbstractSpliterator<T> {
  /** Reads the items. */
  interface Items<T> {
    /** Null after the last. */
    @Nullable T next() throws IOException;
  }

  private final Items<T> items;
  private final Closeable input;
  private final boolean independent;
  private boolean closed;

  private ClosingStream(Items<T> items, Closeable input, boolean independent) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.items = items;
    this.input = input;
    this.independent = independent;
  }

  /** A parallel stream gives its items to several threads only if they are independent. */
  static <T> Stream<T> of(Items<T> items, Closeable input, boolean independent) {
    ClosingStream<T> stream = new ClosingStream<>(items, input, independent);
    return StreamSupport.stream(stream, false).onClose(stream::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    T item = null;
    try {
      item = closed ? null : items.next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (item == null) {
        close();
      }
    }
    if (item != null) {
      action.accept(item);
    }
    return item != null;
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    return independent ? super.trySplit() : null;
  }

  private void close() {
    closed = true;
    try {
      input.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
