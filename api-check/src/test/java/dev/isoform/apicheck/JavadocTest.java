package dev.isoform.apicheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Doclint's "missing" group, without its demand for a tag on each parameter and result. */
class JavadocTest {
  @Test
  void everyPublicTypeAndMemberHasAComment() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String name : PublicPackages.find()) {
      List<Path> files = new ArrayList<>();
      for (Path module : children(Tools.root())) {
        files.addAll(children(module.resolve("src/main/java").resolve(name.replace('.', '/'))));
      }
      files.removeIf(file -> !file.toString().endsWith(".java"));
      assertThat(files).as("the sources of %s", name).isNotEmpty();
      sources.addAll(files);
    }
    assertThat(missingComments(sources)).isEmpty();
  }

  @Test
  void aMissingCommentIsFoundAndAMissingTagIsNot(@TempDir Path folder) throws IOException {
    String source =
        """
        /** A sample. */
        public interface Sample {
          /** Has no tags. */
          int documented(int value) throws Exception;
          void bare();
        }
        """;
    Path file = Files.writeString(folder.resolve("Sample.java"), source);
    assertThat(missingComments(List.of(file))).containsExactly(file + ":5: no comment");
  }

  private static List<String> missingComments(List<Path> sources) throws IOException {
    Locale.setDefault(Locale.ROOT); // Doclint words its findings in the default language.
    var javac = ToolProvider.getSystemJavaCompiler();
    var found = new DiagnosticCollector<JavaFileObject>();
    var options = List.of("-proc:none", "-Xdoclint:missing/protected", "-Xmaxwarns", "100000");
    try (var files = javac.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
      var units = files.getJavaFileObjectsFromPaths(sources);
      ((JavacTask) javac.getTask(null, files, found, options, null, units)).analyze();
    }
    return found.getDiagnostics().stream()
        .filter(each -> !each.getMessage(Locale.ROOT).startsWith("no @"))
        .map(
            each ->
                "%s:%d: %s"
                    .formatted(
                        each.getSource() == null ? "javac" : each.getSource().getName(),
                        each.getLineNumber(),
                        each.getMessage(Locale.ROOT)))
        .toList();
  }

  private static List<Path> children(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }
}
