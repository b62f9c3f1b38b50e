package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.runtime.Column;
import dev.isoform.runtime.ColumnType;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Query;
import dev.isoform.runtime.Row;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wildcard paths over whole files, from Java and with {@code get --value}. */
class QueryTest {
  private static final Format FORMAT =
      Format.of(
          """
          struct Root {
            time @0 :UInt64;  # Since the start.
            union { idle @1 :Void; car @2 :Car; note @3 :Text; }
          }
          struct Car {
            speed @0 :Float32 = 1.5;
            owner @1 :Text = "nobody";
            wheels @2 :List(Int8);
            load @3 :Iso.Quantity $Iso.units(["kg"]);  # With the driver.
            id @4 :Data;
          }
          """);
  private static byte[] log;

  @BeforeAll
  static void encodeLog() {
    log =
        FORMAT.message(
            """
          (time = 1, car = (speed = 0.1, wheels = [-1, 2], load = (value = 80, unit = "kg")))
          (time = 2, note = "two\\nlines")
          (time = 18446744073709551615, car = (owner = "=me", id = "\\xff"))
          (time = 4, idle = void)
          """);
  }

  private static Cli values(byte[] input, String path, Object... options) {
    return Cli.attempt(input, "get", "-", path, "--value", "-s", FORMAT.file, options);
  }

