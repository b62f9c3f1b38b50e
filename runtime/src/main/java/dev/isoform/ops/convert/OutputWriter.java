package dev.isoform.ops.convert;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.codec.MessageWriter;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.codec.PresentedMessage;
import dev.isoform.core.io.CompressedOutput;
import dev.isoform.core.message.Message;
import dev.isoform.core.present.TableRebuild;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.envelope.Digests;
import dev.isoform.ops.envelope.Envelope;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Moves messages to a codec's writer, one at a time. */
public final class OutputWriter {
  /** Gives the output's header. It is asked once the first message has been read. */
  public interface HeaderSource {
    @Nullable Envelope get() throws IOException;
  }

  private final MessageSource messages;
  private final Options options;
  private final Codec codec;
  private final Consumer<Fault> warnings;
  private final CompressedOutput out;
  private @Nullable EncodeContext context;
  private @Nullable MessageWriter writer;

  /** Whether the writer is within a message, and whether it has finished one. */
  private boolean writing;

  private boolean written;

  /** What went wrong in looking for a second message, which must not cost the first. */
  private @Nullable Fault later;

  private OutputWriter(
      MessageSource messages, Options options, String input, CompressedOutput out) {
    this.messages = messages;
    this.options = options;
    this.out = out;
    codec = requireNonNull(options.to());
    warnings = options.warningsFor(input);
  }

  /**
   * Writes all the messages, and leaves the stream open.
   *
   * @param options those that {@link Options#forOutput} gave
   * @param input the name of the input, for warnings
   */
  public static void write(
      MessageSource messages, HeaderSource header, Options options, String input, OutputStream out)
      throws IOException {
    try (CompressedOutput compressed =
        new CompressedOutput(out, requireNonNull(options.compression()), options.limits())) {
      OutputWriter output = new OutputWriter(messages, options, input, compressed);
      messages.beforeWaiting(output::flush);
      try {
        output.copyAll(header);
      } catch (Fault fault) {
        // A file is dropped, but a stream's reader gets each whole message.
        if (output.writer != null && !output.writing && output.written) {
          output.writer.flush();
          compressed.finish();
        }
        throw fault;
      }
      requireNonNull(output.writer).finish();
      compressed.finish();
    }
  }

  private void copyAll(HeaderSource header) throws IOException {
    for (long count = 1; messages.hasNext(); count++) {
      try {
        copy(count == 1 ? header : null);
      } catch (Fault fault) {
        throw fault.inMessage(count);
      }
      if (later != null) {
        throw later;
      }
    }
  }

  private void flush() throws IOException {
    if (writer != null && !writing) {
      writer.flush();
      out.passOn();
    }
  }

  private boolean anotherFollows() throws IOException {
    try {
      return later != null || messages.hasNext();
    } catch (Fault fault) {
      later = fault;
      return true;
    }
  }

  /** The digest that messages have as they are written, which is after any tidying. */
  public static String digest(MessageSource messages, Options options) throws IOException {
    Digests digests = new Digests();
    while (messages.hasNext()) {
      digests.add(tidied(messages.next(), messages, options));
    }
    return digests.finish();
  }

  private static Message tidied(Message message, MessageSource source, Options options) {
    return options.tidy() ? TableRebuild.of(message, source.type(), options.limits()) : message;
  }

  /** A method of its own, so that no variable keeps one message alive while the next is read. */
  private void copy(@Nullable HeaderSource first) throws IOException {
    Message message = tidied(messages.next(), messages, options);
    boolean named = Codecs.namesFields(codec);
    // A writer of text checks as it goes, but must not leave half a message after whole ones.
    if ((!named || first == null) && !options.tidy()) {
      messages.check(message);
    }
    Envelope envelope = first == null ? null : first.get();
    if (writer == null) {
      context =
          new EncodeContext(
              codec.id(),
              options.limits(),
              named ? messages.plan(options.rawOutput()) : null,
              warnings,
              options.schemaLocation());
      writer = codec.writer(out, context);
      if (named && !options.rawOutput()) {
        messages
            .type()
            .catalog
            .suggestedOverlay()
            .ifPresent(name -> warnings.accept(Problem.UNSAFE_EDITS.fault(name).asWarning()));
      }
    }
    Message header = header(envelope);
    if (!codec.capabilities().contains(Codec.Capability.SEVERAL_MESSAGES) && messages.hasNext()) {
      throw severalMessages();
    }
    PresentedMessage presented =
        new PresentedMessage(
            message,
            header,
            requireNonNull(context),
            () -> first == null || anotherFollows(),
            options.progress()::writing);
    MessageWriter open = writer;
    writing = true;
    DeepStack.run(
        Math.max(message.depth(), header == null ? 0 : header.depth()),
        options.limits(),
        () -> open.write(presented));
    writing = false;
    written = true;
  }

  /** Nobody asked for the bare header that a native file gets, so that one goes in silence. */
  private @Nullable Message header(@Nullable Envelope envelope) {
    if (envelope == null || codec.capabilities().contains(Codec.Capability.HEADER)) {
      return envelope == null ? null : envelope.message(Codecs.namesFields(codec));
    } else if (!envelope.bare() && !Codecs.namesFields(codec)) {
      throw severalMessages();
    } else if (!envelope.bare() && Codecs.isCapnpText(codec)) {
      // Its writer has one warning for all that it drops.
      return envelope.message(true);
    } else if (!envelope.bare()) {
      warnings.accept(Problem.LEFT_OUT.fault(codec.id(), "the envelope").asWarning());
    }
    return null;
  }

  private Fault severalMessages() {
    return Problem.SEVERAL_MESSAGES.fault(
        Codecs.namesFields(codec)
            ? "a file in " + codec.id()
            : "the " + codec.id() + " encoding, in which a header would be one too,");
  }
}
