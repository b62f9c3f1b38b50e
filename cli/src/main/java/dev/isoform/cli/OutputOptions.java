package dev.isoform.cli;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.ProgressMonitor;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes data, and the writing that they set up. */
final class OutputOptions {
  private static final long LONG_JOB_MILLIS = 1000;

  @Option(
      names = "--to",
      converter = CodecNames.class,
      completionCandidates = CodecNames.class,
      paramLabel = "F",
      order = 11,
      description = "The output's encoding, like binary, xml, json or yaml.")
  @Nullable Codec to;

  @Option(
      names = "--compress",
      paramLabel = "none|gzip|zstd",
      order = 12,
      description = "The output's compression.")
  @Nullable Compression compression;

  @Option(
      names = "--tidy",
      order = 14,
      description =
          "Rebuild the string table: drop unused strings, and put the rest in order of first"
              + " use.")
  private boolean tidy;

  @Option(
      names = "--schema-location",
      paramLabel = "URI",
      order = 14,
      description =
          "Put a link to this XSD or JSON Schema in the output, so that editors can check it.")
  private @Nullable String schemaLocation;

  /** Makes an output of an input. */
  interface Transform {
    void run(Isoform isoform, Input in, Output out) throws IOException;
  }

  /** Turns one input into one output. */
  void transform(
      Console console, InputOptions inputs, String input, String output, Transform transform) {
    if (output.toLowerCase(Locale.ROOT).endsWith(".bz2") && compression == null) {
      inputs.report.fail(
          Report.USAGE, "usage", output, "bzip2 is read but not written; use .gz or .zst");
      return;
    }
    inputs.read(
        console,
        input,
        (isoform, in) -> {
          Isoform hinting;
          try {
            hinting = schemaLocation == null ? isoform : isoform.withSchemaLocation(schemaLocation);
          } catch (IllegalArgumentException e) {
            inputs.report.fail(
                Report.USAGE, "usage", "isoform", "--schema-location: " + e.getMessage());
            return;
          }
          Output out = console.output(output);
          out = to == null ? out : out.withCodec(to);
          out = compression == null ? out : out.withCompression(compression);
          ProgressMonitor monitor = new ProgressMonitor();
          // A bar would be mixed up with data that goes to the same terminal.
          Progress progress =
              console.terminal && !Console.standardOutput(output)
                  ? new Progress(console.err, LONG_JOB_MILLIS, monitor::read, monitor::written)
                  : null;
          try (progress) {
            transform.run(hinting.withTidy(tidy).withProgress(monitor), in, out);
          }
        },
        Console.standard(input) ? output : input);
  }
}
