package dev.isoform.cli;

import dev.isoform.runtime.Compatibility;
import dev.isoform.runtime.Compatibility.Aspect;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform compat}. */
@Command(
    name = "compat",
    description = "Checks whether files written with an old schema can be read with a new one.",
    footer = {
      "  isoform compat v1/netlist.capnp netlist.capnp",
      "  isoform compat v1/netlist.capnp netlist.capnp --for binary,text,java",
      "  isoform compat old.capnp new.capnp -t Design --new-type Netlist --for binary",
      "  isoform compat embeds-its-schema.bin netlist.capnp --report json"
    })
final class Compat implements Callable<Integer> {
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "The old schema, or a file whose envelope embeds it.")
  private String old = "";

  @Parameters(
      index = "1",
      paramLabel = "NEW",
      description = "The new schema, or a file whose envelope embeds it.")
  private String now = "";

  @Option(
      names = "--for",
      paramLabel = "WHAT",
      split = ",",
      order = 1,
      description =
          "What must keep working: binary (Cap'n Proto files), text (XML, JSON and YAML"
              + " files) or java (generated code). Default: binary,text.")
  private List<Aspect> aspects = new ArrayList<>();

  @Option(
      names = {"-t", "--type"},
      paramLabel = "NAME",
      order = 2,
      description = "Check only this root type and the types that it uses.")
  private @Nullable String type;

  @Option(
      names = "--new-type",
      paramLabel = "NAME",
      order = 3,
      description = "The name of the root type in NEW, if it was renamed.")
  private @Nullable String newType;

  @Option(
      names = {"-I", "--import-path"},
      paramLabel = "DIR",
      order = 4,
      description = "A folder to search for schema imports that start with /.")
  private List<String> imports = new ArrayList<>();

  @Option(
      names = "--old-import-path",
      paramLabel = "DIR",
      order = 5,
      description = "An import folder for OLD only. It is searched first.")
  private List<String> oldImports = new ArrayList<>();

  @Option(
      names = "--overlay",
      paramLabel = "FILE|NAME",
      order = 6,
      description = "An overlay (a YAML file of extra annotations) for both schemas.")
  private List<String> overlays = new ArrayList<>();

  @Option(
      names = "--old-overlay",
      paramLabel = "FILE|NAME",
      order = 7,
      description = "An overlay for OLD only, applied after --overlay.")
  private List<String> oldOverlays = new ArrayList<>();

  @Option(
      names = "--new-overlay",
      paramLabel = "FILE|NAME",
      order = 8,
      description = "An overlay for NEW only, applied after --overlay.")
  private List<String> newOverlays = new ArrayList<>();

  @Mixin private Report report = new Report();

  Compat(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Set<Aspect> wanted =
        aspects.isEmpty() ? EnumSet.of(Aspect.BINARY, Aspect.TEXT) : EnumSet.copyOf(aspects);
    List<Schema> schemas = new ArrayList<>();
    List<String> both = Stream.concat(oldImports.stream(), imports.stream()).toList();
    if (type == null && newType != null) {
      report.fail(Report.USAGE, "usage", "isoform", "--new-type needs --type");
    } else {
      report.attempt(old, () -> schemas.add(overlaid(load(old, both), oldOverlays)));
      report.attempt(now, () -> schemas.add(overlaid(load(now, imports), newOverlays)));
    }
    List<Finding> findings = new ArrayList<>();
    boolean judged =
        schemas.size() == 2
            && report.attempt(now, () -> judge(schemas.get(0), schemas.get(1), wanted, findings));
    findings.forEach(report::add);
    int status = report.finish(console, false);
    if (judged && status != Report.USAGE && report.forPeople()) {
      wanted.forEach(aspect -> console.text.println(verdict(aspect, findings)));
    }
    return status;
  }

  private Schema overlaid(Schema schema, List<String> own) throws IOException {
    return OverlayNames.apply(own, OverlayNames.apply(overlays, schema));
  }

  private void judge(Schema before, Schema after, Set<Aspect> wanted, List<Finding> findings) {
    if (type == null) {
      findings.addAll(Compatibility.check(before, after, wanted));
      return;
    }
    try {
      String renamed = Objects.requireNonNullElse(newType, type);
      findings.addAll(Compatibility.check(before, type, after, renamed, wanted));
    } catch (IllegalArgumentException e) {
      report.fail(Report.USAGE, "unknown-type", "isoform", String.valueOf(e.getMessage()));
    }
  }

  /** The message of a break starts "breaks binary and text:", or the like. */
  private static String verdict(Aspect aspect, List<Finding> findings) {
    String name = aspect.name().toLowerCase(Locale.ROOT);
    long breaks =
        findings.stream()
            .map(finding -> finding.message().replaceFirst(":.*", "").toLowerCase(Locale.ROOT))
            .filter(lead -> lead.startsWith("breaks ") && lead.contains(name))
            .count();
    return name
        + ": "
        + (breaks == 0 ? "compatible" : breaks + " breaking change" + (breaks == 1 ? "" : "s"));
  }

  private static Schema load(String name, List<String> folders) throws IOException {
    Path file = Path.of(name);
    Schema embedded = name.endsWith(".capnp") || !Files.isRegularFile(file) ? null : embedded(file);
    return embedded != null
        ? embedded
        : Schema.load(List.of(file), folders.stream().map(Path::of).toList());
  }

  /** Null where the file is a schema under another name. */
  private static @Nullable Schema embedded(Path file) throws IOException {
    try {
      String message = "found data with no embedded schema, expected a schema";
      return Isoform.withoutSchema()
          .inspect(Input.of(file))
          .schema()
          .orElseThrow(
              () ->
                  new IsoformException(
                      Finding.error("needs-schema", Place.of(file.toString()), message)));
    } catch (IsoformException e) {
      if (declaresId(file) || isCompiledSchema(file)) {
        return null;
      }
      throw e;
    }
  }

  private static boolean isCompiledSchema(Path file) {
    try {
      Schema.load(file);
      return true;
    } catch (IsoformException e) {
      return e.findings().get(0).code().equals("bad-compiled-schema");
    } catch (IOException tooLarge) {
      return false;
    }
  }

  /** Every schema declares its file's id. */
  private static boolean declaresId(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1 << 20), StandardCharsets.ISO_8859_1)
          .replace("\0", "")
          .contains("@0x");
    }
  }
}
