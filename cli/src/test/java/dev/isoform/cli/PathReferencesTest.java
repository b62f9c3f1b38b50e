package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Struct;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** References with dots, references into text and parallel lists, in each operation. */
class PathReferencesTest {
  private static final Format FORMAT = Boards.FORMAT;
  private static final String SMALL =
      """
      (strList = ["N1", "N2", "7"],
       boards = [(name = "b", kind = 1, probes = [(name = "t", pin = 1, slot = 1, net = 1)])],
       kinds = [
         (name = "k0", nets = [1], lengths = [9], slots = [(part = 0, pinNets = [0])]),
         (name = "k1", nets = [0, 1, 2], lengths = [1, 2, 3], notes = ["a", "a", "b"],
          links = [(ends = [1, 2], note = 1)],
          slots = [(serial = 1, part = 0, pinNets = [0]), (serial = 2, part = 1, pinNets = [2, 1])])],
       parts = [(name = "p0", pins = [(name = "X")]), (name = "p1", pins = [(name = "Y"), (name = "Z")])])
      """;

  @TempDir Path folder;
  private final byte[] small = FORMAT.message(SMALL);

  private Cli run(byte[] input, Object... arguments) {
    return Cli.attempt(input, arguments, "-s", FORMAT.file, "-t", "Root");
  }

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private Cli patch(String path, String json) throws IOException {
    return run(
        small,
        "patch",
        "-",
        path,
        file("fragment.json", json.getBytes(UTF_8)),
        "-",
        "--to",
        "binary");
  }

  private String shown(Cli result) {
    assertThat(result.exit).as(result.err).isZero();
    return FORMAT.shown(result.out);
  }

