package dev.isoform.capnp.wire;

import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.HeaderType;
import dev.isoform.core.codec.PositionedReader;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.message.Verifier;
import dev.isoform.core.message.Words;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads and verifies messages in any of the binary encodings. */
final class WireDecoder implements PositionedReader {
  /** In words. It has room for the largest schema file. */
  private static final long LARGEST_HEADER = 1 << 24;

  private final WireCodec codec;
  private final DecodeContext context;
  private final Verifier verifier;
  private final @Nullable Framing framing;
  private final @Nullable FramingGuess guess;

  /** All of a flat input, and where its next message starts. */
  private final Words flat = new Words();

  private @Nullable StoredMessage first;
  private long flatSize;
  private long flatAt;
  private long position = -1;

  WireDecoder(WireCodec codec, Source source, DecodeContext context) throws IOException {
    this.codec = codec;
    this.context = context;
    verifier = new Verifier(context.limits(), source.expansion());
    framing = codec.framed ? codec.framing(source) : null;
    guess = framing != null && context.guessed() ? new FramingGuess(codec, context) : null;
    if (framing == null) {
      long capacity = codec.capacity(source);
      long bytes = flat.read(codec.open(source), capacity / 8 + 1);
      if (bytes > capacity) {
        throw Problem.EXPANDS.fault("the packed input", capacity).atByte(capacity);
      } else if (bytes % 8 != 0) {
        throw Problem.TRUNCATED.fault("it stops inside a word").atByte(bytes);
      }
      flatSize = bytes / 8;
      verifier.credit(flatSize);
    }
    // A header is small, so a large first message need not be read to rule one out.
    if (!context.readsHeaders()
        && hasNext()
        && (framing == null || framing.nextWords() <= LARGEST_HEADER)) {
      StoredMessage message = read();
      if (message.startsWith(HeaderType.MAGIC)) {
        try {
          context.root().header(message);
        } catch (Fault fault) {
          throw fault.atByte(0);
        }
      } else {
        first = message;
      }
    }
  }

  @Override
  public boolean hasNext() throws IOException {
    return first != null || (framing != null ? framing.hasNext() : flatAt < flatSize);
  }

  @Override
  public Message next() throws IOException {
    StoredMessage message = first == null ? read() : first;
    first = null;
    return message;
  }

  @Override
  public long position() {
    return position;
  }

  private StoredMessage read() throws IOException {
    StoredMessage message =
        framing != null
            ? framing.next()
            : new StoredMessage(flat, new long[] {flatAt, flatSize}, 0);
    verifier.credit(framing != null ? message.starts[message.starts.length - 1] : 0);
    try {
      verifier.verify(message, 0);
    } catch (Fault fault) {
      if (guess != null && verifier.trail.isEmpty()) {
        throw guess.explain(message, fault);
      }
      throw PointerPath.name(fault, message, context.root(), verifier.trail);
    }
    if (guess != null) {
      guess.check(message, verifier.extent);
    }
    flatAt = codec instanceof WireCodec.CanonicalFlat ? verifier.extent : flatSize;
    position = framing != null ? framing.position() : codec.packed ? -1 : 8 * flatAt;
    return message;
  }
}
