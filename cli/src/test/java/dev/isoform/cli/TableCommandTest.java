package dev.isoform.cli;

import static dev.isoform.cli.Cli.NOTHING;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The arguments of {@code isoform table}. */
class TableCommandTest {
  @Test
  void outerAxisOfAScanIsReportedAsLeftOut() throws IOException {
    String flat = Files.readString(Tools.root().resolve("examples/copper.xdi"));
    String scan = flat.replaceFirst("\n", "\n# Outer.name: angle\n# Outer.value: 1\n");
    assertThat(Cli.attempt(flat.getBytes(UTF_8), "table", "-").err).isEmpty();
    assertThat(Cli.attempt(scan.getBytes(UTF_8), "table", "-").err)
        .contains("warning: a table cannot hold the outer axis");
  }

  private static final Path COPPER = Tools.root().resolve("examples/copper.xdi");

  @TempDir Path folder;

  @Test
  void csvGoesToStandardOutputByDefault() throws IOException {
    assertThat(Cli.run(Files.readAllBytes(COPPER), "table", "-"))
        .asString()
        .startsWith("energy,i0,itrans\n8960.0,120400.0,98210.25\n");
  }

  @Test
  void parquetIsTheSameOnStandardOutputAsInAFile() {
    Path out = folder.resolve("a.parquet");
    Cli.run(NOTHING, "table", COPPER, "-o", out);
    assertThat(out).hasBinaryContent(Cli.run(NOTHING, "table", COPPER, "--to", "parquet"));
  }

  @Test
  void aNameOfAnotherFormatIsWrongUsageUnlessTheFormatIsGiven() {
    Path out = folder.resolve("a.xml");
    Cli refused = Cli.attempt(NOTHING, "table", COPPER, "-o", out);
    assertThat(refused.exit).isEqualTo(2);
    assertThat(refused.err).contains(".vot", "--to");
    Cli.run(NOTHING, "table", COPPER, "-o", out, "--to", "votable");
    assertThat(out).content().contains("<VOTABLE");
  }

  @Test
  void theTableCannotReplaceItsInput() throws IOException {
    Path in = Files.copy(COPPER, folder.resolve("scan"));
    assertThat(Cli.attempt(NOTHING, "table", in, "-o", in).exit).isEqualTo(2);
    assertThat(in).hasSameBinaryContentAs(COPPER);
  }
}
