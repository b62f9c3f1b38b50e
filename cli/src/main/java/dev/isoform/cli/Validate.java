package dev.isoform.cli;

import dev.isoform.runtime.Stage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform validate}. */
@Command(
    name = "validate",
    description = "Checks files against their schema, and lists the errors and warnings.",
    footer = {
      "  isoform validate adder.xml -s netlist.capnp",
      "  isoform validate upload.bin --expect org.example.x@1 --report json"
    })
final class Validate implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "IN", arity = "1..*", description = "The files; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "STAGE",
      order = 5,
      description =
          "How much to check: syntax, required (fields), recommended (fields) or all (the"
              + " default). Each includes those before it.")
  private Stage stage = Stage.ALL;

  @Option(
      names = "--max-findings",
      paramLabel = "COUNT",
      order = 22,
      converter = LimitOptions.Amount.class,
      description = "Show at most this many errors and warnings for each file (default 1000).")
  private long most = 1000;

  @Mixin private InputOptions inputs = new InputOptions();

  Validate(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    for (String file : inputs.prepare() ? files : List.<String>of()) {
      inputs.read(
          console,
          file,
          (isoform, input) ->
              isoform
                  .validate(input, stage, (int) Math.min(most, Integer.MAX_VALUE))
                  .forEach(inputs.report::add));
    }
    return inputs.report.finish(console, false);
  }
}
