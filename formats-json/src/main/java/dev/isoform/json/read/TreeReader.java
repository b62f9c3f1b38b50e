package dev.isoform.json.read;

import static java.util.Objects.requireNonNull;

import dev.isoform.json.mapping.Mapping;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.assemble.Assembler;
import dev.isoform.runtime.codec.Decoder;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.envelope.Envelope;
import dev.isoform.runtime.io.ReadAhead;
import dev.isoform.runtime.io.Source;
import dev.isoform.runtime.model.Message;
import dev.isoform.runtime.problem.Fault;
import dev.isoform.runtime.problem.Problem;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the messages of a JSON or YAML input. */
public final class TreeReader implements Decoder {
  private final Job job;
  private final Cursor in;
  private final Mapping.All named = new Mapping.All();
  private final Mapping.All raw = new Mapping.All();
  private final ParserWarnings warnings = new ParserWarnings();
  private @Nullable Token ahead;

  public TreeReader(Encoding encoding, Source source, Job job) throws IOException {
    this.job = job;
    in =
        new Cursor(
            new ReadAhead(
                source,
                encoding == Encoding.YAML
                    ? new YamlTokens(new YamlNodes(source, warnings))
                    : new JsonEvents(source)),
            fault -> job.warnings.accept(fault));
    if (hasNext() && ahead == Token.OBJECT && in.startsWith(Mapping.HEADER)) {
      in.next();
      header(in, job);
    }
  }

  /** Reads the value of the key {@code $header}. */
  static void header(Cursor in, Job job) throws IOException {
    long line = in.line();
    long column = in.column();
    Assembler assembler = Envelope.job(job.limits).assembler(false, in);
    try {
      new MessageReader(in, assembler, new Mapping.All(), false, null).value(in.next(), null);
    } catch (Fault fault) {
      throw assembler.locate(fault).in(Mapping.HEADER);
    }
    try {
      job.header(assembler.finish());
    } catch (Fault fault) {
      throw fault.atLine(line, column);
    }
  }

  @Override
  public boolean hasNext() throws IOException {
    if (ahead == null) {
      ahead = in.next();
      warnings.deliver(ahead == Token.END ? Long.MAX_VALUE : in.line(), job.warnings);
    }
    return ahead != Token.END;
  }

  @Override
  public Message next() throws IOException {
    Token first = requireNonNull(ahead);
    ahead = null;
    Assembler assembler = null;
    try {
      boolean asRaw = first == Token.OBJECT && marked();
      asRaw |= job.reading == Job.Spelt.RAW;
      assembler = job.assembler(asRaw, in);
      new MessageReader(
              in, assembler, asRaw ? raw : named, asRaw || job.reading == Job.Spelt.EITHER, job)
          .root(first);
    } catch (Fault fault) {
      throw assembler == null ? fault : assembler.locate(fault);
    } finally {
      warnings.deliver(in.line() + 1, job.warnings);
    }
    return assembler.finish();
  }

  /** Takes {@code $raw: true}, which must precede the data since it changes what all else means. */
  private boolean marked() throws IOException {
    Token token = in.next();
    String key = token == Token.KEY ? in.text() : "";
    Mapping root = key.endsWith("$raw") ? raw.of(job.shapes(true).root().shape()) : null;
    if (root == null || root.any || !key.equals(root.raw)) {
      in.unread();
      return false;
    }
    if (in.next().nesting() != 0 || !in.text().equals("true")) {
      throw Problem.BAD_ESCAPE.fault(key + " can only be true").atLine(in.line(), in.column());
    }
    return true;
  }
}
