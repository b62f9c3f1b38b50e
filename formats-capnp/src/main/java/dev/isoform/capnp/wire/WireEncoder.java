package dev.isoform.capnp.wire;

import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.codec.Encoder;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.model.Message;
import dev.isoform.runtime.problem.Problem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes messages in any of the binary encodings. */
final class WireEncoder implements Encoder {
  private final Encoding encoding;
  private final OutputStream out;

  WireEncoder(Encoding encoding, OutputStream out) {
    this.encoding = encoding;
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  @Override
  public void header(Message header, Job headers) throws IOException {
    write(header, true);
  }

  @Override
  public void write(Message message, boolean several) throws IOException {
    boolean framed = WireCodec.framed(encoding);
    // Canonical messages can follow each other, since each ends where its last object does.
    if (several && !framed && encoding != Encoding.CANONICAL) {
      throw Problem.SEVERAL_MESSAGES.fault(
          "the " + encoding + " encoding, in which a header would be one too,");
    }
    Segments copy =
        Canonical.of((Segments) message, framed ? Canonical.SEGMENT : Canonical.ONE_SEGMENT);
    if (framed) {
      copy = copy.words.get(0) == Pointers.withOffset(0, -1) ? emptyRoot() : copy;
      write(Framing.table(copy));
    } else if (copy.starts.length > 2) {
      throw Problem.TOO_LARGE.fault("for the " + encoding + " encoding, a message of over 4 GiB");
    }
    write(copy);
  }

  /**
   * An empty struct that lies one word on. The canonical pointer to one has the offset -1, which
   * the C++ {@code capnp} tool takes for a sign that the input is not framed.
   */
  private static Segments emptyRoot() {
    Words words = new Words();
    words.ensure(2);
    words.set(0, Pointers.withOffset(0, 1));
    return new Segments(words, new long[] {0, 2}, -1);
  }

  private void write(Segments segments) throws IOException {
    for (int i = 1; i < segments.starts.length; i++) {
      if (WireCodec.packed(encoding)) {
        Packing.pack(segments.words, segments.starts[i - 1], segments.starts[i], out);
      } else {
        segments.words.write(out, segments.starts[i - 1], segments.starts[i]);
      }
    }
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }
}
