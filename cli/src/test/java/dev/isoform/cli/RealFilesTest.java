package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Other people's files. Their schemas are not ours to ship: {@code ISOFORM_SCHEMAS} names a folder
 * with clones of capnproto, fpga-interchange-schema and seticore.
 */
class RealFilesTest {
  static final String FPGA = "fpga-interchange-schema/interchange/";
  private static final String TESTS = "capnproto/c++/src/capnp/";

  static Format authors(String schema, String type) {
    String folder = Tools.schemas();
    return new Format(Path.of(folder, schema), type);
  }

  @Test
  void theManualsEditsToADeviceChangeNothingElse(@TempDir Path folder) throws IOException {
    Format device = authors(FPGA + "DeviceResources.capnp", "Device");
    Path old = Files.write(folder.resolve("old.device"), data("fpga/testarch.device"));
    String xml = device.text(Files.readAllBytes(old), "xml", "--overlay", "fpga-interchange");
    List<String> added =
        Files.readAllLines(Tools.root().resolve("docs/guides/fpga.md")).stream()
            .filter(line -> line.startsWith("<"))
            .toList();
    List<String> places =
        List.of(
            "(?s)<TileType name=\"CLB\">.*?<wires>",
            "(?s)<TileType name=\"CLB\">.*?<pips>",
            "\n  <wires>",
            "\n  <nodes>");
    for (int i = 0; i < places.size(); i++) {
      xml = xml.replaceFirst(places.get(i), "$0" + added.get(i));
    }
    byte[] edited = device.binary(xml);
    Cli.run(edited, "validate", "-", "-s", device.file, "-t", "Device");
    Cli diff = Cli.attempt(edited, "diff", old, "-", "-s", device.file, "-t", "Device");
    assertThat(new String(diff.out, UTF_8).lines())
        .hasSameSizeAs(added)
        .allMatch(line -> line.startsWith("+"));
  }

  static byte[] data(String name) throws IOException {
    return Tools.run(Files.readAllBytes(Tools.shared("data/" + name)), "gzip", "-dcf");
  }

  @ParameterizedTest
  @CsvSource({
    "fpga/lut.netlist," + FPGA + "LogicalNetlist.capnp, Netlist",
    "fpga/gnl3000.netlist," + FPGA + "LogicalNetlist.capnp, Netlist",
    "fpga/FPGA01.netlist," + FPGA + "LogicalNetlist.capnp, Netlist",
    "fpga/testarch.device," + FPGA + "DeviceResources.capnp, Device",
    "capnp/all-types.binary," + TESTS + "test.capnp, TestAllTypes",
    "capnp/all-types.segmented," + TESTS + "test.capnp, TestAllTypes",
    "capnp/lists.binary," + TESTS + "test.capnp, TestLists",
    "capnp/annotated-json.binary," + TESTS + "compat/json-test.capnp, TestJsonAnnotations",
    "capnp/voyager.hits, seticore/hit.capnp, Hit"
  })
  void fileSurvivesWithItsAuthorsSchema(String name, String schema, String type)
      throws IOException {
    Format format = authors(schema, type);
    for (String encoding : List.of("xml", "json", "yaml")) {
      assertThat(format.survives(data(name), encoding))
          .doesNotContain("iso:field", "iso:unknown", "$unknown", "$index");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fpga/lut.netlist",
        "fpga/testarch.device",
        "capnp/all-types.segmented",
        "capnp/lists.binary",
        "capnp/voyager.hits"
      })
  void fileSurvivesWithASchemaThatKnowsNothing(String name) throws IOException {
    Format.of("struct Root {}").survives(data(name), "xml");
  }

  @ParameterizedTest
  @CsvSource({
    "packed, packed",
    "segmented-packed, packed",
    "flat, flat",
    "packedflat, flat-packed"
  })
  void otherFramingsGiveTheSameMessage(String extension, String encoding) throws IOException {
    Object[] from = encoding.equals("packed") ? new Object[0] : new Object[] {"--from", encoding};
    assertThat(
            Cli.run(
                data("capnp/all-types." + extension),
                "convert",
                "-",
                "-",
                "--to",
                "canonical",
                from))
        .isEqualTo(Format.canonical(data("capnp/all-types.binary")));
  }

  @ParameterizedTest
  @CsvSource({
    "annotated.json, annotated-json.binary, compat/json-test.capnp, TestJsonAnnotations",
    "all-types.pretty.json, all-types.binary, test.capnp, TestAllTypes",
    "all-types.short.json, all-types.binary, test.capnp, TestAllTypes"
  })
  void stockJsonReads(String json, String binary, String schema, String type) throws IOException {
    assertThat(authors(TESTS + schema, type).convert(data("capnp/" + json), "canonical", "--raw"))
        .isEqualTo(Format.canonical(data("capnp/" + binary)));
  }

  @Test
  void insertedPortShiftsEveryReferenceToAPort() throws IOException {
    Format format = authors(FPGA + "LogicalNetlist.capnp", "Netlist");
    byte[] original = data("fpga/lut.netlist");
    byte[] edited =
        format.binary(
            format
                .text(original, "xml")
                .replaceFirst("<portList>", "<portList><Port name='top'/>"));
    String shifted =
        Pattern.compile("(?<=\\bport = )\\d+|(?<=\\bports = \\[)[^]]+")
            .matcher(format.shown(original))
            .replaceAll(
                list ->
                    Pattern.compile("\\d+")
                        .matcher(list.group())
                        .replaceAll(index -> "" + (Integer.parseInt(index.group()) + 1)));
    assertThat(
            format
                .shown(edited)
                .replaceFirst(
                    "(?<=portList = \\[)\\(name = \\d+, dir = input, bit = void\\), ", ""))
        .isEqualTo(shifted);
  }

  @Test
  void renamedNetChangesOneIndexAndAddsOneString() throws IOException {
    Format format = authors(FPGA + "LogicalNetlist.capnp", "Netlist");
    byte[] original = data("fpga/lut.netlist");
    String edited =
        format.shown(
            format.binary(
                format
                    .text(original, "xml")
                    .replaceFirst("<Net name=\"o0_wire\"", "<Net name=\"renamed\"")));
    String[] before = format.shown(original).split(" ", -1);
    String[] after = edited.replace(", \"renamed\"]", "]").split(" ", -1);
    assertThat(edited).contains(", \"renamed\"]");
    assertThat(after).hasSameSizeAs(before);
    assertThat(
            IntStream.range(0, before.length)
                .filter(i -> !before[i].equals(after[i]))
                .mapToObj(i -> before[i - 2]))
        .singleElement()
        .asString()
        .endsWith("name");
  }

  @EachText
  void fabricSurvives(String encoding, @TempDir Path folder) throws IOException {
    Path message = folder.resolve("fabric.bin");
    Tools.run(Cli.NOTHING, Tools.shared("bench/make-fabric"), "1", message);
    assertThat(
            new Format(Tools.shared("bench/fabric.capnp"), "Fabric")
                .survives(Files.readAllBytes(message), encoding))
        .contains("INT_X");
  }
}
