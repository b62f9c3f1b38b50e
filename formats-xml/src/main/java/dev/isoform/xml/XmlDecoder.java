package dev.isoform.xml;

import dev.isoform.runtime.assemble.Assembler;
import dev.isoform.runtime.codec.Decoder;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.envelope.Envelope;
import dev.isoform.runtime.io.Batch;
import dev.isoform.runtime.io.Source;
import dev.isoform.runtime.model.Message;
import dev.isoform.runtime.problem.Fault;
import dev.isoform.runtime.problem.Problem;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a document of one message, or of several in a wrapper. */
final class XmlDecoder implements Decoder {
  private static final long LOOK_AHEAD = 1 << 20;

  private final Job job;
  private final XmlInput in;
  private final boolean wrapped;

  /** Whether the parser stands at a message that has not been read. */
  private boolean ready;

  private boolean ended;

  /** The text of a fragment that has nothing else. */
  private @Nullable String bare;

  XmlDecoder(Source source, Job job) throws IOException {
    this.job = job;
    in = new XmlInput(source);
    in.nextChild();
    wrapped = in.reserved("messages");
    ready = !wrapped;
    if (wrapped && in.attributes > 0) {
      throw here(Problem.UNKNOWN_KEY.fault(Problem.quote(in.written(0)), in.written(-1), ""));
    }
    // The root's attributes are data, so they wait until a header among its children is judged.
    Batch root = in.hold();
    try {
      if (firstChild() && in.reserved("header")) {
        header(in, job);
      } else {
        in.unread();
      }
    } catch (Fault fault) {
      throw here(fault);
    }
    in.putBack(root);
  }

  private boolean firstChild() throws IOException {
    if (job.part == null) {
      return in.nextChild();
    }
    int event;
    do {
      event = in.step();
    } while (event == XmlEvents.TEXT);
    if (event == XmlEvents.END && in.length > 0) {
      bare = in.string();
    } else if (!in.string().isBlank()) {
      throw Problem.WRONG_TYPE.fault("both text and an element", "one of them");
    }
    return event == XmlEvents.START;
  }

  /** Reads an {@code iso:header}, whose fields may be in any namespace. */
  static void header(XmlInput in, Job job) throws IOException {
    long line = in.line();
    long column = in.column();
    Assembler assembler = Envelope.job(job.limits).assembler(false, in);
    try {
      new ElementReader(in, assembler, "", null).struct(false);
    } catch (Fault fault) {
      throw assembler.locate(fault).in("iso:header");
    }
    try {
      job.header(assembler.finish());
    } catch (Fault fault) {
      throw fault.atLine(line, column);
    }
  }

  @Override
  public boolean hasNext() throws IOException {
    try {
      if (!ready && !ended) {
        ready = in.nextChild();
        ended = !ready;
        if (ended && wrapped) {
          in.nextChild();
        }
      }
      return ready;
    } catch (Fault fault) {
      throw here(fault);
    }
  }

  @Override
  public Message next() throws IOException {
    ready = false;
    Assembler assembler = null;
    try {
      job.declare(in.name());
      String raw = raw();
      if (raw != null && !raw.equals("true")) {
        throw Problem.BAD_ESCAPE.fault("iso:raw can only be true");
      }
      assembler = job.assembler(raw != null || job.reading == Job.Spelt.RAW, in);
      new ElementReader(in, assembler, in.namespace(), job).root(bare);
    } catch (Fault fault) {
      throw assembler == null ? here(fault) : cause(assembler.locate(fault));
    }
    return assembler.finish();
  }

  private @Nullable String raw() {
    for (int i = 0; i < in.attributes; i++) {
      if (in.namespace(i).equals(Vocabulary.ISO) && in.name(i).equals("raw")) {
        return in.value(i);
      }
    }
    return null;
  }

  private Fault here(Fault fault) throws IOException {
    return cause(fault.atLine(in.line(), in.column()));
  }

  /** A validation looks for a syntax error to the end. Other jobs must fail soon. */
  private Fault cause(Fault fault) throws IOException {
    return fault.problem == Problem.SYNTAX || fault.problem == Problem.TOO_DEEP
        ? fault
        : in.cause(fault, job.watcher == null ? LOOK_AHEAD : Long.MAX_VALUE);
  }
}
