package dev.isoform.domains.gds.forms;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.codec.DecodeContext;
import dev.isoform.core.codec.EncodeContext;
import dev.isoform.core.edit.NodeTree;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.problem.Fault;
import dev.isoform.ops.codecs.NativeCodec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** The native files of fit parameters. Each subclass is a service. */
public abstract class GdsCodec extends NativeCodec {
  private GdsCodec(String id, String extension) {
    super(GdsFormat.INSTANCE, id, extension);
  }

  /** Lines like {@code guess amp = 1}. */
  public static final class Text extends GdsCodec {
    public Text() {
      super("gds", ".gds");
    }

    @Override
    protected boolean recognizes(String start) {
      return !isMarkup(start) && TextReader.recognises(start);
    }

    @Override
    void read(String text, Intake intake, Consumer<Fault> warnings) {
      new TextReader(intake, warnings).read(text);
    }

    @Override
    String write(StructNode root, Losses losses) {
      return new TextWriter(losses).write(root);
    }
  }

  /** Demeter's {@code gds.yaml}. */
  public static final class Demeter extends GdsCodec {
    public Demeter() {
      super("gds-yaml", ".gds.yaml");
    }

    /** All YAML comes by here, so the parser is loaded only for a likely file. */
    @Override
    protected boolean recognizes(String start) {
      return !isMarkup(start)
          && (start.contains("gds:") || start.contains("mathexp:"))
          && DemeterReader.recognises(start);
    }

    @Override
    void read(String text, Intake intake, Consumer<Fault> warnings) {
      new DemeterReader(intake, text).read();
    }

    @Override
    String write(StructNode root, Losses losses) {
      return new DemeterWriter(losses).write(root);
    }
  }

  abstract void read(String text, Intake intake, Consumer<Fault> warnings);

  abstract String write(StructNode root, Losses losses);

  static boolean isMarkup(String start) {
    return start.startsWith("<") || start.startsWith("{");
  }

  @Override
  protected final Message read(Source source, DecodeContext context) throws IOException {
    String text = Intake.text(source);
    Intake intake = new Intake(context.root());
    try {
      read(text, intake, context.warnings());
      return intake.finish();
    } catch (Fault fault) {
      throw intake.locate(fault);
    }
  }

  @Override
  protected final void write(Message message, OutputStream out, EncodeContext context)
      throws IOException {
    Losses losses = new Losses();
    out.write(
        write(NodeTree.root(message, GdsFormat.INSTANCE.root(), context.limits()), losses)
            .getBytes(UTF_8));
    losses.report(id(), context.warnings());
  }
}
