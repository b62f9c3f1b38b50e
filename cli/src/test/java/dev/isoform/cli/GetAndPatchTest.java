package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GetAndPatchTest {
  private static final List<String> ENCODINGS = List.of("xml", "json", "yaml", "binary");
  private static final Format NETS =
      Format.of(
          """
          struct Root $Iso.format(name = "org.example.nets", version = "1.2.0") {
            strings @0 :List(Text) $Iso.strings;
            wires @1 :List(Wire);
            nets @2 :List(Net);
            note @3 :Note;
          }
          struct Wire { tile @0 :UInt32 $Iso.interned; }
          struct Note { text @0 :Text; level @1 :Int8 = 3; }
          struct Net {
            name @0 :UInt32 $Iso.interned;
            route @1 :List(UInt32) $Iso.ref("wires");
            next @2 :UInt16 $Iso.ref("nets");
            source :union { none @3 :Void; pin @4 :UInt32 $Iso.interned; }
          }
          """);

  /** Its table is shuffled and has a twin, as has its list of wires; two indices dangle. */
  private static final String SAMPLE =
      """
      (strings = ["unused", "X1", "top/q[3].x", "clk", "X0", "X1", "rst"],
       wires = [(tile = 4), (tile = 1), (tile = 4), (tile = 5)],
       nets = [(name = 2, route = [2, 1], next = 1), (name = 3, route = [3, 0], next = 0),
               (name = 6, route = [77], next = 2, source = (pin = 99))])""";

  @TempDir Path folder;

  private static byte[] get(Format format, byte[] in, String path, String to) {
    return Cli.run(in, "get", "-", path, "--to", to, "-s", format.file, "-t", "Root");
  }

  private Cli attempt(Format format, byte[] in, String path, byte[] fragment) throws IOException {
    Path file = Files.write(folder.resolve("fragment"), fragment);
    return Cli.attempt(in, "patch", "-", path, file, "-", "-s", format.file, "-t", "Root");
  }

  private Cli attempt(String path, String fragment) throws IOException {
    return attempt(NETS, NETS.message(SAMPLE), path, fragment.getBytes(UTF_8));
  }

  private String patched(String path, String fragment) throws IOException {
    Cli result = attempt(path, fragment);
    assertThat(result.err).isEmpty();
    return NETS.shown(result.out);
  }

  private void survives(Format format, byte[] message, String... paths) throws IOException {
    byte[] canonical = Format.canonical(message);
    for (String path : paths) {
      for (String encoding : ENCODINGS) {
        byte[] record = get(format, message, path, encoding);
        Cli result = attempt(format, message, path, record);
        String what = path + " as " + new String(record, UTF_8);
        assertThat(result.err).as(what).isEmpty();
        assertThat(Format.canonical(result.out)).as(what).isEqualTo(canonical);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".",
        "wires",
        "wires[3]",
        "nets",
        "nets[0]",
        "nets[2]",
        "nets[0].route",
        "nets[1].route[0]",
        "nets[1].next",
        "nets[1].name",
        "nets[2].source",
        "note",
        "strings",
        "nets[0].next.route"
      })
  void recordPatchedBackChangesNothing(String path) throws IOException {
    survives(NETS, NETS.message(SAMPLE), path);
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 3, 4, 6})
  void recordKeepsWhatItsSchemaDoesNotExplain(long seed) throws IOException {
    RandomSchema schema = RandomSchema.generate(seed);
    byte[] message = Format.whole(schema.text()).message(schema.value(seed));
    Format older = Format.whole(schema.olderText(seed));
    survives(older, message, ".");
    for (var field :
        Schema.load(older.file).struct("Root").orElseThrow().fields().stream()
            .filter(field -> field.discriminant().isEmpty())
            .limit(3)
            .toList()) {
      survives(older, message, field.name());
    }
  }

  @EachText
  void rawRecordKeepsItsIndices(String encoding) throws IOException {
    byte[] message = NETS.message(SAMPLE);
    for (String path : List.of("nets", "nets[1].name")) {
      byte[] record =
          Cli.run(message, "get", "-", path, "--raw", "--to", encoding, "-s", NETS.file);
      assertThat(new String(record, UTF_8)).doesNotContain("clk");
      Cli result = attempt(NETS, message, path, record);
      assertThat(result.err).isEmpty();
      assertThat(Format.canonical(result.out)).isEqualTo(Format.canonical(message));
    }
  }

  @Test
  void recordHasItsTypeAndItsDataInPlace() {
    assertThat(
            new String(get(NETS, NETS.message(SAMPLE), "nets[name=top/q[3].x]", "json"), UTF_8)
                .replaceAll("\\s", ""))
        .contains("\"version\":\"1.2.0\"", "\"type\":\"Net\"")
        .endsWith(
            """
            "$id":"nets-0","name":"top/q[3].x","route":[{"tile":"X0"},{"tile":"X1"}],\
            "next":{"name":"clk","route":[{"tile":{"$index":5,"$text":"X1"}},{"tile":"X0"}],\
            "next":{"$ref":"nets-0"}}}""");
  }

  @Test
  void entriesThatShareEntriesAreShownOnce() throws IOException {
    Format graph =
        Format.of(
            "struct Root { all @0 :List(N); } struct N { to @0 :List(UInt8) $Iso.ref(\"all\"); }");
    byte[] message =
        graph.message("(all = [" + "(to = [0,1,2,3,4,5,6,7,8,9,10,11]),".repeat(12) + "()])");
    assertThat(get(graph, message, "all[0]", "yaml").length).isLessThan(10_000);
    survives(graph, message, "all[0]", "all[1].to");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml", "binary", "packed"})
  void recordGoesIntoAnotherFile(String encoding) throws IOException {
    byte[] record = get(NETS, NETS.message(SAMPLE), "nets[0]", encoding);
    byte[] other = NETS.message("(strings = [\"a\", \"X1\"], wires = [(tile = 1)], nets = [()])");
    Cli result = attempt(NETS, other, "nets[0]", record);
    assertThat(result.err).contains("warning", "gains 1 (at wires)", "gains 1 (at nets)");
    assertThat(NETS.shown(result.out))
        .contains(
            "[\"a\", \"X1\", \"top/q[3].x\", \"X0\", \"clk\"]",
            "wires = [(tile = 1), (tile = 3)]",
            "(name = 2, route = [1, 0], next = 1,",
            "(name = 4, route = [0, 1], next = 0,");
  }

  @Test
  void entryOfTheSameNameAndOtherContentIsRefused() throws IOException {
    byte[] record = get(NETS, NETS.message(SAMPLE), "nets[0]", "yaml");
    byte[] other = NETS.message("(strings = [\"a\", \"clk\"], nets = [(), (name = 1)])");
    assertThat(attempt(NETS, other, "nets[0]", record).err)
        .contains("error: the entry \"clk\" of nets differs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nets[1]       | {name: new, route: [w1], next: rst}           | (name = 7, route = [1], next = 2
      nets[1]       | <Net name="new" route="w1" next="new"/>       | (name = 7, route = [1], next = 1
      nets[1].route | ["w2", "w2"]                                  | route = [2, 2]
      nets[1].route | <route>w2 w1</route>                          | (name = 3, route = [2, 1]
      nets[1].next  | rst                                           | route = [3, 0], next = 2
      nets[1].name  | <name>new</name>                              | "rst", "new"]
      nets[0].source.pin | clk                                      | source = (pin = 3)
      nets[0].source | pin: clk                                     | source = (pin = 3)
      note.text     | hello                                         | note = (text = "hello", level = 3)
      note.level    | -7                                            | level = -7
      nets[0].route | null                                          | (name = 2, next = 1
      wires         | [{tile: new}, {tile: X1}, {tile: X0}]         | (name = 2, route = [2, 1]
      wires         | [{$id: w1, tile: Y}, {tile: X0}, {$id: w3}]   | (name = 2, route = [1, 0]
      """)
  void plainFragmentUsesTheTargetsLabels(String path, String fragment, String shown)
      throws IOException {
    assertThat(patched(path, fragment))
        .contains(shown)
        .contains(
            "strings = [\"unused\", \"X1\", \"top/q[3].x\", \"clk\", \"X0\", \"X1\", \"rst\"");
  }

  @Test
  void binaryFragmentIsAMessageOfItsOwnType() throws IOException {
    byte[] note = new Format(NETS.file, "Note").message("(text = \"hi\")");
    assertThat(NETS.shown(attempt(NETS, NETS.message(SAMPLE), "note", note).out))
        .contains("note = (text = \"hi\", level = 3)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nets[0].ruote | []            | did you mean "route"? (at nets[0])
      nets[3]       | {}            | cannot follow "[3]": the last entry is [2] (at nets)
      nets[name=clck] | {}          | no entry matches; did you mean "clk"?
      wires[tile=X0] | {}           | entries [0] and [2] both match
      nets.name     | x             | choose an entry first
      nets[0].next  | clck          | fragment:1:1: error: no entry of nets has the label "clck"; did you mean "clk"?
      nets[0]       | name: a       | the reference next is left out
      wires         | [{tile: X0}]  | wires[1] is referred to, but the fragment has no such entry
      strings[1]    | other         | changes or drops an entry of the string table
      nets[0]       | <Wire/>       | holds a Wire, expected a Net
      nets[0]       | null          | expected Net
      """)
  void refusalSaysWhichStepFailed(String path, String fragment, String message) throws IOException {
    assertThat(attempt(path, fragment).refusal()).contains(message);
  }

  @Test
  void malformedPathIsWrongUsage() throws IOException {
    Cli result = attempt("nets[name=a[]", "{}");
    assertThat(result.exit).isEqualTo(2);
    assertThat(result.err).contains("at character 14", "double quotes");
    assertThat(patched("nets[name=\"c\\lk\"].route", "[]")).contains("(name = 3, route = []");
  }

  @EachText
  void envelopeIsRefreshedAndOtherMessagesAreKept(String encoding) throws IOException {
    byte[] two = NETS.binary("note: {text: a}\n---\nnote: {text: b}\n");
    byte[] wrapped =
        Cli.run(two, "wrap", "-", "-", "--to", encoding, "--embed-schema", "-s", NETS.file);
    Path fragment = Files.writeString(folder.resolve("c.yaml"), "text: c");
    byte[] out = Cli.run(wrapped, "patch", "-", "[1].note", fragment, "-");
    assertThat(Cli.attempt(out, "verify", "-", "--inputs", folder).exit).isZero();
    assertThat(new String(Cli.run(out, "info", "-"), UTF_8))
        .contains("patch", "[1].note", "c.yaml");
    assertThat(NETS.shown(Cli.run(out, "unwrap", "-", "-"))).containsSubsequence("\"a\"", "\"c\"");
    assertThat(new String(Cli.run(out, "get", "-", "[1].note.text"), UTF_8)).endsWith("value: c\n");
    assertThat(Cli.attempt(out, "get", "-", "note").refusal()).contains("like [0].note");
  }

  @Test
  void programsGetAndPatchFiles() throws IOException {
    Isoform isoform = Isoform.of(Schema.load(NETS.file));
    Path file = Files.write(folder.resolve("a.bin"), NETS.message(SAMPLE));
    isoform.get(file, "nets[0].route", folder.resolve("route.xml"));
    isoform.patch(file, "nets[2].route", folder.resolve("route.xml"), file);
    assertThat(NETS.shown(Files.readAllBytes(file))).contains("(name = 6, route = [0, 1]");
  }

  @Test
  void stockToolShowsConstraintsAddedToADevice() throws IOException {
    String schemas = Tools.schemas();
    Format device =
        new Format(
            Path.of(schemas, "fpga-interchange-schema/interchange/DeviceResources.capnp"),
            "Device");
    Path in = Tools.shared("data/fpga/testarch.device");
    Path out = folder.resolve("out.device");
    Path rules =
        Files.writeString(
            folder.resolve("rules.yaml"),
            """
        tags:
          - tag: CLOCK_EDGE
            default: RISING
            siteTypes: [SLICE]
            states: [{state: RISING}, {state: FALLING}]
        """);
    Cli.run(Cli.NOTHING, "patch", in, "constraints", rules, out, "-s", device.file);
    String added =
        "constraints = (tags = [(tag = \"CLOCK_EDGE\", default = \"RISING\", siteTypes = [\"SLICE\"],"
            + " states = [(state = \"RISING\"), (state = \"FALLING\")])]), ";
    String before = device.shown(Tools.run(Files.readAllBytes(in), "gzip", "-dc"));
    String after = device.shown(Tools.run(Files.readAllBytes(out), "gzip", "-dc"));
    assertThat(after.contains(added)).as("the constraints are there").isTrue();
    assertThat(after.replace(added, "").equals(before)).as("nothing else has changed").isTrue();
  }
}
