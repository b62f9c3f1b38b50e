package dev.isoform.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as files: their names, their compression, and what a failure leaves. */
class TableTest {
  @TempDir static Path folder;
  private static Path log;
  private static Isoform isoform;

  @BeforeAll
  static void writeLog() throws IOException {
    log = SampleLog.write(folder);
    isoform = SampleLog.isoform(log);
  }

  @ParameterizedTest
  @CsvSource({
    "a.TSV, TSV",
    "a.ndjson.zst, JSONL",
    "a.b.parquet, PARQUET",
    "a.votable, VOTABLE",
    "a.txt, CSV",
    "a.out, CSV",
    "a.dat, CSV",
    "a.tmp, CSV",
    "a.gz, CSV",
    "a.xlsx/b, CSV"
  })
  void theNameChoosesTheFormat(String name, TableFormat format) {
    assertThat(TableFormat.forName(name)).isEqualTo(format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.xlsx", "a.json", "a.xml.gz", "a.parqet", "a.csv.bz2", "a.zip"})
  void aNameThatPromisesSomethingElseIsRefused(String name) {
    assertThatThrownBy(() -> Table.of(isoform, "").write(log, folder.resolve(name)))
        .isInstanceOfSatisfying(
            IsoformException.class,
            e -> assertThat(e.findings()).extracting(Finding::code).containsExactly("output-name"));
    assertThat(folder.resolve(name)).doesNotExist();
  }

  @Test
  void theNameChoosesTheCompression() throws IOException {
    Path out = folder.resolve("a.tsv.gz");
    Table.of(isoform, "[*]", "t=time", "note").write(log, out);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(out))) {
      assertThat(in).hasContent("t\tnote\n1\t\n18446744073709551615\t'=1+1\n");
    }
  }

  @Test
  void aLossIsAWarningOfTheCaller() throws IOException {
    List<Finding> warnings = new ArrayList<>();
    Table.of(isoform.withWarnings(warnings::add), "").write(log, folder.resolve("a.vot"));
    assertThat(warnings).extracting(Finding::code).containsExactly("table-loss");
  }

  @ParameterizedTest
  @EnumSource
  void damageAfterSomeRowsLeavesTheOldFile(TableFormat format) throws IOException {
    byte[] whole = Files.readAllBytes(log);
    byte[] damaged = Arrays.copyOf(whole, 2 * whole.length - 8);
    System.arraycopy(whole, 0, damaged, whole.length, whole.length - 8);
    Path out = Files.writeString(folder.resolve("old." + format), "old");
    assertThatThrownBy(() -> Table.of(isoform, "[*]").write(Input.of(damaged, "in"), out, format))
        .isInstanceOf(IsoformException.class);
    assertThat(out).hasContent("old");
  }

  @ParameterizedTest
  @EnumSource
  void aFailureToWriteIsAnIoException(TableFormat format) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("no space");
          }
        };
    assertThatThrownBy(() -> Table.of(isoform, "").write(Input.of(log), Output.of(full), format))
        .isInstanceOf(IOException.class)
        .hasMessage("no space");
  }
}
