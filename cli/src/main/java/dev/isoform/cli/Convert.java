package dev.isoform.cli;

import dev.isoform.codec.Codec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code isoform convert}. */
@Command(
    name = "convert",
    customSynopsis = {
      "isoform convert IN OUT [OPTION...]",
      "       isoform convert IN... FOLDER --to F [OPTION...]"
    },
    description = {
      "Converts a file to another encoding, such as binary to XML.",
      "",
      "The input's encoding and compression are recognised from its content. The output's name chooses"
          + " its encoding, unless you give --to:",
      "  .xml .json .jsonl .yaml .yml   that encoding",
      "  .xdi .gds gds.yaml             a spectrum, or EXAFS fit parameters",
      "  .netlist .phys .device         gzipped binary, for FPGA tools",
      "  any other name                 binary",
      "Add .gz or .zst to the name to compress the output.",
      "",
      "The encoding F is binary, packed, flat, flat-packed, canonical, text (Cap'n Proto text), xml,"
          + " json, jsonl, yaml, xdi, gds or gds-yaml, or one that a plugin adds.",
      ""
    },
    footer = {
      "  isoform convert top.netlist top.xml -s LogicalNetlist.capnp",
      "  isoform convert top.xml top.netlist -s LogicalNetlist.capnp",
      "  isoform convert hits.bin - --to yaml -s hit.capnp -t Hit",
      "  isoform convert *.netlist review/ --to json -s LogicalNetlist.capnp"
    })
final class Convert implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The input, then the output. Use - for standard input or output.")
  List<String> files = new ArrayList<>();

  @Mixin InputOptions reading = new InputOptions();
  @Mixin OutputOptions writing = new OutputOptions();

  Convert(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String last = files.get(files.size() - 1);
    Map<String, String> inputs = new LinkedHashMap<>();
    Report report = reading.report;
    if (files.size() == 1) {
      report.fail(
          Report.USAGE, "usage", "isoform", "give an output after the input; - is standard output");
    } else if (report.attempt(last, () -> plan(last, inputs))
        && !inputs.isEmpty()
        && reading.prepare()) {
      inputs.forEach(
          (output, input) ->
              writing.transform(
                  console,
                  reading,
                  input,
                  output,
                  (isoform, in, out) -> {
                    InputStream pipe = Console.standardOutput(output) ? console.pipe(input) : null;
                    isoform.convert(pipe == null ? in : reading.live(pipe, input), out);
                  }));
    }
    return report.finish(console, Console.standardOutput(last));
  }

  /** Finds the input for each output, or none if the command makes no sense. */
  private void plan(String last, Map<String, String> inputs) throws IOException {
    Report report = reading.report;
    Codec to = writing.to;
    boolean folder =
        files.size() > 2 || last.endsWith("/") || (to != null && Files.isDirectory(Path.of(last)));
    if (!folder) {
      inputs.put(last, files.get(0));
      return;
    } else if (to == null || Console.standard(last) || Files.isRegularFile(Path.of(last))) {
      report.fail(
          Report.USAGE,
          "usage",
          last,
          "several inputs need a folder as the last argument, and --to");
      return;
    }
    for (String input : files.subList(0, files.size() - 1)) {
      String output = Path.of(last, OutputNames.of(input, to, writing.compression)).toString();
      String other = inputs.put(output, input);
      if (other != null) {
        report.fail(
            Report.USAGE,
            "usage",
            output,
            "both " + other + " and " + input + " would be written here");
        inputs.clear();
        return;
      }
    }
    Files.createDirectories(Path.of(last));
  }
}
