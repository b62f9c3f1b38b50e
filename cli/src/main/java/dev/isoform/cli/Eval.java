package dev.isoform.cli;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform eval}. */
@Command(
    name = "eval",
    description = "Prints a constant from a schema, as Cap'n Proto text by default.",
    footer = {
      "  isoform eval config.capnp server",
      "  isoform eval config.capnp 'server.ports[0]'",
      "  isoform eval config.capnp server -o server.bin"
    })
final class Eval implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "SCHEMA", description = "The schema file.")
  private String file = "";

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description =
          "A constant, or a part of one like server.ports[0]. The name of a field gives its"
              + " default value.")
  private String name = "";

  @Option(
      names = {"-I", "--import-path"},
      paramLabel = "DIR",
      description = "A folder to search for schema imports that start with /.")
  private List<String> imports = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the value to this file. Its name chooses the encoding.")
  private String out = "-";

  @Option(
      names = "--to",
      converter = CodecNames.class,
      completionCandidates = CodecNames.class,
      paramLabel = "F",
      description = "The output's encoding, like binary, xml, json or yaml.")
  private @Nullable Codec to;

  @Option(
      names = "--raw",
      description =
          "Show indices as numbers, and the string table as a list. Raw JSON is the JSON of"
              + " the C++ capnp tool.")
  private boolean raw;

  @Mixin private Report report = new Report();

  Eval(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    report.attempt(file, this::evaluate);
    return report.finish(console, Console.standardOutput(out));
  }

  private void evaluate() throws IOException {
    Schema schema = Schema.load(List.of(Path.of(file)), imports.stream().map(Path::of).toList());
    OverwriteGuard.spare("the schema", file, out);
    Codec codec = to == null && Console.standardOutput(out) ? CodecNames.named("text") : to;
    Output output = console.output(out);
    Isoform.of(schema)
        .withRaw(raw)
        .withWarnings(report::add)
        .eval(name, codec == null ? output : output.withCodec(codec));
  }
}
