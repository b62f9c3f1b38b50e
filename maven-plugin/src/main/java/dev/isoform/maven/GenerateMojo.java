package dev.isoform.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.codegen.Generator;
import dev.isoform.schema.Schema;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Generates Java classes, text schemas and reference pages from Cap'n Proto schemas. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateMojo extends SchemaMojo {
  /** Any of bindings, model, xsd, json-schema, docs and imports. */
  @Parameter(defaultValue = "bindings,model")
  List<String> outputs;

  /** The Java package for schemas that do not name one. */
  @Parameter @Nullable String javaPackage;

  /** Whether model classes use the XML mapping in isoform-jaxb, and get no copy of it. */
  @Parameter(defaultValue = "false")
  boolean jaxbLibrary;

  /** Where Java sources go. It becomes a source root. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/isoform")
  File outputDirectory;

  /** Where all other outputs go, each kind in a folder of its name. */
  @Parameter(defaultValue = "${project.build.directory}/isoform")
  File filesDirectory;

  /** Whether the Java sources are for the tests only. */
  @Parameter(defaultValue = "false")
  boolean testSources;

  @Parameter(
      defaultValue = "${project.build.directory}/maven-status/isoform/${mojoExecution.executionId}",
      readonly = true)
  File ledgerFile;

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
  List<Artifact> pluginArtifacts = List.of();

  /** For Maven. */
  public GenerateMojo() {}

  @Override
  void run() throws IOException, MojoFailureException {
    Ledger ledger = new Ledger(ledgerFile.toPath(), project.getBasedir().toPath());
    Schema schema = load();
    if (schema == null) {
      getLog().warn("No schema files in " + schemaDirectory);
      ledger.replace("", Map.of());
      return;
    }
    String inputs = fingerprint(schema);
    if (ledger.current(inputs)) {
      getLog().info("Nothing to generate: the schemas and the options have not changed");
    } else {
      Map<Path, String> files = generate(generator(schema));
      int written = ledger.replace(inputs, files);
      getLog().info("Generated " + files.size() + " files, of which " + written + " changed");
    }
    if (testSources) {
      project.addTestCompileSourceRoot(outputDirectory.getPath());
    } else {
      project.addCompileSourceRoot(outputDirectory.getPath());
    }
  }

  private Generator generator(Schema schema) throws MojoFailureException {
    try {
      Generator generator = Generator.of(schema);
      generator = type == null ? generator : generator.withType(type);
      return javaPackage == null ? generator : generator.withPackage(javaPackage);
    } catch (IllegalArgumentException e) {
      throw misconfigured(String.valueOf(e.getMessage()));
    }
  }

  private Map<Path, String> generate(Generator generator) throws MojoFailureException {
    Map<Path, String> files = new TreeMap<>();
    for (String output : outputs) {
      SortedMap<String, String> generated =
          switch (output) {
            case "bindings" -> generator.bindings();
            case "model" -> (jaxbLibrary ? generator.withJaxbLibrary() : generator).model();
            case "xsd" -> generator.xsd();
            case "json-schema" -> generator.jsonSchema();
            case "docs" -> generator.docs();
            case "imports" -> Generator.imports();
            default ->
                throw misconfigured(
                    "found the output \""
                        + output
                        + "\", expected bindings, model, xsd, json-schema, docs or imports");
          };
      boolean java = output.equals("bindings") || output.equals("model");
      Path folder = java ? outputDirectory.toPath() : filesDirectory.toPath().resolve(output);
      generated.forEach((name, text) -> files.put(folder.resolve(name), text));
    }
    return files;
  }

  private MojoFailureException misconfigured(String message) {
    return new MojoFailureException(project.getFile() + ": error: " + message);
  }

  /** A digest of all that the outputs depend on. Content counts, and not a schema's date. */
  private String fingerprint(Schema schema) {
    List<Object> parts = new ArrayList<>();
    parts.add(Arrays.asList(outputs, type, javaPackage, outputDirectory, filesDirectory));
    parts.add(jaxbLibrary);
    schema.requested().forEach(file -> parts.add(file.id()));
    schema.sources().forEach((name, content) -> parts.add(name + "=" + Ledger.digest(content)));
    // A snapshot of the plugin changes without a new version.
    for (Artifact artifact : pluginArtifacts) {
      parts.add(artifact.getId() + "@" + artifact.getFile().lastModified());
    }
    return Ledger.digest(parts.toString().getBytes(UTF_8));
  }
}