  @Test
  void textNamesWhatEachIndexMeans() {
    assertThat(FORMAT.survives(small, "xml"))
        .contains("<Probe name=\"t\" pin=\"Z\" slot=\"s1\" net=\"N2\"/>")
        .contains("<Link ends=\"N2 i2\" note=\"a~1\"/>", "<item iso:id=\"i2\">7</item>")
        .contains("<item iso:id=\"a~1\">a</item>", "<item iso:for=\"Y\">i2</item>");
    assertThat(FORMAT.survives(small, "json"))
        .contains("{\"$id\": \"i2\", \"$value\": \"7\"}", "{\"$for\": \"N1\", \"$value\": 1}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void indicesOutOfRangeAndUnequalLengthsSurvive(String encoding) {
    for (String[] change :
        new String[][] {
          {"kind = 1", "kind = 9"},
          {"pin = 1", "pin = 200"},
          {"slot = 1", "slot = 2"},
          {"[1, 2], note", "[3, 0], note"},
          {"[2, 1]", "[2]"},
          {"[2, 1]", "[2, 8]"},
          {"[0, 1, 2]", "[0, 9, 0]"},
          {"part = 1", "part = 5"},
          {"kind = 1", "kind = 0"}
        }) {
      assertThat(SMALL).contains(change[0]);
      FORMAT.survives(FORMAT.message(SMALL.replace(change[0], change[1])), encoding);
    }
  }

  @Test
  void aBareNumberIsAPositionInAListOfText() {
    String text = "{\"kinds\": [{\"notes\": [\"1\", \"0\"], \"links\": [{\"note\": 1}, {}]}]}";
    assertThat(FORMAT.shown(FORMAT.binary(text))).contains("note = 1), (serial = 0, note = 0)");
  }

  @Test
  void aNameInSourceStillMeansTheListOfStructs() {
    Format format =
        Format.of(
            """
            struct Root { wires @0 :List(Wire); tile @1 :Tile; }
            struct Wire { name @0 :Text; }
            struct Tile { wires @0 :List(Text); first @1 :UInt8 $Iso.ref("wires"); }
            """);
    byte[] binary = format.message("(wires = [(name = \"far\")], tile = (wires = [\"near\"]))");
    assertThat(format.text(binary, "xml")).contains("first=\"far\"");
  }

  @Test
  void textWrittenWithNoOverlayReadsUnderOne() throws IOException {
    Format format =
        Format.of(
            "struct Root { pins @0 :List(Pin); a @1 :UInt8; b @2 :UInt8; } struct Pin { name @0 :Text; }");
    Path overlay =
        file(
            "own.yaml", "Root.a: $Iso.ref(\"pins\")\nRoot.b: $Iso.ref(\"pins\")\n".getBytes(UTF_8));
    byte[] binary = format.message("(pins = [(name = \"1\"), (name = \"0\")], a = 1)");
    String marked = format.text(binary, "xml", "--overlay", overlay);
    assertThat(marked).contains("a=\"0\" b=\"1\"");
    for (String text : List.of(marked, format.text(binary, "xml"))) {
      assertThat(format.shown(format.binary(text, "--overlay", overlay)))
          .isEqualTo(format.shown(binary));
    }
    assertThat(format.refusal(marked.replace(" b=\"1\"", ""), "--overlay", overlay))
        .contains("b is left out");
    String late =
        "{\"pins\": [{\"name\": \"1\"}, {\"name\": \"0\"}], \"a\": \"0\", \"b\": \"1\", \"$overlay\": \"own.yaml\"}";
    assertThat(format.refusal(late, "--overlay", overlay)).contains("named before the data");
  }

  @Test
  void anEditToOneOfTwoParallelListsIsRefused() {
    String xml = FORMAT.text(small, "xml");
    String pin = "<Pin name=\"Z\"/>";
    assertThat(FORMAT.refusal(xml.replace(pin, "<Pin name=\"W\"/>" + pin)))
        .contains(
            "entry 1 belongs to \"Z\", which is not entry 1 of part.pins",
            "kinds[1].slots[1].pinNets[1]");
    assertThat(FORMAT.refusal(xml.replace(pin, pin + "<Pin name=\"W\"/>")))
        .contains("found 2 entries, expected one for each of the 3 in part.pins");
    assertThat(FORMAT.refusal(xml.replace(" pin=\"Z\"", ""))).contains("pin is left out");
    assertThat(FORMAT.refusal(xml.replace("pin=\"Z\"", "pin=\"X\"")))
        .contains("no entry of pins has the label \"X\"");
  }

  @Test
  void validateChecksLengthsAndIndices() {
    assertThat(run(small, "validate", "-").exit).isZero();
    Cli result =
        run(
            FORMAT.message(SMALL.replace("[2, 1]", "[2]").replace("pin = 1", "pin = 2")),
            "validate",
            "-");
    assertThat(result.exit).isOne();
    assertThat(new String(result.out, UTF_8) + result.err)
        .contains(
            "found 1 entries, expected one for each of the 2 in part.pins",
            "slot.part.pins has no such entry");
  }

  @Test
  void diffFollowsEntriesThatHaveShifted() throws IOException {
    String xml = FORMAT.text(small, "xml");
    Path old = file("old.bin", small);
    byte[] grown =
        FORMAT.binary(
            xml.replace("<notes>", "<notes><item>new</item>")
                .replace(
                    "<Slot serial=\"1\"", "<Slot serial=\"5\" part=\"p0\"/><Slot serial=\"1\""));
    assertThat(
            new String(run(grown, "diff", old, "-").out, UTF_8)
                .lines()
                .filter(line -> line.contains("kinds[")))
        .hasSize(2)
        .noneMatch(line -> line.contains("links") || line.contains("probes"));
    byte[] shifted =
        FORMAT.message(
            SMALL
                .replace("[\"a\", \"a\", \"b\"]", "[\"a\", \"b\", \"a\"]")
                .replace("net = 1", "net = 0"));
    assertThat(new String(run(shifted, "diff", old, "-").out, UTF_8))
        .contains("net: nets[1] \"N2\" -> nets[0] \"N1\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml", "binary"})
  void aRecordPatchesBackUnchanged(String encoding) throws IOException {
    for (byte[] message : List.of(small, Boards.message(4))) {
      for (String path :
          List.of(
              ".",
              "boards",
              "boards[0]",
              "boards[0].probes[0]",
              "boards[0].probes[0].net",
              "boards[0].probes[0].pin",
              "boards[0].kind",
              "kinds",
              "kinds[1]",
              "kinds[1].nets",
              "kinds[1].notes",
              "kinds[1].links[0]",
              "kinds[1].slots",
              "kinds[1].slots[1].pinNets",
              "parts",
              "parts[1]",
              "parts[1].pins")) {
        Cli record = run(message, "get", "-", path, "--to", encoding);
        assertThat(record.err).as(path).isEmpty();
        Cli patched =
            run(message, "patch", "-", path, file("record", record.out), "-", "--to", "binary");
        assertThat(patched.err).as(path).isEmpty();
        assertThat(shown(patched)).as(path).isEqualTo(FORMAT.shown(message));
      }
    }
  }

  @Test
  void patchKeepsIndicesRight() throws IOException {
    assertThat(shown(patch("kinds[1].notes", "[\"new\", \"b\", \"a\"]"))).contains("note = 2");
    assertThat(
            shown(
                patch(
                    "boards[0].probes[0]", "{\"pin\": \"X\", \"slot\": \"s0\", \"net\": \"i2\"}")))
        .contains("pin = 0, slot = 0, net = 2");
    assertThat(
            shown(
                patch(
                    "kinds[1].slots",
                    "[{\"serial\": 2, \"part\": \"p1\", \"pinNets\": [\"i2\", \"N2\"]}]")))
        .contains("pin = 1, slot = 0");
    assertThat(patch("parts[1].pins", "[{\"name\": \"Z\"}, {\"name\": \"Y\"}]").refusal())
        .contains("not entry 0 of part.pins");
    assertThat(patch("boards[0].kind", "\"k0\"").refusal()).contains("is referred to");
    assertThat(patch("kinds[1].notes", "[\"b\"]").refusal()).contains("is referred to");
  }

  private Cli migrate(String schema, String changes) throws IOException {
    Path steps = Files.createDirectories(folder.resolve("steps"));
    Files.copy(FORMAT.file, folder.resolve("v1.capnp"), StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(folder.resolve("v2.capnp"), schema);
    Files.writeString(
        steps.resolve("1.yaml"),
        "{from: ../v1.capnp, to: ../v2.capnp, fromVersion: '1', toVersion: '2', changes: ["
            + changes
            + "]}");
    return Cli.attempt(
        small,
        "migrate",
        "-",
        "-",
        "--to",
        "xml",
        "--steps",
        steps,
        "--from-version",
        1,
        "--to-version",
        2);
  }

  @Test
  void migrationFollowsRenamedStepsAndRefusesAnotherList() throws IOException {
    String schema = Files.readString(FORMAT.file);
    Cli renamed =
        migrate(
            schema.replace("nets", "wires").replace("kind ", "type ").replace("\"kind.", "\"type."),
            "{rename: Kind.nets, to: wires}, {rename: Board.kind, to: type}");
    assertThat(renamed.err).isEmpty();
    assertThat(new String(renamed.out, UTF_8))
        .isEqualTo(
            FORMAT.text(small, "xml").replace("nets>", "wires>").replace(" kind=", " type="));
    assertThat(migrate(schema.replace("kind.nets", "kind.notes"), "").err)
        .contains("points into kind.nets, which does not become kind.notes");
  }

  @Test
  void compatSeesAnotherPath() throws IOException {
    Path other =
        file(
            "v2.capnp",
            Files.readString(FORMAT.file).replace("kind.nets", "kind.notes").getBytes(UTF_8));
    Cli result = Cli.attempt(Cli.NOTHING, "compat", FORMAT.file, other);
    assertThat(result.exit).isOne();
    assertThat(result.err).contains("Probe.net", "kind.notes");
  }

  @Test
  void objectsKeepIndicesRight() throws IOException {
    Isoform isoform = Isoform.of(Schema.load(FORMAT.file)).withType("Root");
    Document document = isoform.read(small);
    Struct kind = document.root().getList("kinds", Struct.class).get(1);
    Struct probe =
        document
            .root()
            .getList("boards", Struct.class)
            .get(0)
            .getList("probes", Struct.class)
            .get(0);
    assertThat(probe.getStruct("pin").getText("name")).isEqualTo("Z");
    assertThat(probe.getText("net")).isEqualTo("N2");
    assertThat(probe.getLong("net")).isOne();

    Collections.reverse(document.root().getList("kinds", Struct.class));
    Collections.reverse(kind.getList("slots", Struct.class));
    kind.getList("notes", String.class).add(0, "new");
    probe.set("net", "7");
    assertThat(FORMAT.shown(document.toBytes(Encoding.BINARY)))
        .contains("pin = 1, slot = 0, net = 2)], kind = 0", "note = 2");

    kind.getList("nets", String.class).add(0, "N0");
    assertThatThrownBy(() -> document.toBytes(Encoding.BINARY))
        .isInstanceOf(IsoformException.class)
        .hasMessageContaining("not entry 0 of nets");
    kind.getList("lengths", Float.class).add(0, 0.5f);
    assertThat(FORMAT.shown(document.toBytes(Encoding.BINARY)))
        .contains("net = 3", "ends = [2, 3]", "pinNets = [3, 2]");
  }
}
