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
    description = "Prints the value at a path as a record that stands alone, in YAML by default.",
    footer = {
      "  isoform get top.bin 'nets[3].route' -s netlist.capnp",
      "  isoform get top.bin 'cells[name=top/q].pins' --to json -s netlist.capnp",
      "  isoform get several.bin '[2].name' -s netlist.capnp",
      "  isoform get top.bin 'nets[*].name' --value -s netlist.capnp"
    })
final class Get implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input.")
  private String in = "";

  @Parameters(index = "1", paramLabel = "PATH", description = "The value; a dot is the root.")
  private String path = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A file for the record.")
  private String out = "-";

  @Option(
      names = "--value",
      description = "Print the bare value. With wildcards in the path, print one a line.")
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
