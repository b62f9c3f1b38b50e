package dev.isoform.core.codec;

import dev.isoform.codec.Locator;
import dev.isoform.codec.MessageBuilder;
import dev.isoform.codec.ReadContext;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StoreSink;
import dev.isoform.core.message.Verifier;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.mark.Mark;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is given. The codecs that ship with Isoform use all of it, since they push bytes
 * straight into the assembler for speed.
 *
 * @param encoding the id of the codec
 * @param givenType the root type, if the caller chose one
 * @param guessed whether the encoding was recognised from content
 * @param validating whether all findings are wanted, each with its own severity
 * @param overlays takes the names in a message's {@link OverlayMark}, before its assembler is made
 */
public record DecodeContext(
    String encoding,
    ResourceLimits limits,
    Indices indices,
    @Nullable StructDecl givenType,
    boolean guessed,
    boolean validating,
    Consumer<Fault> warnings,
    RootResolver root,
    OverlayMark overlays)
    implements ReadContext {
  /** How to take text that does not say whether it is raw. */
  public enum Indices {
    NAMED,
    RAW,
    /** Named, but a bare JSON number where a name could stand is an index. */
    EITHER
  }

  /** An assembler for one message, which is raw if it says so or the caller does. */
  public Assembler assembler(boolean markedRaw, Locator locator) {
    Assembler assembler = root.assembler(markedRaw || indices == Indices.RAW, locator);
    assembler.writtenUnder(overlays.current());
    overlays.clear();
    return assembler;
  }

  /**
   * Has a {@link FastPath}'s scanner push one message. If it gives up, all is as it was, so that
   * the message can be read again.
   */
  public Message scan(boolean markedRaw, ValueReader scanner) throws IOException {
    Assembler assembler = root.silentAssembler(markedRaw || indices == Indices.RAW);
    if (assembler == null) {
      throw new Unusual();
    }
    assembler.writtenUnder(overlays.current());
    try {
      scanner.read(assembler);
      Message message = assembler.finish();
      overlays.clear();
      return message;
    } catch (Unusual | Fault reason) {
      assembler.abandon();
      throw reason;
    }
  }

  /** An assembler for a header, whose message then goes to {@link RootResolver#header}. */
  Assembler headerAssembler(Locator locator) {
    SchemaPlan plan = HeaderType.ROOT.named();
    return new Assembler(
        plan,
        new StoreSink(plan, limits, new Verifier(limits, limits.expansion(0))),
        locator,
        null);
  }

  /** Pushes the values of a message or a header. */
  public interface ValueReader {
    void read(Assembler assembler) throws IOException;
  }

  /**
   * Reads the header that a reader has come to, and has it judged. Its key starts a fault's path.
   */
  public void readHeader(Locator locator, String key, ValueReader reader) throws IOException {
    long line = locator.line();
    long column = locator.column();
    Assembler assembler = headerAssembler(locator);
    try {
      reader.read(assembler);
    } catch (Fault fault) {
      throw assembler.locate(fault).in(key);
    }
    try {
      root.header(assembler.finish());
    } catch (Fault fault) {
      throw fault.atLine(line, column);
    }
  }

  /** Whether the data is itself headers, so that none of it is an envelope. */
  public boolean readsHeaders() {
    return givenType != null && givenType.fileId() == Mark.FILE;
  }

  @Override
  public MessageBuilder newMessage(Locator locator) {
    return new EventReader(this, locator);
  }

  @Override
  public RuntimeException malformed(String description, Locator locator) {
    return Problem.SYNTAX.fault(encoding, Problem.line(description)).at(locator);
  }
}
