package dev.isoform.maven;

import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Stage;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks data files, in any encoding, against the schemas and their constraints. */
@Mojo(name = "validate", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class ValidateMojo extends SchemaMojo {
  /** The folder of the data files. */
  @Parameter(property = "isoform.dataDirectory", defaultValue = "${project.basedir}/src/main/data")
  File dataDirectory;

  /** Globs for the files, relative to their folder. Without any, all that are not hidden. */
  @Parameter List<String> includes = List.of();

  /** Globs for files to leave out. */
  @Parameter List<String> excludes = List.of();

  /** One of syntax, required, recommended and all. */
  @Parameter(property = "isoform.level", defaultValue = "all")
  String level;

  /** The format that each file must be or extend, like org.example.x@1. */
  @Parameter @Nullable String expect;

  /** For Maven. */
  public ValidateMojo() {}

  @Override
  void run() throws IOException, MojoFailureException {
    Stage stage = choice(Stage.class, level);
    Schema schema = load();
    Isoform isoform = schema == null ? Isoform.withoutSchema() : Isoform.of(schema);
    if (schema == null) {
      for (String name : overlays) {
        isoform =
            Schema.shippedOverlays().contains(name)
                ? isoform.withOverlay(name)
                : isoform.withOverlay(overlayFile(schemaDirectory.toPath(), name));
      }
    }
    List<Path> files;
    try {
      isoform = type == null ? isoform : isoform.withType(type);
      files = files();
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    if (files.isEmpty()) {
      throw new MojoFailureException(dataDirectory + ": error: no files to validate");
    }
    isoform = expect == null ? isoform : isoform.withExpected(expect);
    List<Finding> findings = new ArrayList<>();
    for (Path file : files) {
      findings.addAll(isoform.validate(file, stage));
    }
    report(findings);
    getLog().info("Validated " + files.size() + (files.size() == 1 ? " file" : " files"));
  }

  private List<Path> files() throws IOException {
    Path folder = dataDirectory.toPath();
    Predicate<Path> wanted = includes.isEmpty() ? any(List.of("**/.**")).negate() : any(includes);
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .map(folder::relativize)
          .filter(wanted.and(any(excludes).negate()))
          .sorted()
          .map(folder::resolve)
          .toList();
    }
  }

  /** As elsewhere in Maven, two stars and a slash also match no folder at all. */
  private Predicate<Path> any(List<String> globs) {
    List<PathMatcher> matchers = new ArrayList<>();
    for (String glob : globs) {
      String pattern = "glob:" + glob.replace("**/", "{**/,}");
      matchers.add(dataDirectory.toPath().getFileSystem().getPathMatcher(pattern));
    }
    return file -> matchers.stream().anyMatch(matcher -> matcher.matches(file));
  }
}
