package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.isoform.domains.gds.Estimate;
import dev.isoform.domains.gds.expression.Expression.Need;
import dev.isoform.domains.gds.forms.GdsFormat;
import dev.isoform.domains.gds.sheet.Checks;
import dev.isoform.domains.gds.sheet.Evaluation;
import dev.isoform.domains.gds.sheet.Evaluation.Outcome;
import dev.isoform.domains.gds.sheet.Reports;
import dev.isoform.domains.gds.sheet.Row;
import dev.isoform.domains.gds.sheet.Script;
import dev.isoform.domains.gds.sheet.Sheet;
import dev.isoform.runtime.problem.Fault;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform gds}. */
@Command(
    name = "gds",
    description = "Checks, evaluates and prints EXAFS fit parameters, in any encoding.",
    footer = {
      "  isoform gds check parameters.gds",
      "  isoform gds eval gds.yaml --report json",
      "  isoform gds write gds.yaml --to larch -o parameters.lar",
      "  isoform gds report gds.yaml --full"
    })
final class GdsCommand implements Callable<Integer> {
  enum Action {
    CHECK,
    EVAL,
    WRITE,
    REPORT
  }

  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "check|eval|write|report",
      description = {
        "check: find faulty names and expressions.",
        "eval: compute values, and propagate errors.",
        "write: print Ifeffit or Larch commands.",
        "report: print the fit log's lines."
      })
  private Action action = Action.CHECK;

  @Parameters(index = "1", paramLabel = "IN", description = "The file; - is standard input.")
  private String in = "";

  @Option(
      names = "--to",
      paramLabel = "ifeffit|larch",
      order = 5,
      description = "With write: the program (default ifeffit).")
  private @Nullable Script script;

  @Option(names = "--full", order = 6, description = "With report: a paragraph for each parameter.")
  private boolean full;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 7,
      description = "Where eval, write and report print (default standard output).")
  private String out = "-";

  @Mixin private InputOptions inputs = new InputOptions();

  GdsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (script != null && action != Action.WRITE) {
      inputs.report.fail(Report.USAGE, "usage", "isoform", "--to goes only with gds write");
    } else if (full && action != Action.REPORT) {
      inputs.report.fail(Report.USAGE, "usage", "isoform", "--full goes only with gds report");
    } else if (!Console.standard(out) && action == Action.CHECK) {
      inputs.report.fail(Report.USAGE, "usage", "isoform", "gds check has no output for -o");
    } else if (inputs.prepare()) {
      inputs.read(console, in, (source, settings) -> run(GdsFormat.open(source, settings)));
    }
    boolean printed = action == Action.WRITE || action == Action.REPORT;
    return inputs.report.finish(console, printed && Console.standardOutput(out));
  }

  private void run(Sheet sheet) throws IOException {
    List<Row> rows = sheet.rows();
    List<Fault> faults =
        switch (action) {
          case CHECK -> Checks.all(rows);
          case EVAL -> evaluate(rows);
          case WRITE -> write(rows);
          case REPORT -> {
            print(full ? Reports.full(rows) : Reports.log(rows));
            yield Reports.unfitted(rows);
          }
        };
    sheet.findings(faults).forEach(inputs.report::add);
  }

  private List<Fault> evaluate(List<Row> rows) throws IOException {
    Evaluation evaluation = new Evaluation(rows);
    inputs.report.more = json -> values(evaluation.outcomes(), json);
    if (inputs.report.forPeople() || !Console.standardOutput(out)) {
      print(Reports.values(evaluation.outcomes()));
    }
    return evaluation.faults();
  }

  private List<Fault> write(List<Row> rows) throws IOException {
    Script program = Objects.requireNonNullElse(script, Script.IFEFFIT);
    List<Fault> faults = program.faults(rows);
    if (faults.stream().allMatch(Fault::warning)) {
      print(program.commands(rows));
    }
    return faults;
  }

  private void print(String text) throws IOException {
    Slips.spare("the input", in, out);
    console.write(out, stream -> stream.write(text.getBytes(UTF_8)));
  }

  private static void values(List<Outcome> outcomes, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("parameters");
    for (Outcome outcome : outcomes) {
      Estimate estimate = outcome.estimate();
      Need need = outcome.need();
      json.writeStartObject();
      json.writeStringField("name", outcome.row().name());
      json.writeStringField("kind", outcome.row().kind().toString());
      if (estimate != null) {
        json.writeNumberField("value", estimate.value());
        json.writeNumberField("error", estimate.error());
      } else if (need != null) {
        json.writeStringField("needs", need.path() ? "path" : "array");
      }
      if (outcome.propagated()) {
        json.writeStringField("propagation", "uncorrelated");
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
