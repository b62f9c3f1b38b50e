package dev.isoform.cli;

import dev.isoform.runtime.Isoform;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code isoform unwrap}. */
@Command(
    name = "unwrap",
    description = "Removes a file's envelope, and keeps its data.",
    footer = "  isoform unwrap wrapped.bin plain.bin")
final class Unwrap implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input file.")
  private String in = "";

  @Parameters(index = "1", paramLabel = "OUT", description = "The output file.")
  private String out = "";

  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();

  Unwrap(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (inputs.prepare()) {
      outputs.transform(console, inputs, in, out, Isoform::unwrap);
    }
    return inputs.report.finish(console, Console.standardOutput(out));
  }
}
