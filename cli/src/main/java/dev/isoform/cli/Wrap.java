package dev.isoform.cli;

import dev.isoform.runtime.Header;
import dev.isoform.runtime.codec.Conversion;
import dev.isoform.runtime.envelope.Formats;
import dev.isoform.runtime.envelope.Stamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform wrap}. */
@Command(
    name = "wrap",
    description = "Gives a file an envelope, or refreshes the one that it has and keeps the rest.",
    footer = {
      "  isoform wrap adder.xml adder.bin -s netlist.capnp --embed-schema",
      "  isoform wrap placed.bin placed.bin -s netlist.capnp --tool placer@2.1 \\",
      "      --argument=--effort=high --seed 7 --input adder.bin"
    })
final class Wrap implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input.")
  private String in = "";

  @Parameters(index = "1", paramLabel = "OUT", description = "The output.")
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
      description = "A file that the tool read.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--date",
      paramLabel = "TIMESTAMP",
      order = 4,
      description = "When it ran (default: from SOURCE_DATE_EPOCH, else none).")
  private String date = "";

  @Option(
      names = "--id",
      paramLabel = "TEXT",
      order = 5,
      description = "The id that all releases of the data share.")
  private String id = "";

  @Option(
      names = "--release",
      paramLabel = "VERSION[,DATE[,NOTES]]",
      order = 5,
      description = "A release, for the history.")
  private List<String> releases = new ArrayList<>();

  @Option(
      names = "--extension",
      paramLabel = "NAME[@VERSION]",
      order = 6,
      description = "An extension that readers may ignore.")
  private List<String> optional = new ArrayList<>();

  @Option(
      names = "--required-extension",
      paramLabel = "NAME[@VERSION]",
      order = 6,
      description = "One that they must understand.")
  private List<String> required = new ArrayList<>();

  @Option(names = "--embed-schema", order = 7, description = "Put the schema in the header.")
  private boolean embedSchema;

  @Mixin private InputOptions inputs = new InputOptions();
  @Mixin private OutputOptions outputs = new OutputOptions();

  Wrap(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Stamp stamp = stamp();
    String badDate = Stamp.dateFault(date);
    if (badDate != null) {
      inputs.report.fail(Report.USAGE, "usage", "isoform", badDate);
    } else if (stamp.extensions.stream().map(Header.Extension::name).distinct().count()
        < stamp.extensions.size()) {
      inputs.report.fail(Report.USAGE, "usage", "isoform", "an extension is declared twice");
    } else if (inputs.prepare()) {
      outputs.transform(
          console,
          inputs,
          in,
          out,
          (source, job, stream) -> Conversion.wrap(source, job, stamp, stream));
    }
    return inputs.report.finish(console, Console.standardOutput(out));
  }

  private Stamp stamp() {
    Stamp stamp = new Stamp();
    stamp.tool = Formats.name(tool);
    stamp.version = Formats.version(tool);
    stamp.arguments = arguments;
    stamp.seed = seed;
    stamp.date = date;
    stamp.inputs = files;
    stamp.id = id;
    stamp.embedSchema = embedSchema;
    stamp.extensions =
        Stream.concat(extensions(optional, false), extensions(required, true)).toList();
    stamp.releases = releases.stream().map(Wrap::release).toList();
    return stamp;
  }

  private static Stream<Header.Extension> extensions(List<String> names, boolean mustKnow) {
    return names.stream()
        .map(name -> new Header.Extension(Formats.name(name), Formats.version(name), mustKnow));
  }

  private static Header.Release release(String text) {
    String[] parts = text.split(",", 3);
    return new Header.Release(
        parts[0], parts.length > 1 ? parts[1] : "", parts.length > 2 ? parts[2] : "");
  }
}
