package dev.isoform.cli;

import static java.util.Objects.requireNonNull;

import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that find a schema and its root type. */
final class SchemaOptions {
  @Option(
      names = {"-s", "--schema"},
      paramLabel = "FILE",
      order = 1,
      description = "The Cap'n Proto schema (a .capnp file).")
  @Nullable String file;

  @Option(
      names = {"-t", "--type"},
      paramLabel = "NAME",
      order = 2,
      description =
          "The type of the root: a struct, an alias, or a generic like 'Box(Note)'. Needed"
              + " only if Isoform cannot tell it from the schema or the input. A built-in type,"
              + " like Xdi, needs no --schema.")
  @Nullable String type;

  @Option(
      names = {"-I", "--import-path"},
      paramLabel = "DIR",
      order = 3,
      description = "A folder to search for schema imports that start with /.")
  List<String> imports = new ArrayList<>();

  @Option(
      names = "--overlay",
      paramLabel = "FILE|NAME",
      order = 3,
      description =
          "Add annotations to the schema: a YAML file, or fpga-interchange, which comes with"
              + " Isoform.")
  List<String> overlays = new ArrayList<>();

  /** These options, with each one that is not given taken from an entry; null if that adds none. */
  @Nullable SchemaOptions filledFrom(ProjectFile.Entry entry) {
    SchemaOptions filled = new SchemaOptions();
    filled.file = file != null ? file : entry.schema();
    filled.type = type != null ? type : entry.type();
    filled.imports = imports.isEmpty() ? entry.imports() : imports;
    filled.overlays = overlays.isEmpty() ? entry.overlays() : overlays;
    return filled.values().equals(values()) ? null : filled;
  }

  private List<Object> values() {
    return List.of(Optional.ofNullable(file), Optional.ofNullable(type), imports, overlays);
  }

  /** Whether --type names a built-in format, and --schema is not given. */
  boolean namesBuiltIn() {
    return file == null && type != null && Isoform.builtInSchema(type).isPresent();
  }

  /** Compiles the files or, if there are none, the built-in format's schema. */
  Schema load(List<String> files) throws IOException {
    return OverlayNames.apply(overlays, loadWithoutOverlays(files));
  }

  Schema loadWithoutOverlays(List<String> files) throws IOException {
    if (files.isEmpty() && namesBuiltIn()) {
      String typed = requireNonNull(type);
      Schema schema = Isoform.builtInSchema(typed).orElseThrow();
      type =
          schema.requested().get(0).nested().stream()
              .map(Declaration::name)
              .filter(typed::equalsIgnoreCase)
              .findFirst()
              .orElseThrow();
      return schema;
    }
    return Schema.load(paths(files), paths(imports));
  }

  List<Path> imports() {
    return paths(imports);
  }

  private static List<Path> paths(List<String> names) {
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(Path.of(name));
    }
    return paths;
  }
}
