package dev.isoform.cli;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.codec.Conversion;
import dev.isoform.runtime.codec.Job;
import dev.isoform.runtime.codec.OutputName;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes data, and the writing that they set up. */
final class OutputOptions {
  private static final long LONG_JOB_MILLIS = 1000;

  @Option(names = "--to", paramLabel = "F", order = 11, description = "The output's encoding.")
  @Nullable Encoding to;

  @Option(
      names = "--compress",
      paramLabel = "none|gzip|zstd",
      order = 12,
      description = "The output's compression.")
  @Nullable Compression compression;

  @Option(
      names = "--tidy",
      order = 14,
      description = "Rebuild the string table in order of first use.")
  private boolean tidy;

  /** Turns one input into one output. */
  void transform(
      Console console, InputOptions inputs, String input, String output, Conversion.Kind kind) {
    String refusal = compression == null ? OutputName.refusal(output) : null;
    if (refusal != null) {
      inputs.report.fail(Report.USAGE, "usage", output, refusal);
      return;
    }
    inputs.read(
        console,
        input,
        (source, settings) -> {
          settings.to = to;
          settings.compression = compression;
          settings.tidy = tidy;
          Job job = settings.named(output).job();
          // A bar would be mixed up with data that goes to the same terminal.
          Progress progress =
              console.terminal && !Console.standardOutput(output)
                  ? new Progress(console.err, LONG_JOB_MILLIS, source::progress, job::written)
                  : null;
          try (progress) {
            console.write(output, out -> kind.run(source, job, out));
          }
        });
  }
}
