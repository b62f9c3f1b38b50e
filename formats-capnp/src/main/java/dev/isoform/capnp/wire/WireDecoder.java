package dev.isoform.capnp.wire;

import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.codec.Decoder;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.envelope.Envelope;
import dev.isoform.runtime.io.Source;
import dev.isoform.runtime.model.Message;
import dev.isoform.runtime.problem.Fault;
import dev.isoform.runtime.problem.Problem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads and verifies messages in any of the binary encodings. */
final class WireDecoder implements Decoder {
  /** In words. It has room for the largest schema file. */
  private static final long LARGEST_HEADER = 1 << 24;

  private final Encoding encoding;
  private final Job job;
  private final Verifier verifier;
  private final @Nullable Framing framing;
  private final @Nullable FramingGuess guess;

  /** All of a flat input, and where its next message starts. */
  private final Words flat = new Words();

  private @Nullable Segments first;
  private long flatSize;
  private long flatAt;

  WireDecoder(Encoding encoding, Source source, Job job) throws IOException {
    this.encoding = encoding;
    this.job = job;
    verifier = new Verifier(job.limits.depth(), source.expansion());
    framing = WireCodec.framed(encoding) ? framing(encoding, source) : null;
    guess = framing != null && job.settings.from == null ? new FramingGuess(encoding, job) : null;
    if (framing == null) {
      long capacity = capacity(encoding, source);
      long bytes = flat.read(open(encoding, source), capacity / 8 + 1);
      if (bytes > capacity) {
        throw Problem.EXPANDS.fault("the packed input", capacity).atByte(capacity);
      } else if (bytes % 8 != 0) {
        throw Problem.TRUNCATED.fault("it stops inside a word").atByte(bytes);
      }
      flatSize = bytes / 8;
      verifier.credit(flatSize);
    }
    // A header is small, so a large first message need not be read to rule one out.
    if (!job.readsHeaders()
        && hasNext()
        && (framing == null || framing.nextWords() <= LARGEST_HEADER)) {
      Segments message = read();
      if (message.startsWith(Envelope.MAGIC)) {
        try {
          job.header(message);
        } catch (Fault fault) {
          throw fault.atByte(0);
        }
      } else {
        first = message;
      }
    }
  }

  static Framing framing(Encoding encoding, Source source) throws IOException {
    return new Framing(
        open(encoding, source),
        capacity(encoding, source),
        source.compressed() || WireCodec.packed(encoding));
  }

  private static InputStream open(Encoding encoding, Source source) throws IOException {
    return WireCodec.packed(encoding)
        ? Packing.unpack(source.open())
        : new BufferedInputStream(source.open(), 1 << 16);
  }

  private static long capacity(Encoding encoding, Source source) {
    return WireCodec.packed(encoding) ? source.expansion() : source.capacity();
  }

  @Override
  public boolean hasNext() throws IOException {
    return first != null || (framing != null ? framing.hasNext() : flatAt < flatSize);
  }

  @Override
  public Message next() throws IOException {
    Segments message = first == null ? read() : first;
    first = null;
    return message;
  }

  private Segments read() throws IOException {
    Segments message =
        framing != null ? framing.next() : new Segments(flat, new long[] {flatAt, flatSize}, 0);
    verifier.credit(framing != null ? message.starts[message.starts.length - 1] : 0);
    try {
      verifier.verify(message, 0);
    } catch (Fault fault) {
      if (guess != null && verifier.trail.isEmpty()) {
        throw guess.explain(message, fault);
      }
      throw job.typed() ? Trail.name(fault, message, job, verifier.trail) : fault;
    }
    if (guess != null) {
      guess.check(message, verifier.extent);
    }
    flatAt = encoding == Encoding.CANONICAL ? verifier.extent : flatSize;
    return message;
  }
}
