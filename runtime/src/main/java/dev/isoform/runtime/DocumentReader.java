package dev.isoform.runtime;

import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.problem.Failures;
import dev.isoform.core.problem.Fault;
import dev.isoform.ops.convert.EditableMessage;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.envelope.Envelope;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the messages of an input as documents, one at a time. */
final class DocumentReader {
  private final Source source;
  private final Options options;
  private final InputReader reader;
  private long count;

  private DocumentReader(Source source, Options options) throws IOException {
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
    DocumentReader documents =
        Failures.report(
            input.name,
            options.limits(),
            () -> {
              Source source = input.openLazily(options);
              try {
                return new DocumentReader(source, input.applyTo(options));
              } catch (IOException | RuntimeException e) {
                source.close();
                throw e;
              }
            });
    return ClosingStream.of(
        () ->
            Failures.<Optional<Document>, IOException>report(
                    input.name, options.limits(), documents::next)
                .orElse(null),
        documents.source,
        true);
  }

  private Optional<Document> next() throws IOException {
    try {
      if (!reader.hasNext()) {
        return Optional.empty();
      }
      count++;
      Message message = reader.next();
      RootType type = reader.type();
      reader.check(message);
      // The digest is of all the messages together, so the header fits none of several.
      Envelope envelope =
          count == 1 && reader.envelope() != null && !reader.hasNext() ? reader.envelope() : null;
      return Optional.of(
          new Document(new EditableMessage(source.name, options, type, message, envelope)));
    } catch (Fault fault) {
      throw fault.inMessage(count);
    }
  }
}
