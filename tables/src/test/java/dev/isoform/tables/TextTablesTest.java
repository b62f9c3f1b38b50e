package dev.isoform.tables;

import static dev.isoform.runtime.ColumnType.DATA;
import static dev.isoform.runtime.ColumnType.FLOAT32;
import static dev.isoform.runtime.ColumnType.FLOAT64;
import static dev.isoform.runtime.ColumnType.INT8;
import static dev.isoform.runtime.ColumnType.LIST;
import static dev.isoform.runtime.ColumnType.TEXT;
import static dev.isoform.runtime.ColumnType.UINT64;
import static dev.isoform.tables.TableFormat.CSV;
import static dev.isoform.tables.TableFormat.JSONL;
import static dev.isoform.tables.TableFormat.TSV;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.tables.csv.FormulaGuard;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact text of CSV, TSV and JSON Lines, and what they say that they lose. */
class TextTablesTest {
  private final ColumnsInMemory table = new ColumnsInMemory();

  @Test
  void textThatLooksLikeAFormulaIsGuardedButNumbersAreNot() throws IOException {
    table
        .with("-name", TEXT, "=1+1", "-5")
        .with("n", INT8, -5, 0)
        .with("x", FLOAT64, -0.5, Double.NEGATIVE_INFINITY)
        .with("data", DATA, new byte[] {-8}, null);
    assertThat(table.text(CSV))
        .isEqualTo("'-name,n,x,data\n'=1+1,-5,-0.5,'+A==\n'-5,0,-Infinity,\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=a", "+a", "-a", "@a", "\ta", "\ra", "'a", "'", "'=a"})
  void aGuardComesOffAgain(String text) {
    assertThat(FormulaGuard.guard(text)).isEqualTo("'" + text);
    assertThat(FormulaGuard.unguard("'" + text)).isEqualTo(text);
  }

  @Test
  void anApostropheThatGuardsNothingIsText() {
    assertThat(FormulaGuard.unguard("'tis")).isEqualTo("'tis");
  }

  @Test
  void emptyTextIsQuotedAndNullIsNot() throws IOException {
    table.with("a", TEXT, "", null).with("b", TEXT, null, "");
    assertThat(table.text(TSV)).isEqualTo("a\tb\n\"\"\t\n\t\"\"\n");
    assertThat(table.warnings).isEmpty();
  }

  @Test
  void anySeparatorAndOuterSpacesAreQuoted() throws IOException {
    table.with("a;b", TEXT, "x;=1", " ", "x\ty", "x,y", "x \"y\"\nz", "x y");
    assertThat(table.text(CSV))
        .isEqualTo(table.text(TSV))
        .isEqualTo("\"a;b\"\n\"x;=1\"\n\" \"\n\"x\ty\"\n\"x,y\"\n\"x \"\"y\"\"\nz\"\nx y\n");
  }

  @Test
  void aRowOfOneNullIsNotAnEmptyLine() throws IOException {
    assertThat(table.with("a", TEXT, null, null).text(CSV)).isEqualTo("a\n\"\"\n\"\"\n");
    assertThat(table.warnings).singleElement().asString().contains("like empty text");
  }

  @Test
  void jsonLinesNestListsAndQuoteOnlyWhatJsonHasNoNumberFor() throws IOException {
    table
        .with("n", UINT64, -1L, null)
        .with("x", FLOAT32, Float.NaN, 0.1f)
        .with("list", LIST, "[1,[2]]", "[]")
        .with("\"", TEXT, "=1\n", "");
    assertThat(table.text(JSONL))
        .isEqualTo(
            """
            {"n":18446744073709551615,"x":"NaN","list":[1,[2]],"\\"":"=1\\n"}
            {"n":null,"x":0.1,"list":[],"\\"":""}
            """);
    assertThat(table.warnings).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "TSV", "JSONL"})
  void aLostNanPayloadIsReportedOnce(TableFormat format) throws IOException {
    double odd = Double.longBitsToDouble(0x7ff8000000000123L);
    table.with("odd", FLOAT64, odd, odd).with("plain", FLOAT64, Double.NaN, 1.0).bytes(format);
    assertThat(table.warnings).singleElement().asString().contains("\"odd\"", "payload");
  }

  @ParameterizedTest
  @EnumSource
  void textThatIsNotUtf8IsReportedOnce(TableFormat format) throws IOException {
    byte[] bad = {'a', -1};
    table.with("bad", TEXT, bad, bad).with("good", TEXT, "\ufffd", "a").bytes(format);
    assertThat(table.warnings).singleElement().asString().contains("\"bad\"", "not UTF-8");
  }
}
