package dev.isoform.cli;

import static dev.isoform.cli.Cli.NOTHING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The arguments of {@code isoform table}. */
class TableCommandTest {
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
