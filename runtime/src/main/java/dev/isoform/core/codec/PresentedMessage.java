package dev.isoform.core.codec;

import dev.isoform.codec.OutgoingMessage;
import dev.isoform.codec.ValueSink;
import dev.isoform.core.message.Message;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ReferenceScan;
import dev.isoform.core.threads.DeepStack;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A message on its way to a writer. The codecs that ship with Isoform pull from its presenter.
 *
 * @param header the file's header, if this is its first message
 * @param onPresent is told of the presenter, whose progress can then be watched
 */
public record PresentedMessage(
    Message message,
    @Nullable Message header,
    EncodeContext context,
    DeepStack.Work<Boolean, IOException> several,
    Consumer<Presenter> onPresent)
    implements OutgoingMessage {
  /** Readies the message for a writer, which may yet find that it does not fit its type. */
  public Presenter presenter() {
    Presenter presenter =
        new Presenter(
            ReferenceScan.brief(message, context.plan(), context.limits()), context.limits());
    onPresent.accept(presenter);
    return presenter;
  }

  /** The same for the header. */
  public @Nullable Presenter headerPresenter() {
    return header == null
        ? null
        : new Presenter(
            ReferenceScan.full(header, HeaderType.ROOT.named(), context.limits()),
            context.limits());
  }

  @Override
  public void writeTo(ValueSink sink) throws IOException {
    new EventWriter(presenter(), sink)
        .root(headerPresenter(), context.plan().raw, context.overlayMark());
  }

  @Override
  public boolean isOneOfSeveral() throws IOException {
    return several.run();
  }
}
