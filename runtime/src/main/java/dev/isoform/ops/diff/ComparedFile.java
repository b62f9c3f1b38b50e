package dev.isoform.ops.diff;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.envelope.Envelope;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One of the two files. It reports its faults under its own name. */
public final class ComparedFile {
  /** The {@link #authority} of a file that is read with a schema of its own. */
  static final int EMBEDS = 3;

  private final Source source;
  private final Options options;
  private @Nullable InputReader reader;
  private long count;

  public ComparedFile(Source source, Options options) {
    this.source = source;
    this.options = options.with(both -> both.rawOptional = true);
  }

  ResourceLimits limits() {
    return options.limits();
  }

  /** How much the file says of its own type: the one that says more is read first. */
  int authority() throws IOException {
    InputReader peeked =
        named(() -> InputReader.peek(source, options.with(any -> any.expected = "")));
    Envelope envelope = peeked.envelope();
    if (envelope != null) {
      return options.catalog() == null && named(() -> envelope.schema() != null) ? EMBEDS : 2;
    }
    return peeked.codec.id().equals("xml") ? 1 : 0;
  }

  /** Reads the first message: as a type or, with none, as the options and the file itself say. */
  Message first(@Nullable RootType type) throws IOException {
    InputReader opened =
        named(() -> InputReader.open(source, type == null ? options : options.withType(type)));
    reader = opened;
    Message message = requireNonNull(next());
    var unused = named(opened::type);
    return message;
  }

  InputReader reader() {
    return requireNonNull(reader);
  }

  boolean hasNext() throws IOException {
    return named(reader()::hasNext);
  }

  @Nullable Message next() throws IOException {
    if (!hasNext()) {
      return null;
    }
    count++;
    return named(reader()::next);
  }

  /** Refuses a file whose own schema gives it another type than the other file's. */
  void expect(RootType type) throws IOException {
    named(() -> FileComparison.sameType(reader().type(), type));
  }

  /** Refuses to lend its embedded schema to a file whose own gives the data another meaning. */
  void expectToRead(ComparedFile other) throws IOException {
    String reason =
        named(() -> SchemaConflict.reason(other.reader().type(), reader().type())).orElse(null);
    if (reason != null) {
      throw Problem.OTHER_SCHEMA.fault(Problem.line(reason)).report(source.name);
    }
  }

  /** Refuses the last message if it does not fit a type, so that comparing meets no fault. */
  void check(@Nullable Message message, RootType type) throws IOException {
    if (message != null) {
      named(
          () -> {
            TypeCheck.run(message, type.raw(), limits());
            return true;
          });
    }
  }

  private <T> T named(DeepStack.Work<T, IOException> work) throws IOException {
    try {
      return work.run();
    } catch (Fault fault) {
      throw fault.inMessage(Math.max(1, count)).report(source.name);
    }
  }
}
