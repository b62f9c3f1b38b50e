package dev.isoform.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedTestsTest {
  @TempDir Path root;

  private Path report(String module, String... outcomes) throws IOException {
    Path folder = Files.createDirectories(root.resolve(module + "/target/surefire-reports"));
    return Files.writeString(
        folder.resolve("TEST-a.xml"),
        "<testsuite><testcase>"
            + String.join("</testcase><testcase>", outcomes)
            + "</testcase></testsuite>");
  }

  @Test
  void skippedTestsAreGroupedByReason() throws IOException {
    String aborted =
        "<skipped>org.opentest4j.TestAbortedException: Assumption failed: capnp is missing\n\tat a.B</skipped>";
    report("cli", aborted, "", "<skipped message='set LARGE'/>");
    report("schema", aborted);
    assertThat(SkippedTests.summary(root, 0))
        .isEqualTo(
            """
            Tests that were skipped, and why:
                2  capnp is missing
                   in cli, schema
                1  set LARGE
                   in cli
            """);
  }

  @Test
  void reportsOfAnEarlierBuildDoNotCount() throws IOException {
    Files.setLastModifiedTime(
        report("old", "<skipped message='then'/>"), FileTime.fromMillis(1000));
    assertThat(SkippedTests.summary(root, 5000)).isEmpty();
    report("new", "");
    assertThat(SkippedTests.summary(root, 5000)).isEqualTo("No test was skipped.\n");
  }
}
