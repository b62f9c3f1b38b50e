package dev.isoform.cli;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads data, and the reading that they set up. */
final class InputOptions {
  private static final Set<String> SCHEMA_CODES =
      Set.of(
          "needs-overlay",
          "needs-schema",
          "needs-type",
          "newer-major",
          "not-native",
          "schema-mismatch",
          "unknown-type",
          "wrong-format",
          "wrong-root");

  @Mixin SchemaOptions schemas = new SchemaOptions();

  @Option(
      names = "--from",
      converter = CodecNames.class,
      completionCandidates = CodecNames.class,
      paramLabel = "F",
      order = 10,
      description =
          "The input's encoding. By default it is recognised from the content, but flat,"
              + " flat-packed and canonical cannot be.")
  private @Nullable Codec from;

  @Option(
      names = "--raw",
      order = 13,
      description =
          "Show indices as numbers, and the string table as a list. Raw JSON is the JSON of"
              + " the C++ capnp tool; give --raw to read it too.")
  private boolean raw;

  @Option(
      names = "--expect",
      paramLabel = "NAME[@VERSION]",
      order = 15,
      description = "Accept only this format, or a format that extends it.")
  private String expected = "";

  @Option(
      names = "--understand",
      paramLabel = "NAME[@VERSION]",
      order = 16,
      description =
          "Accept files that need this extension of the format, although the schema does not"
              + " know it.")
  private List<String> understood = new ArrayList<>();

  @Option(
      names = "--salvage",
      order = 17,
      description = "Read a damaged file up to its last complete message, and warn about the rest.")
  private boolean salvage;

  @Mixin private LimitOptions limits = new LimitOptions();
  @Mixin Report report = new Report();

  private @Nullable ProjectFile project;
  private final Map<String, Setup> setups = new HashMap<>();
  private @Nullable Setup current;

  /** Work on one input. */
  interface Use {
    void of(Isoform isoform, Input input) throws IOException;
  }

  /** The schema options for some inputs, and the reading that they set up. */
  private static final class Setup {
    final SchemaOptions schemas;

    /** Names the entry of the project file that gave some of the options; empty if none did. */
    final String origin;

    boolean loaded;
    @Nullable Isoform isoform;

    Setup(SchemaOptions schemas, String origin) {
      this.schemas = schemas;
      this.origin = origin;
    }
  }

  /**
   * Reads the project file or, if there is none, loads the schema. Returns whether that went well.
   */
  boolean prepare() {
    return report.attempt(ProjectFile.NAME, () -> project = ProjectFile.find(Path.of("")))
        && (project != null || isoform(setup(List.of())) != null);
  }

  /** The import folders for the input that is being read. */
  List<Path> imports() {
    return requireNonNull(current).schemas.imports();
  }

  /**
   * Works on an input, once {@link #prepare} has gone well, and reports what goes wrong with it.
   *
   * @param others files whose entry in the project file serves, if the input has none
   */
  boolean read(Console console, String input, Use use, String... others) {
    List<String> files = Stream.concat(Stream.of(input), Stream.of(others)).toList();
    if (!report.attempt(Console.name(input), () -> current = setup(files))) {
      return false;
    }
    Setup setup = requireNonNull(current);
    Isoform isoform = isoform(setup);
    if (isoform == null) {
      return false;
    }
    int before = report.count();
    boolean done =
        report.attempt(Console.name(input), () -> use.of(isoform, input(console, input, null)));
    report.addNote(before, setup.origin, finding -> blamesSchema(finding, setup.schemas));
    return done;
  }

  /** Whether a finding could come from the wrong schema, type or overlay. */
  private static boolean blamesSchema(Finding finding, SchemaOptions schemas) {
    return SCHEMA_CODES.contains(finding.code())
        || (finding.code().equals("unknown-key") && finding.path().isEmpty())
        || schemas.overlays.contains(finding.place().file());
  }

  private Setup setup(List<String> files) {
    ProjectFile.Entry entry = project == null ? null : project.entryFor(files);
    SchemaOptions filled = entry == null ? null : schemas.filledFrom(entry);
    String origin =
        entry == null || filled == null ? "" : " (with options from " + entry.place() + ")";
    return setups.computeIfAbsent(origin, key -> new Setup(filled == null ? schemas : filled, key));
  }

  /** Null where the options are faulty, which is reported the first time. */
  private @Nullable Isoform isoform(Setup setup) {
    if (!setup.loaded) {
      setup.loaded = true;
      int before = report.count();
      report.attempt(
          Objects.requireNonNullElse(setup.schemas.file, "isoform"),
          () -> setup.isoform = load(setup.schemas));
      report.addNote(before, setup.origin, finding -> true);
    }
    return setup.isoform;
  }

  /** A pipe as an input, in the encoding of {@code --from} if that is given. */
  Input live(InputStream pipe, String input) {
    Input live = Input.live(pipe, Console.name(input));
    return from == null ? live : live.withCodec(from);
  }

  /** An input in an encoding of its own or else, if that is given, in that of {@code --from}. */
  Input input(Console console, String input, @Nullable Codec own) {
    Codec codec = own != null ? own : from;
    return codec == null ? console.input(input) : console.input(input).withCodec(codec);
  }

  private @Nullable Isoform load(SchemaOptions chosen) throws IOException {
    Schema schema =
        chosen.file != null
            ? chosen.loadWithoutOverlays(List.of(chosen.file))
            : chosen.namesBuiltIn() ? chosen.loadWithoutOverlays(List.of()) : null;
    Isoform made =
        OverlayNames.apply(
                chosen.overlays, schema == null ? Isoform.withoutSchema() : Isoform.of(schema))
            .withLimits(limits.limits())
            .withRaw(raw)
            .withSalvage(salvage)
            .withExpected(expected)
            .withExtensions(understood)
            .withWarnings(report::add);
    try {
      return schema == null || chosen.type == null ? made : made.withType(chosen.type);
    } catch (IllegalArgumentException e) {
      report.fail(Report.USAGE, "unknown-type", "isoform", String.valueOf(e.getMessage()));
      return null;
    }
  }
}
