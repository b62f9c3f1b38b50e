package dev.isoform.maven;

import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What every goal has: the project's schemas, and findings reported with file and line. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class SchemaMojo extends AbstractMojo {
  /** The folder of the schema files. Absolute imports are looked for here first. */
  @Parameter(defaultValue = "${project.basedir}/src/main/capnp")
  File schemaDirectory;

  /** The schema files, relative to their folder. Without any, each .capnp file below it. */
  @Parameter List<String> schemas = List.of();

  /** More folders in which to look for absolute imports. */
  @Parameter List<File> importDirectories = List.of();

  /**
   * Overlays for the schemas, in order: a shipped one's name, or a file. A relative path is looked
   * for in the schemas' folder, then in the project's.
   */
  @Parameter List<String> overlays = List.of();

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  File projectDirectory = new File("");

  /** The root type, where the schema does not make it evident. */
  @Parameter @Nullable String type;

  /** Does nothing. */
  @Parameter(property = "isoform.skip", defaultValue = "false")
  boolean skip;

  /** Does the goal's work. */
  abstract void run() throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    try {
      run();
    } catch (IsoformException e) {
      for (Finding finding : e.findings()) {
        if (finding.severity() == Finding.Severity.ERROR) {
          getLog().error(finding.toString());
        } else {
          getLog().warn(finding.toString());
        }
      }
      throw new MojoFailureException("Isoform found errors:\n" + e.getMessage());
    } catch (NoSuchFileException e) {
      throw new MojoFailureException(e.getFile() + ": error: no such file", e);
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot read or write a file: " + e, e);
    }
  }

  /** Fails the goal if there is an error, and otherwise logs the warnings. */
  final void report(List<Finding> findings) {
    if (findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
      throw new IsoformException(findings);
    }
    findings.forEach(finding -> getLog().warn(finding.toString()));
  }

  /** The constant that a parameter names, in any letter case. */
  static <E extends Enum<E>> E choice(Class<E> type, String name) throws MojoFailureException {
    try {
      return Enum.valueOf(type, name.strip().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      String known = List.of(type.getEnumConstants()).toString().toLowerCase(Locale.ROOT);
      throw new MojoFailureException("found \"" + name + "\", expected one of " + known, e);
    }
  }

  /** All the schema files, compiled together; null where there are none. */
  final @Nullable Schema load() throws IOException {
    return load(schemaDirectory.toPath(), schemas, overlays);
  }

  /** These files of a folder or, without any, all its schemas; null where there are none. */
  final @Nullable Schema load(Path folder, List<String> names, List<String> overlayNames)
      throws IOException {
    List<Path> files = names.stream().map(folder::resolve).toList();
    if (files.isEmpty() && Files.isDirectory(folder)) {
      try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
        files =
            all.filter(file -> file.toString().endsWith(".capnp") && Files.isRegularFile(file))
                .sorted()
                .toList();
      }
    }
    List<Path> imports = new ArrayList<>(List.of(folder));
    importDirectories.forEach(more -> imports.add(more.toPath()));
    if (files.isEmpty()) {
      return null;
    }
    Schema schema = Schema.load(files, imports);
    for (String name : overlayNames) {
      schema =
          Schema.shippedOverlays().contains(name)
              ? schema.withOverlay(name)
              : schema.withOverlay(overlayFile(folder, name));
    }
    return schema;
  }

  /** The overlay file for the schemas of a folder, which may have a copy of its own. */
  final Path overlayFile(Path folder, String name) {
    return Stream.of(folder, schemaDirectory.toPath(), projectDirectory.toPath())
        .map(base -> base.resolve(name))
        .filter(Files::exists)
        .findFirst()
        .orElse(schemaDirectory.toPath().resolve(name));
  }
}
