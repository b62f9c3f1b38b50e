package dev.isoform.ops.convert;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.codec.Locator;
import dev.isoform.codec.MessageReader;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.assemble.AssemblyListener;
import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.ForwardingResolver;
import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.codec.PositionedReader;
import dev.isoform.core.codec.RootResolver;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.envelope.Digests;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.HeaderCheck;
import dev.isoform.schema.StructDecl;
import java.io.Flushable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The messages of one input, after its header. At their end it checks the header's digest. */
public final class InputReader implements MessageSource {
  public final Codec codec;

  private final Source source;
  private final Options options;
  private final Consumer<Fault> warnings;
  private final TypeResolver types;
  private final MessageReader reader;
  private @Nullable Digests digests;
  private boolean checksDigest = true;
  private boolean started;
  private boolean ended;

  /** How many messages have been read, and the offset after the last; -1 where that is unknown. */
  private long count;

  private long position = -1;

  /** When salvaging: the next message, which is read early to see whether it is whole. */
  private @Nullable Message ahead;

  /** The overlays that the first message names, where the input is only peeked at. */
  private List<String> marked = List.of();

  private InputReader(
      Source source,
      Options options,
      Consumer<Fault> warnings,
      @Nullable AssemblyListener listener,
      UnaryOperator<RootResolver> root)
      throws IOException {
    this.source = source;
    this.options = options;
    this.warnings = warnings;
    types = new TypeResolver(source, options, warnings);
    types.listener = listener;
    options.progress().reading(source);
    try {
      RootResolver resolver = root.apply(types);
      codec = options.from() != null ? options.from() : Recognition.of(source, options);
      if (!options.tidy()) {
        // Only tidying reads a live stream again, to work out its digest.
        source.lastPass();
      }
      StructDecl given = options.type() == null ? null : options.type().declaration;
      reader =
          codec.reader(
              source,
              new DecodeContext(
                  codec.id(),
                  options.limits(),
                  options.indices(),
                  given,
                  options.from() == null,
                  listener != null,
                  warnings,
                  resolver,
                  new OverlayMark(
                      resolver instanceof HeaderOnly ? names -> marked = names : types::mark)));
    } catch (Fault fault) {
      throw source.blame(fault);
    }
  }

  /** Opens an input that has at least one message. */
  public static InputReader open(Source source, Options options) throws IOException {
    return open(source, options, options.warningsFor(source.name), null);
  }

  /** The same, with a listener that follows each message of text as it is assembled. */
  public static InputReader open(
      Source source, Options options, Consumer<Fault> warnings, @Nullable AssemblyListener listener)
      throws IOException {
    return new InputReader(source, options, warnings, listener, root -> root).notEmpty();
  }

  /** The same, for messages of a synthetic type. The caller's resolver may ask the usual one. */
  public static InputReader open(Source source, Options options, UnaryOperator<RootResolver> root)
      throws IOException {
    return new InputReader(source, options, options.warningsFor(source.name), null, root)
        .notEmpty();
  }

  private InputReader notEmpty() throws IOException {
    if (!hasNext()) {
      throw Problem.EMPTY_INPUT.fault();
    }
    return this;
  }

  /** Reads an input's encoding and its header, unjudged, and none of its data. */
  public static InputReader peek(Source source, Options options) throws IOException {
    InputReader input =
        new InputReader(
            source,
            options.with(peeking -> peeking.skipHeaderChecks = true),
            fault -> {},
            null,
            HeaderOnly::new);
    if (input.envelope() == null && !Codecs.isShipped(input.codec) && input.reader.hasNext()) {
      try {
        // A codec on the public interface gives the header as part of the first message.
        input.reader.next();
      } catch (HeaderOnly.DataReached reached) {
        // Any header has been seen by now.
      }
    }
    Envelope envelope = input.envelope();
    if (!options.expected().isEmpty() && envelope != null) {
      HeaderCheck.expect(envelope.lineage(), options.expected());
    }
    input.types.noMoreHeaders();
    return input;
  }

