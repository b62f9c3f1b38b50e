package dev.isoform.xml;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.FastPath;
import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads a document of one message, or of several in a wrapper, by way of Woodstox. */
final class XmlDecoder implements FastPath.Library {
  private static final long LOOK_AHEAD = 1 << 20;

  private final DecodeContext context;
  private final XmlInput in;
  private final boolean wrapped;

  /** Whether the parser stands at a message that has not been read. */
  private boolean ready;

  private boolean ended;

  /** The text of a root that has nothing else. */
  private @Nullable String bare;

  XmlDecoder(Source source, Charset charset, DecodeContext context) throws IOException {
    this.context = context;
    in = new XmlInput(new ReadAhead(source, new XmlEvents(source, charset)));
    in.nextChild();
    wrapped = in.reserved("messages");
    ready = !wrapped;
    if (wrapped && in.attributes > 0) {
      throw here(Problem.UNKNOWN_KEY.fault(Problem.quote(in.written(0)), in.written(-1), ""));
    }
    if (!wrapped) {
      overlayMark();
    }
    // The root's attributes are data, so they wait until a header among its children is judged.
    EventBatch root = in.hold();
    try {
      boolean child = firstChild();
      if (child && in.reserved("header")) {
        header(in, context);
      } else {
        if (child && wrapped) {
          overlayMark();
        }
        in.unread();
      }
    } catch (Fault fault) {
      throw here(fault);
    }
    in.putBack(root);
  }

  private boolean firstChild() throws IOException {
    if (wrapped) {
      return in.nextChild();
    }
    int event;
    do {
      event = in.step();
    } while (event == XmlEvents.TEXT);
    if (event == XmlEvents.END && in.length > 0) {
      bare = in.string();
    } else if (!in.string().isBlank()) {
      throw Problem.WRONG_TYPE.fault(
          "the text " + Problem.quote(in.string().strip()), "an element");
    }
    return event == XmlEvents.START;
  }

  /** Reads an {@code iso:header}, whose fields may be in any namespace. */
  static void header(XmlInput in, DecodeContext context) throws IOException {
    context.readHeader(
        in, "iso:header", assembler -> new ElementReader(in, assembler, "", null).struct(false));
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
      context.root().declare(in.name());
      overlayMark();
      String raw = reservedAttribute("raw");
      if (raw != null && !raw.equals("true")) {
        throw Problem.BAD_ESCAPE.fault("iso:raw can only be true");
      }
      assembler = context.assembler(raw != null, in);
      new ElementReader(in, assembler, in.namespace(), context).root(bare);
    } catch (Fault fault) {
      throw assembler == null ? here(fault) : cause(assembler.locate(fault));
    }
    return assembler.finish();
  }

  @Override
  public void skip() throws IOException {
    ready = false;
    in.skip();
  }

  private void overlayMark() {
    String mark = reservedAttribute("overlay");
    try {
      if (mark != null) {
        context.overlays().accept(OverlayMark.names(mark));
      }
    } catch (Fault fault) {
      throw fault.at(in);
    }
  }

  private @Nullable String reservedAttribute(String name) {
    for (int i = 0; i < in.attributes; i++) {
      if (in.namespace(i).equals(Vocabulary.ISO) && in.name(i).equals(name)) {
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
        : in.cause(fault, context.validating() ? Long.MAX_VALUE : LOOK_AHEAD);
  }
}
