package dev.isoform.cli;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads data, and the reading that they set up. */
final class InputOptions {
  @Mixin private SchemaOptions schemas = new SchemaOptions();

  @Option(
      names = "--from",
      converter = CodecNames.class,
      completionCandidates = CodecNames.class,
      paramLabel = "F",
      order = 10,
      description = "The input's encoding. Flat forms need it.")
  private @Nullable Codec from;

  @Option(
      names = "--raw",
      order = 13,
      description =
          "Show indices and string tables as they are. Raw JSON is the stock tool's, and needs this to be read too.")
  private boolean raw;

  @Option(
      names = "--expect",
      paramLabel = "NAME[@VERSION]",
      order = 15,
      description = "Refuse any other format, unless it extends this one.")
  private String expected = "";

  @Option(
      names = "--understand",
      paramLabel = "NAME[@VERSION]",
      order = 16,
      description = "Accept an extension that the schema does not know.")
  private List<String> understood = new ArrayList<>();

  @Mixin private LimitOptions limits = new LimitOptions();
  @Mixin Report report = new Report();

  private @Nullable Isoform isoform;

  /** Work on one input. */
  interface Use {
    void of(Isoform isoform, Input input) throws IOException;
  }

  /** Loads the schema, and returns whether that went well. */
  boolean prepare() {
    return report.attempt(Objects.requireNonNullElse(schemas.file, "isoform"), this::load)
        && isoform != null;
  }

  List<Path> imports() {
    return schemas.imports();
  }

  /**
   * Works on an input, once {@link #prepare} has gone well, and reports what goes wrong with it.
   */
  boolean read(Console console, String input, Use use) {
    return report.attempt(
        Console.name(input), () -> use.of(requireNonNull(isoform), input(console, input, null)));
  }

  /** An input in an encoding of its own or else, if that is given, in that of {@code --from}. */
  Input input(Console console, String input, @Nullable Codec own) {
    Codec codec = own != null ? own : from;
    return codec == null ? console.input(input) : console.input(input).withCodec(codec);
  }

  private void load() throws IOException {
    Schema schema =
        schemas.file != null
            ? schemas.load(List.of(schemas.file))
            : schemas.namesBuiltIn() ? schemas.load(List.of()) : null;
    Isoform made =
        (schema == null ? Isoform.withoutSchema() : Isoform.of(schema))
            .withLimits(limits.limits())
            .withRaw(raw)
            .withExpected(expected)
            .withExtensions(understood)
            .withWarnings(report::add);
    try {
      isoform = schema == null || schemas.type == null ? made : made.withType(schemas.type);
    } catch (IllegalArgumentException e) {
      report.fail(Report.USAGE, "unknown-type", "isoform", String.valueOf(e.getMessage()));
    }
  }
}
