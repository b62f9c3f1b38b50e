package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.Verifier;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.convert.Conversions;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.MessageSource;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.convert.OutputWriter;
import dev.isoform.ops.convert.Transform;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.ops.envelope.HeaderEdit;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries an input through the steps that lead to a version. Every step on the way is planned and
 * judged before any data is read. Either version may be a prefix, and {@code from} may be empty.
 */
public record Migrator(
    Path folder, List<Path> imports, StepCode.Loader loader, String from, String to)
    implements Transform {
  @Override
  public void run(Source source, Options options, OutputStream out) throws IOException {
    List<String> marked = InputReader.markedOverlays(source, options);
    StepFolder steps = new StepFolder(folder, file -> compile(file, options, marked));
    String start = InputVersion.version(source, options, steps.editions(), from);
    List<StepDefinition> route = steps.route(start, to);
    if (route.isEmpty()) {
      Conversions.convert(source, reading(options, steps.reader(start)), out);
      return;
    }
    Findings findings = new Findings();
    List<MigrationStep> planned =
        route.stream().map(step -> new MigrationStep(step, loader, findings)).toList();
    findings.raise();
    FormatVersion last = route.get(route.size() - 1).to();
    Pass pass = new Pass(source, reading(options, route.get(0).from()), planned, last.root());
    OutputWriter.write(pass, () -> header(pass, start, last), options, source.name, out);
  }

  /** Each version gets the overlays that suit it, since fields come and go. */
  private Schema compile(Path file, Options options, List<String> marked) throws IOException {
    Schema schema = options.overlays().applySuitable(Schema.load(List.of(file), imports));
    return OverlayMark.applyShipped(SchemaCatalog.of(schema), marked).schema;
  }

  /** All overlays must suit the input's own version, so that a mistake in one is reported. */
  private static Options reading(Options options, FormatVersion version) {
    return options.withType(options.overlays().applyTo(version.root()));
  }

  private static @Nullable Envelope header(Pass pass, String start, FormatVersion last)
      throws IOException {
    Envelope old = pass.input.envelope();
    Message first = requireNonNull(pass.first);
    pass.first = null;
    if (old == null) {
      return null;
    }
    String version = old.format("version");
    if (!version.isEmpty() && !FormatVersion.sameMajor(version, start)) {
      // Text may have its header too far in for the choice of steps to have seen it.
      throw Problem.WRONG_VERSION.fault(Problem.line(version), start);
    }
    // The header comes first and covers every message, so several are carried twice.
    MessageSource all =
        pass.hasNext()
            ? new Pass(pass.source, pass.options.quiet(), pass.steps, pass.type)
            : MessageSource.of(first, pass.type, pass.type::plan);
    HeaderEdit edit =
        HeaderEdit.of("migrate", "--from-version", start, "--to-version", last.version());
    edit.newFormat = true;
    edit.embedSchema = old.embedsSchema();
    return edit.apply(old, last::root, OutputWriter.digest(all, pass.options));
  }

  /** One reading of the input, whose messages come out migrated. */
  private static final class Pass implements MessageSource {
    final Source source;
    final Options options;
    final List<MigrationStep> steps;
    final RootType type;
    final InputReader input;

    /** Kept only until the header has been made. */
    @Nullable Message first;

    private final Verifier opaques;
    private long count;

    Pass(Source source, Options options, List<MigrationStep> steps, RootType type)
        throws IOException {
      this.source = source;
      this.options = options;
      this.steps = steps;
      this.type = type;
      input = InputReader.open(source, options);
      opaques = new Verifier(options.limits(), source.expansion());
    }

    @Override
    public boolean hasNext() throws IOException {
      return input.hasNext();
    }

    @Override
    public RootType type() {
      return type;
    }

    @Override
    public Message next() throws IOException {
      count++;
      try {
        Message message = input.next();
        for (MigrationStep step : steps) {
          message = step.carry(message, options.limits(), opaques);
        }
        first = count == 1 ? message : null;
        return message;
      } catch (Fault fault) {
        throw fault.inMessage(count).report(source.name);
      }
    }
  }
}
