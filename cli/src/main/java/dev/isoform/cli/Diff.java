package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.isoform.codec.Codec;
import dev.isoform.runtime.Difference;
import dev.isoform.runtime.Differences;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform diff}. */
@Command(
    name = "diff",
    description = "Compares the data in two files, in any encodings. Exits with 1 if they differ.",
    footer = {
      "  isoform diff old.netlist new.xml -s LogicalNetlist.capnp",
      "  isoform diff a.bin b.yaml -s netlist.capnp --header --report json"
    })
final class Diff implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "A", description = "The old file; - is standard input.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "The new file.")
  private String second = "";

  @Option(
      names = "--header",
      order = 5,
      description = "Also compare the envelopes (the files' headers).")
  private boolean headers;

  @Option(
      names = "--from-a",
      converter = CodecNames.class,
      completionCandidates = CodecNames.class,
      paramLabel = "F",
      order = 11,
      description = "The encoding of A only.")
  private @Nullable Codec firstEncoding;

  @Option(
      names = "--from-b",
      converter = CodecNames.class,
      completionCandidates = CodecNames.class,
      paramLabel = "F",
      order = 12,
      description = "The encoding of B only.")
  private @Nullable Codec secondEncoding;

  @Option(
      names = "--max-differences",
      paramLabel = "COUNT",
      order = 22,
      converter = LimitOptions.Amount.class,
      description = "Show at most this many differences (default 1000). All are counted.")
  private long most = 1000;

  @Mixin private InputOptions inputs = new InputOptions();

  private @Nullable Differences found;

  Diff(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Report report = inputs.report;
    if (Console.standard(first) && Console.standard(second)) {
      report.fail(Report.USAGE, "usage", "isoform", "only one of A and B can be standard input");
    } else if (inputs.prepare()) {
      inputs.read(
          console,
          first,
          (isoform, unused) ->
              found =
                  isoform.diff(
                      inputs.input(console, first, firstEncoding),
                      inputs.input(console, second, secondEncoding),
                      headers,
                      most),
          second);
    }
    Differences differences = found;
    if (differences == null) {
      return report.finish(console, false);
    } else if (report.json()) {
      report.more = json -> json(differences, json);
    } else {
      report.attempt("<stdout>", () -> console.write("-", out -> text(differences, out)));
    }
    return Math.max(report.finish(console, false), differences.count() > 0 ? Report.INVALID : 0);
  }

  private static void text(Differences differences, OutputStream out) throws IOException {
    Writer lines = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    for (Difference difference : differences.first()) {
      lines.write(difference + "\n");
    }
    long more = differences.count() - differences.first().size();
    if (more > 0) {
      lines.write("... and " + more + " more; --max-differences shows them\n");
    }
    lines.flush();
  }

  private static void json(Differences differences, JsonGenerator json) throws IOException {
    json.writeNumberField("count", differences.count());
    json.writeArrayFieldStart("differences");
    for (Difference difference : differences.first()) {
      json.writeStartObject();
      json.writeStringField("change", difference.change().name().toLowerCase(Locale.ROOT));
      if (difference.message() > 0) {
        json.writeNumberField("message", difference.message());
      }
      json.writeStringField("path", difference.path());
      optional(json, "newPath", difference.newPath());
      optional(json, "old", difference.oldValue());
      optional(json, "new", difference.newValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void optional(JsonGenerator json, String name, @Nullable String value)
      throws IOException {
    if (value != null) {
      json.writeStringField(name, value);
    }
  }
}
