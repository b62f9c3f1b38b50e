package dev.isoform.capnp.wire;

import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.OutgoingMessage;
import dev.isoform.core.codec.PresentedMessage;
import dev.isoform.core.message.Canonical;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.Pointers;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.message.Words;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;

/** Writes messages in any of the binary encodings. */
final class WireEncoder implements MessageWriter {
  private final WireCodec codec;
  private final OutputStream out;

  WireEncoder(WireCodec codec, OutputStream out) {
    this.codec = codec;
    this.out = out;
  }

  @Override
  public void write(OutgoingMessage outgoing) throws IOException {
    PresentedMessage presented = (PresentedMessage) outgoing;
    if (presented.header() != null) {
      message(presented.header());
    }
    message(presented.message());
  }

  private void message(Message message) throws IOException {
    boolean framed = codec.framed;
    Canonical layout =
        Canonical.layOut(
            (StoredMessage) message, framed ? Canonical.SEGMENT : Canonical.ONE_SEGMENT);
    StoredMessage empty = framed && layout.isEmpty() ? emptyRoot() : null;
    long[] segments = empty != null ? empty.starts : layout.segments();
    if (framed) {
      write(Framing.table(segments));
    } else if (segments.length > 2) {
      throw Problem.TOO_LARGE.fault("for the " + codec.id() + " encoding, a message of over 4 GiB");
    }
    if (empty != null || codec.packed) {
      write(empty != null ? empty : layout.copy());
    } else {
      layout.write(out);
    }
  }

  /**
   * An empty struct that lies one word on. The canonical pointer to one has the offset -1, which
   * the C++ {@code capnp} tool takes for a sign that the input is not framed.
   */
  private static StoredMessage emptyRoot() {
    Words words = new Words();
    words.ensure(2);
    words.set(0, Pointers.withOffset(0, 1));
    return new StoredMessage(words, new long[] {0, 2}, -1);
  }

  private void write(StoredMessage segments) throws IOException {
    for (int i = 1; i < segments.starts.length; i++) {
      if (codec.packed) {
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
