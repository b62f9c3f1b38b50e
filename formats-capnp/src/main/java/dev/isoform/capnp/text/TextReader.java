package dev.isoform.capnp.text;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.PositionedReader;
import dev.isoform.core.message.Message;
import dev.isoform.core.problem.Fault;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the messages of Cap'n Proto text, one after the other. */
final class TextReader implements PositionedReader {
  private final Lexer in;
  private final DecodeContext context;
  private final LiteralReader literals;

  /** The first token of the next message, once it has been read. */
  private @Nullable Token ahead;

  private boolean started;

  TextReader(Lexer in, DecodeContext context) {
    this.in = in;
    this.context = context;
    literals = new LiteralReader(in, context.warnings());
  }

  @Override
  public boolean hasNext() throws IOException {
    if (ahead == null) {
      try {
        if (started) {
          in.skipPadding();
        }
        ahead = in.next();
      } catch (Fault fault) {
        throw fault.at(in);
      }
    }
    return ahead != Token.END;
  }

  @Override
  public long position() {
    return in.position();
  }

  @Override
  public Message next() throws IOException {
    Token first = requireNonNull(ahead);
    ahead = null;
    started = true;
    Assembler assembler = context.assembler(true, in);
    try {
      if (first != Token.OPEN && !assembler.type().struct().schemaPlan.bareRoot()) {
        throw in.unexpected(first, "\"(\" to start a message");
      }
      new Parser(in, assembler, literals, context.limits().depth()).read(first);
    } catch (Fault fault) {
      throw assembler.locate(fault);
    }
    return assembler.finish();
  }
}
