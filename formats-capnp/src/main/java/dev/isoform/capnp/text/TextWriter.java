package dev.isoform.capnp.text;

import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.OutgoingMessage;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.codec.PresentedMessage;
import dev.isoform.core.io.TextOutput;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.present.Presenter;
import java.io.IOException;
import java.io.OutputStream;

/** Writes messages as Cap'n Proto text, each from the start of a line. */
final class TextWriter implements MessageWriter {
  private final TextOutput out;
  private final EncodeContext context;

  private final Losses losses = new Losses();

  TextWriter(OutputStream out, EncodeContext context) {
    this.out = new TextOutput(out);
    this.context = context;
  }

  @Override
  public void write(OutgoingMessage outgoing) throws IOException {
    PresentedMessage message = (PresentedMessage) outgoing;
    Presenter presenter = message.presenter();
    losses.nextMessage();
    if (message.header() != null) {
      losses.add("the envelope", () -> DataPath.ROOT);
    }
    new StructWriter(presenter, out, losses).struct(presenter.root(), 0);
    out.put('\n');
    out.drainIfFull();
  }

  /** Passes on all the messages so far. */
  @Override
  public void flush() throws IOException {
    out.drain();
  }

  @Override
  public void finish() throws IOException {
    flush();
    losses.report(context.warnings());
  }
}
