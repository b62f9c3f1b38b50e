package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.isoform.domains.gds.Estimate;
import dev.isoform.domains.gds.Gds;
import dev.isoform.domains.gds.Outcome;
import dev.isoform.domains.gds.Printout;
import dev.isoform.domains.gds.Program;
import dev.isoform.schema.Finding;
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
    description = "Checks, evaluates and prints the parameters of an EXAFS fit (guess, def, set).",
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
        "check: find errors in names and expressions.",
        "eval: compute values and their uncertainties.",
        "write: print Ifeffit or Larch commands.",
        "report: print the parameters as in a fit log."
      })
  private Action action = Action.CHECK;

  @Parameters(index = "1", paramLabel = "IN", description = "The file; - is standard input.")
  private String in = "";

  @Option(
      names = "--to",
      paramLabel = "ifeffit|larch",
      order = 5,
      description = "With write: the program to write commands for (default ifeffit).")
  private @Nullable Program script;

  @Option(
      names = "--full",
      order = 6,
      description = "With report: print a paragraph for each parameter.")
  private boolean full;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 7,
      description = "The output file of eval, write and report (default standard output).")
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
      inputs.read(console, in, (isoform, input) -> run(Gds.read(isoform, input)));
    }
    boolean printed = action == Action.WRITE || action == Action.REPORT;
    return inputs.report.finish(console, printed && Console.standardOutput(out));
  }

  private void run(Gds gds) throws IOException {
    Printout printout =
        switch (action) {
          case CHECK -> new Printout("", gds.check());
          case EVAL -> gds.values();
          case WRITE -> gds.commands(Objects.requireNonNullElse(script, Program.IFEFFIT));
          case REPORT -> gds.report(full);
        };
    boolean printed =
        switch (action) {
          case CHECK -> false;
          case EVAL -> inputs.report.forPeople() || !Console.standardOutput(out);
          case WRITE ->
              printout.findings().stream()
                  .allMatch(one -> one.severity() == Finding.Severity.WARNING);
          case REPORT -> true;
        };
    if (action == Action.EVAL) {
      inputs.report.more = json -> values(gds.outcomes(), json);
    }
    if (printed) {
      print(printout.text());
    }
    printout.findings().forEach(inputs.report::add);
  }

  private void print(String text) throws IOException {
    OverwriteGuard.spare("the input", in, out);
    console.write(out, stream -> stream.write(text.getBytes(UTF_8)));
  }

  private static void values(List<Outcome> outcomes, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("parameters");
    for (Outcome outcome : outcomes) {
      Estimate estimate = outcome.estimate();

      json.writeStartObject();
      json.writeStringField("name", outcome.parameter().name());
      json.writeStringField("kind", outcome.parameter().kind().toString());
      if (estimate != null) {
        json.writeNumberField("value", estimate.value());
        json.writeNumberField("error", estimate.error());
      } else if (!outcome.needs().isEmpty()) {
        json.writeStringField("needs", outcome.needs());
      }
      if (outcome.propagated()) {
        json.writeStringField("propagation", "uncorrelated");
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
