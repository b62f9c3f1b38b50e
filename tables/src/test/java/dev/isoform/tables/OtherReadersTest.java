package dev.isoform.tables;

import static dev.isoform.runtime.ColumnType.BOOL;
import static dev.isoform.runtime.ColumnType.DATA;
import static dev.isoform.runtime.ColumnType.FLOAT32;
import static dev.isoform.runtime.ColumnType.FLOAT64;
import static dev.isoform.runtime.ColumnType.INT16;
import static dev.isoform.runtime.ColumnType.INT32;
import static dev.isoform.runtime.ColumnType.INT64;
import static dev.isoform.runtime.ColumnType.INT8;
import static dev.isoform.runtime.ColumnType.LIST;
import static dev.isoform.runtime.ColumnType.TEXT;
import static dev.isoform.runtime.ColumnType.UINT16;
import static dev.isoform.runtime.ColumnType.UINT32;
import static dev.isoform.runtime.ColumnType.UINT64;
import static dev.isoform.runtime.ColumnType.UINT8;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Isoform;
import dev.isoform.tables.source.Heading;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What pyarrow, DuckDB and astropy see in our tables. One Python process reads them all. */
class OtherReadersTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeAndRead() throws IOException {
    write(allTypes(), "types.parquet", "types.vot", "types.csv", "types.tsv", "types.jsonl");
    write(new ColumnsInMemory().with("n", INT8, 1, null, 3), "single.csv");
    write(new ColumnsInMemory().with("n", UINT64), "empty.parquet", "empty.vot");
    List<Double> four =
        List.of(Double.NaN, Double.longBitsToDouble(0x7ff8000000000123L), 0.0, -0.0);
    Object[] repeats = nCopies(100, four).stream().flatMap(List::stream).toArray();
    write(new ColumnsInMemory().with("x", FLOAT64, repeats), "repeats.parquet");
    write(awkwardHeadings(), "headings.parquet", "headings.vot");
    ColumnsInMemory units = new ColumnsInMemory();
    for (String unit :
        "eV,degrees,counts,m/s^2,kg m/s,1/\u00c5,\u00b5A,%,k\u03a9,\u00b0C,steps/s,a.u."
            .split(",", -1)) {
      units.with(new Heading("u" + units.headings().size(), INT16, unit, ""), 1);
    }
    write(units, "units.vot");
    Path log = SampleLog.write(Files.createDirectory(folder.resolve("input")));
    Path spectrum = Tools.root().resolve("examples/copper.xdi");
    for (String extension : List.of(".parquet", ".vot")) {
      Table.of(SampleLog.isoform(log), "").write(log, folder.resolve("log" + extension));
      Table.of(Isoform.withoutSchema(), "").write(spectrum, folder.resolve("copper" + extension));
    }