  private static Isoform isoform() throws IOException {
    return Isoform.of(Schema.load(FORMAT.file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [*].time                | 1;2;18446744073709551615;4;
          [1:3].time              | 2;18446744073709551615;
          [*].car.speed           | 0.1;1.5;
          [*].car.owner           | nobody;=me;
          [*].car.id              | ;/w==;
          [*].car.wheels          | [-1,2];;
          [*].car.wheels[*]       | -1;2;
          [*][car.owner==me].time | 18446744073709551615;
          ..value                 | 80;
          [1].note                | two;lines;
          [*].note                | "two\\nlines";
          """)
  void valuesAreBareInEveryEncoding(String path, String lines) {
    for (String encoding : List.of("binary", "packed", "xml", "json", "yaml")) {
      Cli result = values(FORMAT.convert(log, encoding), path);
      assertThat(result.err).isEmpty();
      assertThat(new String(result.out, UTF_8).replace('\n', ';')).as(encoding).isEqualTo(lines);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time      | for all of them, [*].time
          [4].time  | the last message is [3]
          [1].car   | the union holds note
          """)
  void pathWithNoWildcardMustLeadToAValue(String path, String error) {
    assertThat(values(log, path).refusal()).contains(error);
  }

  @Test
  void rawValuesAreNumbersEvenWhereTheInputHasNames() {
    Path examples = Tools.root().resolve("examples");
    assertThat(
            Cli.run(
                Cli.NOTHING,
                "get",
                examples.resolve("adder.xml"),
                "instances[*].cell",
                "--value",
                "--raw",
                "-s",
                examples.resolve("netlist.capnp")))
        .asString()
        .isEqualTo("0\n1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nets[*].pins[instance.cell=XOR] | port    | 0 | warning: no entry of cells has the label "XOR"; did you mean "XOR2"?
          cells[delay>1]                  | name    | 2 | can only test whether values are equal
          nets[*].pins[*]                 | name    | 1 | for the message's own field, write /name
          cells                           | out.csv | 1 | to write a file, put -o before its name
          """)
  void likelySlipsGetAHint(String rows, String column, int exit, String hint) {
    Path examples = Tools.root().resolve("examples");
    Cli result =
        Cli.attempt(
            Cli.NOTHING,
            "table",
            examples.resolve("adder.xml"),
            rows,
            column,
            "-s",
            examples.resolve("netlist.capnp"));
    assertThat(result.err).contains(hint).hasLineCount(1);
    assertThat(result.exit).isEqualTo(exit);
  }

  @Test
  void onlyAQueryMatchesNullTextByItsDefault() {
    Format tagged =
        Format.of(
            "struct Root { items @0 :List(Item); } struct Item { tag @0 :Text = \"x\"; n @1 :Int8; }");
    byte[] items = tagged.message("(items = [(n = 1), (tag = \"x\", n = 2)])");
    assertThat(Cli.run(items, "get", "-", "items[tag=x].n", "-s", tagged.file))
        .asString()
        .endsWith("value: 2\n");
    assertThat(Cli.run(items, "get", "-", "items[*][tag=x].n", "--value", "-s", tagged.file))
        .asString()
        .isEqualTo("1\n2\n");
  }

  @Test
  void recordCannotHaveAWildcard() {
    Cli result = Cli.attempt(log, "get", "-", "[*].time", "-s", FORMAT.file);
    assertThat(result.exit).isEqualTo(2);
    assertThat(result.err).contains("use get --value or table");
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "xml", "json", "yaml"})
  void misspeltFieldIsFoundBeforeDamageInTheFirstMessage(String encoding) {
    byte[] whole =
        FORMAT.convert(
            FORMAT.message("(time = 1, car = (owner = \"" + "x".repeat(999) + "\", wheels = [1]))"),
            encoding);
    byte[] cut = Arrays.copyOf(whole, whole.length - 8);
    assertThat(values(cut, "[*].car.sped").refusal()).contains("did you mean \"speed\"?");
  }

  @Test
  void fieldsThatAreNotNamedAreNotRead() {
    Format other = Format.of("struct Root { time @0 :UInt64; note @1 :List(Root); }");
    assertThat(other.attempt(log, "json").exit).isEqualTo(1);
    assertThat(Cli.run(log, "get", "-", "[*].time", "--value", "-s", other.file, "-t", "Root"))
        .asString()
        .hasLineCount(4);
    assertThat(
            Cli.attempt(
                    log, "get", "-", "[*].note[*].time", "--value", "-s", other.file, "-t", "Root")
                .refusal())
        .contains("byte ", "(at note)");
  }

  @Test
  void digestIsLeftUnchecked() {
    String wrapped =
        new String(Cli.run(log, "wrap", "-", "-", "--to", "yaml", "-s", FORMAT.file), UTF_8);
    byte[] edited = wrapped.replace("=me", "you").getBytes(UTF_8);
    assertThat(FORMAT.attempt(edited, "json").err).contains("digest");
    assertThat(Cli.run(edited, "get", "-", "[*].car.owner", "--value", "-s", FORMAT.file))
        .asString()
        .isEqualTo("nobody\nyou\n");
  }

  @Test
  void damageIsReportedAfterTheRowsBeforeIt() {
    byte[] cut = Arrays.copyOf(log, log.length - 8);
    Cli failed = values(cut, "[*].time");
    assertThat(failed.refusal()).contains("--salvage keeps the 3 whole messages");
    assertThat(failed.out).asString().hasLineCount(3);
    assertThat(values(cut, "[*].time", "--salvage").exit).isZero();
    assertThat(values(cut, "[:3].time").err).isEmpty();
  }

  @Test
  void rowsStayValidAfterTheStreamHasMovedOn() throws IOException {
    Query query = isoform().query("[*].car", "t=/time", "speed", "wheels", "load.value", "id");
    List<Row> rows;
    try (Stream<Row> stream = query.stream(Input.of(log, "log"))) {
      rows = stream.toList();
    }
    assertThat(rows)
        .extracting(row -> row.get("t"))
        .containsExactly(BigInteger.ONE, new BigInteger("18446744073709551615"));
    assertThat(rows).extracting(row -> row.get("speed")).containsExactly(0.1f, 1.5f);
    assertThat(rows).extracting(row -> row.get("load.value")).containsExactly(80.0, null);
    assertThat(rows.get(0).getRow(2).getLong(0)).isEqualTo(-1);
    assertThat(rows.get(1).getDouble(0)).isEqualTo(0x1p64);
    assertThat(rows.get(1).getBytes(4)).containsExactly(0xff);
    assertThatThrownBy(() -> rows.get(0).getLong(1))
        .hasMessage("the column \"speed\" is Float32, not an integer");
    assertThatThrownBy(() -> rows.get(1).getDouble(3)).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(() -> rows.get(0).get("sped"))
        .hasMessageContaining("did you mean \"speed\"?");
  }

  @Test
  void columnsNeedNoInput() throws IOException {
    assertThat(isoform().query("", "time", "car.load").columns())
        .map(column -> column + "|" + column.unit() + "|" + column.description())
        .startsWith("time: UINT64||Since the start.", "car.load.value: FLOAT64|kg|With the driver.")
        .hasSize(4);
    assertThat(isoform().query("[*].car").nested().columns())
        .map(Column::type)
        .containsExactly(
            ColumnType.FLOAT32,
            ColumnType.TEXT,
            ColumnType.LIST,
            ColumnType.STRUCT,
            ColumnType.DATA);
    Query misspelt = isoform().query("[*].cra");
    assertThatThrownBy(misspelt::columns)
        .isInstanceOf(IsoformException.class)
        .hasMessageContaining("\"car\"");
  }

  @Test
  void listThatGetsNoColumnIsReportedIfItHadEntries() throws IOException {
    List<String> warnings = new ArrayList<>();
    Isoform isoform = isoform().withWarnings(finding -> warnings.add(finding.message()));
    assertThat(isoform.query("[1:]").stream(Input.of(log, "log"))).hasSize(3);
    assertThat(warnings).isEmpty();
    assertThat(isoform.query("").stream(Input.of(log, "log"))).hasSize(4);
    assertThat(warnings).singleElement().asString().contains("no column for car.wheels");
  }

  @Test
  void labelsOfARealNetlistAreThoseOfItsText() throws IOException {
    Path netlist = Tools.shared("data/fpga/lut.netlist");
    Object[] schema = {
      "-s", RealFilesTest.authors(RealFilesTest.FPGA + "LogicalNetlist.capnp", "Netlist").file
    };
    String xml =
        new String(Cli.run(Cli.NOTHING, "convert", netlist, "-", "--to", "xml", schema), UTF_8);
    String attributes =
        new String(
            Tools.run(
                xml.getBytes(UTF_8),
                "xmllint",
                "--xpath",
                "//*[local-name()='PortInstance']/@port",
                "-"),
            UTF_8);
    assertThat(
            new String(
                    Cli.run(Cli.NOTHING, "get", netlist, "..portInsts[*].port", "--value", schema),
                    UTF_8)
                .lines())
        .isNotEmpty()
        .containsExactlyElementsOf(
            attributes.lines().map(line -> line.replaceAll("^ port=\"|\"$", "")).toList());
  }
}
