package dev.isoform.runtime;

import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.problem.Failures;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.ops.convert.EditableMessage;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.envelope.Envelope;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads the messages of an input as documents, one at a time. */
final class DocumentIterator implements Iterator<Document> {
  private final Source source;
  private final Options options;
  private final InputReader reader;
  private long count;
  private boolean closed;

  private DocumentIterator(Source source, Options options) throws IOException {
    this.source = source;
    this.options = options;
    reader = InputReader.open(source, options);
    source.lastPass();
  }

  /** The only message of an input. */
  static Document only(Source source, Options options) throws IOException {
    InputReader reader = InputReader.open(source, options);
    Message message = reader.only("a Document");
    return new Document(
        new EditableMessage(source.name, options, reader.type(), message, reader.envelope()));
  }

  /** Closing the stream closes the input, and so does reaching its end or an error. */
  static Stream<Document> stream(Input input, Options options) throws IOException {
    DocumentIterator documents =
        Failures.report(
            input.name,
            options.limits(),
            () -> {
              Source source = input.openLazily(options);
              try {
                return new DocumentIterator(source, input.applyTo(options));
              } catch (IOException | RuntimeException e) {
                source.close();
                throw e;
              }
            });
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(
                documents, Spliterator.ORDERED | Spliterator.NONNULL),
            false)
        .onClose(documents::close);
  }

  @Override
  public boolean hasNext() {
    boolean more = !closed && reading(reader::hasNext);
    if (!more) {
      close();
    }
    return more;
  }

  @Override
  public Document next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    count++;
    return reading(
        () -> {
          Message message = reader.next();
          RootType type = reader.type();
          reader.check(message);
          // The digest is of all the messages together, so the header fits none of several.
          Envelope envelope =
              count == 1 && reader.envelope() != null && !reader.hasNext()
                  ? reader.envelope()
                  : null;
          return new Document(new EditableMessage(source.name, options, type, message, envelope));
        });
  }

  private <T> T reading(DeepStack.Work<T, IOException> work) {
    try {
      return Failures.report(
          source.name,
          options.limits(),
          () -> {
            try {
              return work.run();
            } catch (Fault fault) {
              throw fault.inMessage(count);
            }
          });
    } catch (IOException e) {
      close();
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void close() {
    closed = true;
    try {
      source.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