    Path python = Tools.root().resolve("target/venv/bin/python");
    Path script = Tools.root().resolve("tables/src/test/python/read_tables.py");
    Tools.Result result = Tools.attempt(folder, new byte[0], python, "-B", script);
    Tools.require(!result.err.contains("ModuleNotFoundError"), "pyarrow, DuckDB or astropy");
    assertThat(result.exit).as(result.err).isZero();
  }

  private static ColumnsInMemory allTypes() {
    return new ColumnsInMemory()
        .with("bool", BOOL, true, false, null)
        .with("i8", INT8, -128, 127, null)
        .with("i16", INT16, -32768, 32767, null)
        .with("i32", INT32, Integer.MIN_VALUE, Integer.MAX_VALUE, null)
        .with("i64", INT64, Long.MIN_VALUE, Long.MAX_VALUE, null)
        .with("u8", UINT8, 0, 255, null)
        .with("u16", UINT16, 0, 65535, null)
        .with("u32", UINT32, 0, 0xffffffffL, null)
        .with("time", UINT64, 0, Long.MAX_VALUE, null)
        .with("u64", UINT64, 1, -1L, null)
        .with("f32", FLOAT32, 0.1f, -0.0f, null)
        .with("f64", FLOAT64, Double.MIN_VALUE, Double.NEGATIVE_INFINITY, null)
        .with("nan32", FLOAT32, Float.NaN, Float.intBitsToFloat(0xffc00123), Float.NaN)
        .with("nan64", FLOAT64, Double.NaN, Double.longBitsToDouble(0x7ff8000000000123L), 1.0)
        .with("text", TEXT, " <b>&\",\u00e9\ud83d\ude00\u0001\r\n", "", null)
        .with("data", DATA, new byte[] {0, -1}, new byte[0], null)
        .with("list", LIST, "[1,2]", "[]", null);
  }

  private static ColumnsInMemory awkwardHeadings() {
    return new ColumnsInMemory()
        .with(new Heading("a.b[0]", INT16, "eV", "<b>R&D</b> ]]> \u00e9\nmore"), 1)
        .with(new Heading("/x", INT16, "\"><x", "bell\u0007"), 2)
        .with("_x", INT16, 3)
        .with("_x_2", INT16, 4)
        .with("<\u00b5>\n", INT16, 5);
  }

  private static void write(ColumnsInMemory table, String... names) throws IOException {
    for (String name : names) {
      Files.write(folder.resolve(name), table.bytes(TableFormat.forName(name)));
    }
  }

  /** A line for each column: its name, type, unit and description, and its values. */
  private static String seen(String reader, String file) throws IOException {
    return Files.readString(folder.resolve(file + "." + reader));
  }

  @Test
  void pyarrowReadsEachTypeAndTheBitsOfFloats() throws IOException {
    assertThat(seen("pyarrow", "types.parquet"))
        .isEqualTo(
            """
            bool (bool): True, False, None
            i8 (int8): -128, 127, None
            i16 (int16): -32768, 32767, None
            i32 (int32): -2147483648, 2147483647, None
            i64 (int64): -9223372036854775808, 9223372036854775807, None
            u8 (uint8): 0, 255, None
            u16 (uint16): 0, 65535, None
            u32 (uint32): 0, 4294967295, None
            time (uint64): 0, 9223372036854775807, None
            u64 (uint64): 1, 18446744073709551615, None
            f32 (float): 0.1, -0.0, None
            f64 (double): 5e-324, -inf, None
            nan32 (float): nan:7fc00000, nan:ffc00123, nan:7fc00000
            nan64 (double): nan:7ff8000000000000, nan:7ff8000000000123, 1.0
            text (string): ' <b>&",\\xe9\\U0001f600\\x01\\r\\n', '', None
            data (binary): b'\\x00\\xff', b'', None
            list (extension<arrow.json>): '[1,2]', '[]', None
            """);
  }

  @Test
  void duckDbReadsEachTypeOfParquet() throws IOException {
    assertThat(seen("duckdb", "types.parquet"))
        .isEqualTo(
            """
            bool (BOOLEAN): True, False, None
            i8 (TINYINT): -128, 127, None
            i16 (SMALLINT): -32768, 32767, None
            i32 (INTEGER): -2147483648, 2147483647, None
            i64 (BIGINT): -9223372036854775808, 9223372036854775807, None
            u8 (UTINYINT): 0, 255, None
            u16 (USMALLINT): 0, 65535, None
            u32 (UINTEGER): 0, 4294967295, None
            time (UBIGINT): 0, 9223372036854775807, None
            u64 (UBIGINT): 1, 18446744073709551615, None
            f32 (FLOAT): 0.10000000149011612, -0.0, None
            f64 (DOUBLE): 5e-324, -inf, None
            nan32 (FLOAT): nan, nan, nan
            nan64 (DOUBLE): nan, nan, 1.0
            text (VARCHAR): ' <b>&",\\xe9\\U0001f600\\x01\\r\\n', '', None
            data (BLOB): b'\\x00\\xff', b'', None
            list (JSON): '[1,2]', '[]', None
            """);
  }

  @Test
  void astropyReadsEachTypeWidenedSoThatNoValueChanges() throws IOException {
    assertThat(seen("astropy", "types.vot"))
        .isEqualTo(
            """
            bool (boolean): True, False, None
            i8 (short): -128, 127, None
            i16 (short): -32768, 32767, None
            i32 (int): -2147483648, 2147483647, None
            i64 (long): -9223372036854775808, 9223372036854775807, None
            u8 (unsignedByte): 0, 255, None
            u16 (int): 0, 65535, None
            u32 (long): 0, 4294967295, None
            time (long): 0, 9223372036854775807, None
            u64 (char): '1', '18446744073709551615', ''
            f32 (float): 0.1, -0.0, nan:7fc00000
            f64 (double): 5e-324, -inf, nan:7ff8000000000000
            nan32 (float): nan:7fc00000, nan:ffc00123, nan:7fc00000
            nan64 (double): nan:7ff8000000000000, nan:7ff8000000000123, 1.0
            text (unicodeChar): ' <b>&",\\xe9\\U0001f600\\x01\\r\\n', '', ''
            data (unsignedByte): [0, 255], [], None
            list (unicodeChar): '[1,2]', '[]', ''
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"types.csv", "types.tsv", "types.jsonl"})
  void duckDbReadsExactNumbersFromText(String file) throws IOException {
    assertThat(seen("duckdb", file))
        .contains(
            ": -9223372036854775808, 9223372036854775807, None\n",
            ": 1, 18446744073709551615, None\n",
            "bool (BOOLEAN): True, False, None\n",
            "f32 (DOUBLE): 0.1, -0.0, None\n",
            "text (VARCHAR): ' <b>&\",\\xe9\\U0001f600\\x01\\r\\n', ");
  }

  @Test
  void aLogFromTheCapnpToolKeepsItsTypesAndDocComments() throws IOException {
    assertThat(seen("pyarrow", "log.parquet"))
        .isEqualTo(
            """
            time (uint64 Nanoseconds since <boot>.): 1, 18446744073709551615
            level (string): 'info', 'error'
            speed (float): 0.1, None
            note (string): None, '=1+1'
            """);
    assertThat(seen("astropy", "log.vot"))
        .startsWith("time (char Nanoseconds since <boot>.): '1', '18446744073709551615'\n");
  }

  @ParameterizedTest
  @CsvSource({"pyarrow, copper.parquet", "duckdb, copper.parquet", "astropy, copper.vot"})
  void aSpectrumKeepsItsUnits(String reader, String file) throws IOException {
    assertThat(seen(reader, file))
        .startsWithIgnoringCase("energy (double eV): 8960.0, 8980.0, 9000.0")
        .containsIgnoringCase("\nitrans (double): 98210.25, 61377.5, 30112.75");
  }

  @Test
  void aRowOfOneNullIsStillARow() throws IOException {
    assertThat(seen("duckdb", "single.csv")).isEqualTo("n (BIGINT): 1, None, 3\n");
  }

  @Test
  void aTableWithNoRowsKeepsItsColumns() throws IOException {
    assertThat(seen("pyarrow", "empty.parquet")).isEqualTo("n (uint64): \n");
    assertThat(seen("astropy", "empty.vot")).isEqualTo("n (long): \n");
  }

  @Test
  void nanPayloadsSurviveParquetsDictionary() throws IOException {
    assertThat(seen("pyarrow", "repeats.parquet"))
        .isEqualTo(
            "x (double): "
                + String.join(
                    ", ", nCopies(100, "nan:7ff8000000000000, nan:7ff8000000000123, 0.0, -0.0"))
                + "\n");
  }

  @Test
  void parquetKeepsNamesUnitsAndDescriptions() throws IOException {
    assertThat(seen("pyarrow", "headings.parquet"))
        .isEqualTo(
            """
            a.b[0] (int16 eV <b>R&D</b> ]]> \\xe9\\nmore): 1
            /x (int16 "><x bell\\x07): 2
            _x (int16): 3
            _x_2 (int16): 4
            <\\xb5>\\n (int16): 5
            """);
    assertThat(seen("duckdb", "headings.parquet"))
        .isEqualTo(seen("pyarrow", "headings.parquet").replace("int16", "SMALLINT"));
  }

  @Test
  void markupInAVoTablesHeadingsStaysText() throws IOException {
    assertThat(seen("astropy", "headings.vot"))
        .isEqualTo(
            """
            a.b[0] (short eV <b>R&D</b> ]]> \\xe9\\nmore): 1
            /x (short bell\\ufffd\\nUnit: "><x): 2
            _x (short): 3
            _x_2 (short): 4
            <\\xb5>_ (short): 5
            """);
  }

  @Test
  void astropyUnderstandsTheUnits() throws IOException {
    assertThat(seen("astropy", "units.vot"))
        .isEqualTo(
            """
            u0 (short eV): 1
            u1 (short deg): 1
            u2 (short ct): 1
            u3 (short m / s2): 1
            u4 (short kg m / s): 1
            u5 (short 1e+10 / m): 1
            u6 (short uA): 1
            u7 (short 0.01): 1
            u8 (short kOhm): 1
            u9 (short degC): 1
            u10 (short steps / s): 1
            u11 (short Unit: a.u.): 1
            """);
  }
}
