package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code isoform info}. */
@Command(
    name = "info",
    description = "Prints a file's encoding, compression and envelope, without reading its data.",
    footer = "  isoform info wrapped.bin")
final class Info implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "IN", description = "The file.")
  private String in = "";

  @Mixin private InputOptions inputs = new InputOptions();

  Info(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (inputs.prepare()) {
      inputs.read(
          console,
          in,
          (isoform, input) -> {
            String text = isoform.inspect(input).toString();
            console.write("-", out -> out.write(text.getBytes(UTF_8)));
          });
    }
    return inputs.report.finish(console, true);
  }
}
