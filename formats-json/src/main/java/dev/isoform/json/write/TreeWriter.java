package dev.isoform.json.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.OutgoingMessage;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.codec.PresentedMessage;
import dev.isoform.core.io.TextOutput;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.problem.Problem;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import java.io.OutputStream;
import java.util.TreeSet;

/** Writes messages as JSON or YAML, which have one shape. */
public final class TreeWriter implements MessageWriter {
  private final EncodeContext context;
  private final Emitter emitter;
  private final boolean yaml;

  /** Raw JSON is the C++ tool's, so it shows every scalar and has no key that marks it. */
  private final boolean stock;

  private final String overlays;

  /** The value of the key {@code $schema}; empty for none. YAML has a comment in its place. */
  private final String schemaKey;

  private boolean warned;

  /** With {@code lines}, each message of JSON has one line. */
  public TreeWriter(boolean yaml, boolean lines, OutputStream out, EncodeContext context) {
    this.context = context;
    this.yaml = yaml;
    emitter = yaml ? new YamlEmitter(new TextOutput(out)) : new Emitter(new TextOutput(out));
    if (lines) {
      emitter.keepToOneLine();
    }
    stock = context.plan().raw && !yaml;
    MappingCheck.require(context.plan(), yaml);
    overlays = context.overlayMark();
    SchemaPlan plan = context.plan();
    boolean wanted = !yaml && !context.schemaLocation().isEmpty();
    boolean fits = wanted && Mapping.All.of(plan).of(plan.root().struct()).takesSchemaHint();
    schemaKey = fits ? context.schemaLocation() : "";
    if (wanted && !fits) {
      context.leftOut("the schema's location, where $schema is a key of the data");
    }
  }

  @Override
  public void write(OutgoingMessage outgoing) throws IOException {
    PresentedMessage message = (PresentedMessage) outgoing;
    Presenter header = message.headerPresenter();
    StructWriter root = new StructWriter(message.presenter(), emitter, stock);
    emitter.beginDocument(yaml && message.isOneOfSeveral());
    if (yaml && !context.schemaLocation().isEmpty()) {
      emitter.out.put(
          ("# yaml-language-server: $schema=" + context.schemaLocation() + "\n").getBytes(UTF_8));
    }
    root.root(
        schemaKey,
        overlays,
        context.plan().raw && !stock,
        header == null ? null : new StructWriter(header, emitter, false));
    emitter.endDocument();
    emitter.out.drainIfFull();
    if (!warned && !emitter.escapes.isEmpty()) {
      warned = true;
      context
          .warnings()
          .accept(
              Problem.RAW_ESCAPE
                  .fault(String.join(", ", new TreeSet<>(emitter.escapes)))
                  .asWarning());
    }
  }

  @Override
  public void flush() throws IOException {
    emitter.out.drain();
  }

  @Override
  public void finish() throws IOException {
    flush();
  }
}
