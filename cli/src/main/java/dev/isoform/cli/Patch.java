package dev.isoform.cli;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Input;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform patch}. */
@Command(
    name = "patch",
    description = "Replaces the value at a path, and leaves all else as it was.",
    footer = {
      "  isoform patch a.device constraints rules.yaml b.device -s DeviceResources.capnp",
      "  isoform patch top.bin 'nets[name=clk]' record.json top.bin -s netlist.capnp"
    })
final class Patch implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input.")
  private String in = "";

  @Parameters(index = "1", paramLabel = "PATH", description = "The value; a dot is the root.")
  private String path = "";

  @Parameters(
      index = "2",
      paramLabel = "FRAGMENT",
      description = "The new value, plain or as a record from get.")
  private String fragment = "";

  @Parameters(index = "3", paramLabel = "OUT", description = "The output.")
  private String out = "";

  @Option(
      names = "--fragment-from",
      converter = CodecNames.class,
      completionCandidates = CodecNames.class,
      paramLabel = "F",
      description = "The fragment's encoding. Flat forms need it.")
  private @Nullable Codec encoding;

  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();

  Patch(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (Console.standard(in) && Console.standard(fragment)) {
      inputs.report.fail(
          Report.USAGE, "usage", "isoform", "IN and FRAGMENT cannot both be standard input");
    } else if (inputs.prepare()) {
      outputs.transform(
          console,
          inputs,
          in,
          out,
          (isoform, input, output) -> {
            Input value = console.input(fragment);
            isoform.patch(
                input, path, encoding == null ? value : value.withCodec(encoding), output);
          });
    }
    return inputs.report.finish(console, Console.standardOutput(out));
  }
}
