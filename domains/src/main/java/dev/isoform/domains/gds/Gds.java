package dev.isoform.domains.gds;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.problem.Failures;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.domains.gds.forms.GdsFormat;
import dev.isoform.domains.gds.sheet.Checks;
import dev.isoform.domains.gds.sheet.Evaluation;
import dev.isoform.domains.gds.sheet.Places;
import dev.isoform.domains.gds.sheet.Reports;
import dev.isoform.domains.gds.sheet.Row;
import dev.isoform.domains.gds.sheet.Script;
import dev.isoform.domains.gds.sheet.Sheet;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.ops.convert.EditableMessage;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.bridge.Internals;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads, checks, evaluates and writes the parameters of an EXAFS fit. It is not safe to share
 * between threads.
 *
 * <pre>{@code
 * Gds gds = Gds.read(Path.of("gds.yaml"));
 * double distance = gds.evaluate().get("r1").value();
 * gds.write(Path.of("evaluated.gds.yaml"));
 * }</pre>
 */
public final class Gds {
  private final EditableMessage document;
  private final Sheet sheet;
  private final List<Finding> warnings = new ArrayList<>();

  private Gds(
      String name,
      @Nullable Message stored,
      @Nullable Envelope envelope,
      ResourceLimits limits,
      Places places) {
    Options options =
        Options.DEFAULT.with(
            own -> {
              own.limits = limits;
              own.warnings = warnings::add;
            });
    document = new EditableMessage(name, options, GdsFormat.INSTANCE.root(), stored, envelope);
    sheet = new Sheet(document.root(), places);
  }

  /** Reads a file in any encoding. Invalid data throws an {@link IsoformException}. */
  public static Gds read(Path file) throws IOException {
    return read(Isoform.withoutSchema(), Input.of(file));
  }

  /**
   * Reads an input, using the limits, the warning consumer and the other options of an {@link
   * Isoform}.
   */
  public static Gds read(Isoform isoform, Input input) throws IOException {
    return Internals.using(
        isoform,
        input,
        (source, options) -> {
          RootType own = GdsFormat.INSTANCE.root();
          Places places = new Places(source.name);
          InputReader reader =
              InputReader.open(
                  source,
                  options.catalog() == null ? options.withType(own) : options,
                  options.warningsFor(source.name),
                  places);
          Message message = reader.only("a set of parameters");
          if (!GdsFormat.INSTANCE.equals(Codecs.formatWithRoot(reader.type().declaration))) {
            throw Problem.WRONG_ROOT.fault(reader.type().declaration.qualifiedName(), "Gds");
          }
          TypeCheck.run(message, own.raw(), options.limits());
          return new Gds(source.name, message, reader.envelope(), options.limits(), places);
        });
  }

  /** Creates a set with no parameters. */
  public static Gds create() {
    return new Gds("<new>", null, null, ResourceLimits.DEFAULT, new Places("<new>"));
  }

  /** Appends a parameter, and returns it. It is not checked here; call {@link #check} for that. */
  public Parameter add(Kind kind, String name, String expression) {
    document
        .root()
        .add("parameters")
        .set("kind", kind.toString())
        .set("name", name)
        .set("expression", expression);
    return new Parameter(sheet.last());
  }

  /** Returns all parameters, in order. */
  public List<Parameter> parameters() {
    return sheet.rows().stream().map(Parameter::new).toList();
  }

  /**
   * Finds a parameter by name, in any letter case. A skipped parameter is returned only if no other
   * has that name.
   */
  public Optional<Parameter> parameter(String name) {
    List<Row> named =
        sheet.rows().stream().filter(row -> row.name().equalsIgnoreCase(name)).toList();
    return named.stream()
        .filter(Row::active)
        .findFirst()
        .or(() -> named.stream().findFirst())
        .map(Parameter::new);
  }

  /** Checks the names and expressions, and returns the errors and warnings. */
  public List<Finding> check() {
    return sheet.findings(Checks.all(sheet.rows()));
  }

  /**
   * Evaluates the parameters in dependency order; a guess uses its best fit, if it has one. Each
   * that gets a value stores it as its best fit and is no longer modified. Its stored error becomes
   * 0 unless it is a guess, and its note is rewritten if {@link Parameter#autonote} is on.
   *
   * @return the values by name, without those that are skipped, are to be merged, or need a
   *     scattering path or an array
   * @throws IsoformException if any other has no value; nothing is then changed
   */
  public Map<String, Estimate> evaluate() {
    Evaluation evaluation = new Evaluation(sheet.rows());
    List<Finding> errors =
        sheet.findings(evaluation.faults().stream().filter(fault -> !fault.warning()).toList());
    if (!errors.isEmpty()) {
      throw new IsoformException(errors);
    }
    Map<String, Estimate> values = new LinkedHashMap<>();
    for (Evaluation.Outcome outcome : evaluation.outcomes()) {
      Estimate estimate = outcome.estimate();
      if (estimate != null) {
        outcome.row().store(estimate.value());
        values.put(outcome.row().name(), estimate);
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** Returns the lines of a fit's log, from the stored best fits. */
  public String report() {
    return Reports.log(sheet.rows());
  }

  /**
   * Returns the lines of a fit's log or, if {@code full} is true, a paragraph for each parameter.
   * The result has a warning if no fit is stored.
   */
  public Printout report(boolean full) {
    List<Row> rows = sheet.rows();
    return new Printout(
        full ? Reports.full(rows) : Reports.log(rows), sheet.findings(Reports.unfitted(rows)));
  }

  /** Returns what evaluation would give for each parameter. Nothing is changed. */
  public List<Outcome> outcomes() {
    return new Evaluation(sheet.rows())
        .outcomes().stream()
            .map(
                one ->
                    new Outcome(
                        new Parameter(one.row()),
                        one.estimate(),
                        one.estimate() != null || one.need() == null
                            ? ""
                            : one.need().path() ? "path" : "array",
                        one.propagated()))
            .toList();
  }

  /** Returns the {@link #outcomes} as a table, with the reason why any parameter has no value. */
  public Printout values() {
    Evaluation evaluation = new Evaluation(sheet.rows());
    return new Printout(Reports.values(evaluation.outcomes()), sheet.findings(evaluation.faults()));
  }

  /**
   * Returns the commands that define the parameters in a program. The text is empty if there is an
   * error.
   */
  public Printout commands(Program program) {
    Script script = Script.valueOf(program.name());
    List<Fault> faults = script.faults(sheet.rows());
    return new Printout(
        faults.stream().allMatch(Fault::warning) ? script.commands(sheet.rows()) : "",
        sheet.findings(faults));
  }

  /**
   * Writes a file, in the encoding that its name asks for.
   *
   * @return a warning for whatever that encoding cannot hold
   */
  public List<Finding> write(Path file) throws IOException {
    warnings.clear();
    Options options = document.options.forOutput(file.toString());
    Failures.report(
        document.name,
        options.limits(),
        () -> {
          Output.of(file).write(out -> document.write(options, out));
          return file;
        });
    return List.copyOf(warnings);
  }
}
