package dev.isoform.cli;

import dev.isoform.runtime.Wrapping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform wrap}. */
@Command(
    name = "wrap",
    description = "Adds or updates a file's envelope: a header with its format, digest and origin.",
    footer = {
      "  isoform wrap adder.xml adder.bin -s netlist.capnp --embed-schema",
      "  isoform wrap placed.bin placed.bin -s netlist.capnp --tool placer@2.1 \\",
      "      --argument=--effort=high --seed 7 --input adder.bin"
    })
final class Wrap implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input file.")
  private String in = "";

  @Parameters(index = "1", paramLabel = "OUT", description = "The output file.")
  private String out = "";

  @Option(
      names = "--tool",
      paramLabel = "NAME[@VERSION]",
      order = 4,
      description = "The tool that made the data.")
  private String tool = "";

  @Option(
      names = "--argument",
      paramLabel = "TEXT",
      order = 4,
      description = "One of the tool's arguments.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "TEXT", order = 4, description = "The tool's random seed.")
  private String seed = "";

  @Option(
      names = "--input",
      paramLabel = "FILE",
      order = 4,
      description = "A file that the tool read. Its name and SHA-256 are recorded.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--date",
      paramLabel = "TIMESTAMP",
      order = 4,
      description =
          "When the tool ran, in ISO 8601 (default: from SOURCE_DATE_EPOCH, else no date).")
  private String date = "";

  @Option(
      names = "--id",
      paramLabel = "TEXT",
      order = 5,
      description = "An id that stays the same in all releases of the data.")
  private String id = "";

  @Option(
      names = "--release",
      paramLabel = "VERSION[,DATE[,NOTES]]",
      order = 5,
      description = "Add a release to the data's history.")
  private List<String> releases = new ArrayList<>();

  @Option(
      names = "--extension",
      paramLabel = "NAME[@VERSION]",
      order = 6,
      description = "Declare an extension of the format that readers may ignore.")
  private List<String> optional = new ArrayList<>();

  @Option(
      names = "--required-extension",
      paramLabel = "NAME[@VERSION]",
      order = 6,
      description = "Declare an extension that readers must understand.")
  private List<String> required = new ArrayList<>();

  @Option(
      names = "--embed-schema",
      order = 7,
      description = "Put the schema in the envelope, so that readers need no --schema.")
  private boolean embedSchema;

  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();

  Wrap(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Wrapping wrapping;
    try {
      wrapping = wrapping();
    } catch (IllegalArgumentException e) {
      inputs.report.fail(Report.USAGE, "usage", "isoform", String.valueOf(e.getMessage()));
      return inputs.report.finish(console, Console.standardOutput(out));
    }
    if (inputs.prepare()) {
      outputs.transform(
          console,
          inputs,
          in,
          out,
          (isoform, input, output) -> isoform.wrap(input, output, wrapping));
    }
    return inputs.report.finish(console, Console.standardOutput(out));
  }

  private Wrapping wrapping() {
    Wrapping wrapping = new Wrapping().date(date).arguments(arguments).seed(seed).id(id);
    wrapping.tool(part(tool, "@", 2, 0), part(tool, "@", 2, 1));
    files.forEach(wrapping::input);
    Set<String> declared = new HashSet<>();
    for (String extension : Stream.concat(optional.stream(), required.stream()).toList()) {
      if (!declared.add(part(extension, "@", 2, 0))) {
        throw new IllegalArgumentException("an extension is declared twice");
      }
      wrapping.extension(
          part(extension, "@", 2, 0), part(extension, "@", 2, 1), required.contains(extension));
    }
    for (String release : releases) {
      wrapping.release(
          part(release, ",", 3, 0), part(release, ",", 3, 1), part(release, ",", 3, 2));
    }
    return embedSchema ? wrapping.embedSchema() : wrapping;
  }

  /** One of at most so many parts of an argument; empty where it is not given. */
  private static String part(String text, String separator, int most, int index) {
    String[] parts = text.split(separator, most);
    return index < parts.length ? parts[index] : "";
  }
}
