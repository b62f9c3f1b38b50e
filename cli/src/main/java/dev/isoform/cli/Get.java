package dev.isoform.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform get}. */
@Command(
    name = "get",
    description = "Prints one part of a file, as YAML by default. Use patch to put it back.",
    footer = {
      "  isoform get top.bin 'nets[3].route' -s netlist.capnp",
      "  isoform get top.bin 'cells[name=top/q].pins' --to json -s netlist.capnp",
      "  isoform get several.bin '[2].name' -s netlist.capnp",
      "  isoform get top.bin 'nets[*].name' --value -s netlist.capnp"
    })
final class Get implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input file.")
  private String in = "";

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description = "The path to the value, like nets[3].name. A dot means the root.")
  private String path = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file. Its name chooses the encoding.")
  private String out = "-";

  @Option(
      names = "--value",
      description =
          "Print only the value, with no header. If the path has wildcards, print one value"
              + " on each line.")
  private boolean bare;

  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();

  Get(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (outputs.to == null && Console.standard(out) && !bare) {
      outputs.to = CodecNames.named("yaml");
    }
    if (bare && (outputs.to != null || outputs.compression != null)) {
      inputs.report.fail(
          Report.USAGE,
          "usage",
          "isoform",
          "--value prints plain text, so it takes neither --to nor --compress");
    } else if (inputs.prepare()) {
      outputs.transform(
          console,
          inputs,
          in,
          out,
          (isoform, input, output) -> {
            OverwriteGuard.spare("the input", in, out);
            if (bare) {
              isoform.getValues(input, path, output);
            } else {
              isoform.get(input, path, output);
            }
          });
    }
    return inputs.report.finish(console, Console.standardOutput(out));
  }
}
