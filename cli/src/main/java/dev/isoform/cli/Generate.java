package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.codegen.Generator;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Suggestions;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform generate}. No signature names a generator, so other commands load none. */
@Command(
    name = "generate",
    description = "Writes Java classes, an XSD, a JSON Schema or a reference page from a schema.",
    footer = {
      "  isoform generate java -s netlist.capnp -o src --package org.example",
      "  isoform generate xsd -s netlist.capnp -o schemas",
      "  isoform generate json-schema --type Xdi -o schemas",
      "  isoform generate imports -o include"
    })
final class Generate implements Callable<Integer> {
  private static final List<String> KINDS =
      List.of("xsd", "json-schema", "java", "docs", "imports");

  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = {
        "What to write: xsd, json-schema, java (Cap'n Proto bindings and model classes),"
            + " docs (an HTML page), or imports"
            + " (the built-in schema files, for the C++ capnp tool)."
      })
  private String kind = "";

  @Parameters(
      index = "1..*",
      paramLabel = "SCHEMA",
      description = "Schema files, as with --schema.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      order = 10,
      description = "The folder to write into. It is created if needed.")
  private String folder = "";

  @Option(
      names = "--package",
      paramLabel = "P",
      order = 11,
      description = "The Java package for schemas that have no $Java.package.")
  private @Nullable String javaPackage;

  @Option(
      names = "--jaxb-library",
      order = 12,
      description =
          "Make model classes use the isoform-jaxb library. By default they get their own"
              + " copy of its XML mapping code.")
  private boolean jaxbLibrary;

  @Mixin private SchemaOptions schemas = new SchemaOptions();
  @Mixin private Report report = new Report();

  Generate(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (schemas.file != null) {
      files.add(0, schemas.file);
    }
    if (!KINDS.contains(kind)) {
      usage(
          "found \""
              + kind
              + "\", expected one of "
              + String.join(", ", KINDS)
              + Suggestions.hint(kind, KINDS));
    } else if (Console.standard(folder)) {
      usage("generate writes a folder of files, which cannot go to standard output");
    } else if (kind.equals("imports")) {
      report.attempt(folder, () -> write(imports()));
    } else if (files.isEmpty() && !schemas.namesBuiltIn()) {
      usage("generate " + kind + " needs a schema; give one with --schema");
    } else {
      report.attempt(files.isEmpty() ? "isoform" : files.get(0), this::generate);
    }
    return report.finish(console, false);
  }

  private static Map<String, String> imports() throws IOException {
    Map<String, String> imports = new LinkedHashMap<>(Generator.imports());
    imports.putAll(Isoform.builtInSchemaFiles());
    return imports;
  }

  private void generate() throws IOException {
    Generator generator = Generator.of(schemas.load(files));
    String code = "unknown-type";
    try {
      generator = schemas.type == null ? generator : generator.withType(schemas.type);
      code = "usage";
      generator = javaPackage == null ? generator : generator.withPackage(javaPackage);
    } catch (IllegalArgumentException e) {

      report.fail(Report.USAGE, code, "isoform", String.valueOf(e.getMessage()));
      return;
    }
    write(
        switch (kind) {
          case "xsd" -> generator.xsd();
          case "json-schema" -> generator.jsonSchema();
          case "java" -> (jaxbLibrary ? generator.withJaxbLibrary() : generator).java();
          default -> generator.docs();
        });
  }

  private void write(Map<String, String> generated) throws IOException {
    Path base = Path.of(folder).toAbsolutePath();
    makeFolder(base);
    for (Map.Entry<String, String> file : generated.entrySet()) {
      makeFolder(requireNonNull(base.resolve(file.getKey()).getParent()));
      console.writeGenerated(
          Path.of(folder).resolve(file.getKey()).toString(),
          out -> out.write(file.getValue().getBytes(UTF_8)));
    }
  }

  private static void makeFolder(Path path) throws IOException {
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
    } catch (FileAlreadyExistsException e) {
      throw new FileSystemException(e.getFile(), null, "is not a folder");
    }
  }

  private void usage(String message) {
    report.fail(Report.USAGE, "usage", "isoform", message);
  }
}
