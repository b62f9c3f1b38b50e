package dev.isoform.apicheck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** japicmp compares classes, and does not see what a module exports. */
class ExportsTest {
  @Test
  void everyReleasedPackageIsStillExported() throws IOException {
    Path stubs = Tools.root().resolve("api-check/src/release/java");
    try (Stream<Path> files = Files.walk(stubs)) {
      List<String> released =
          files
              .filter(file -> file.toString().endsWith(".java"))
              .map(file -> stubs.relativize(file.getParent()).toString())
              .map(folder -> folder.replace(File.separatorChar, '.'))
              .distinct()
              .toList();
      assertThat(released).isNotEmpty().isSubsetOf(PublicPackages.find());
    }
  }
}