  /** The overlays that an input's text names at its start; none where it cannot be read. */
  public static List<String> markedOverlays(Source source, Options options) throws IOException {
    try {
      return peek(source, options.with(any -> any.expected = "")).marked;
    } catch (Fault fault) {
      // Reading the input meets it again, and reports it.
      return List.of();
    }
  }

  /** Stops a reader where the data begins. */
  private record HeaderOnly(RootResolver whole) implements ForwardingResolver {
    static final class DataReached extends RuntimeException {
      private static final long serialVersionUID = 1;
    }

    @Override
    public void declare(String name) {}

    @Override
    public Assembler assembler(SchemaPlan plan, Locator locator) {
      throw new DataReached();
    }

    @Override
    public Assembler assembler(boolean raw, Locator locator) {
      throw new DataReached();
    }
  }

  /** Leaves the digest unchecked, for a caller that replaces or drops it, or reads only a part. */
  public InputReader unchecked() {
    checksDigest = false;
    return this;
  }

  @Override
  public void beforeWaiting(Flushable output) {
    source.beforeWaiting(output);
  }

  /** Has another listener follow the messages from the next one on. */
  public void listen(AssemblyListener listener) {
    types.listener = listener;
  }

  /** The header. One that does not come first in its text is known once a message has been read. */
  public @Nullable Envelope envelope() {
    return types.envelope;
  }

  @Override
  public RootType type() {
    return options.suggestedOverlay() ? types.type().withSuggestedOverlay() : types.type();
  }

  /**
   * Holds binary input against the root type, if one is settled. Text was checked as it was read.
   */
  @Override
  public void check(Message message) {
    try {
      checkType(message);
    } catch (Fault fault) {
      throw advised(fault, count - 1);
    }
  }

  private void checkType(Message message) {
    if (types.type != null && !Codecs.namesFields(codec)) {
      TypeCheck.run(message, types.type.raw(), options.limits());
    }
  }

  @Override
  public boolean hasNext() throws IOException {
    if (ahead != null || ended) {
      return !ended;
    }
    boolean more;
    try {
      more = reader.hasNext();
      ahead = more && options.salvage() && count > 0 ? wholeMessage() : null;
    } catch (Fault fault) {
      Fault cause = source.blame(fault);
      if (!options.salvage() || count == 0 || !Salvage.isDamage(cause, codec)) {
        throw advised(cause, count);
      }
      ended = true;
      warnings.accept(Salvage.warning(cause, count, position, source));
      return false;
    }
    if (!more) {
      ended = true;
      Fault tail = source.ignoredTail();
      if (tail != null) {
        warnings.accept(tail);
      }
      if (digests != null && !digests.finish().equals(requireNonNull(envelope()).digest())) {
        warnings.accept(Problem.STALE_DIGEST.fault().asWarning());
      }
    }
    return more;
  }

  @Override
  public Message next() throws IOException {
    Message message;
    try {
      message = ahead != null ? ahead : (Message) reader.next();
    } catch (Fault fault) {
      throw advised(source.blame(fault), count);
    }
    ahead = null;
    count++;
    position = reader instanceof PositionedReader positioned ? positioned.position() : -1;
    if (!started) {
      started = true;
      types.noMoreHeaders();
      Envelope envelope = envelope();
      digests =
          checksDigest && envelope != null && !envelope.digest().isEmpty() ? new Digests() : null;
    }
    if (digests != null) {
      digests.add(message);
    }
    return message;
  }

  private Message wholeMessage() throws IOException {
    Message message = (Message) reader.next();
    checkType(message);
    return message;
  }

  /** The error for a fault that follows so many whole messages. */
  private Fault advised(Fault fault, long whole) {
    return whole > 0 && Salvage.isDamage(fault, codec) ? Salvage.advise(fault, whole) : fault;
  }

  /** Reads the only message, which is checked against the type. The holder is named in an error. */
  public Message only(String holder) throws IOException {
    Message message = next();
    var unused = type();
    check(message);
    if (hasNext()) {
      throw Problem.SEVERAL_MESSAGES.fault(holder);
    }
    return message;
  }
}
