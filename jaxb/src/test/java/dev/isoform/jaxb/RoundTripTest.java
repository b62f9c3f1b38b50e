package dev.isoform.jaxb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.codegen.model.SupportMode;
import dev.isoform.runtime.Encoding;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.JavaCompiler;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Messages go through the objects and back, judged by the stock tool's canonical bytes. */
class RoundTripTest {
  private static final String FPGA = "fpga-interchange-schema/interchange/";
  private static final String TESTS = "capnproto/c++/src/capnp/";
  private static final int SEEDS = Integer.getInteger("seeds", 5);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void releasedSampleWithEveryEscapeSurvives(SupportMode mode) throws Exception {
    Path released = Tools.root().resolve("cli/src/test/resources/released/1");
    Generated model = Generated.of(Schema.load(released.resolve("schema.capnp")), "Root", mode);
    String xml = Files.readString(released.resolve("sample.xml"));
    String hex = Files.readString(released.resolve("canonical.hex")).replaceAll("\\s", "");
    assertThat(Generated.canonical(model.binary(model.marshal(model.unmarshal(xml)))))
        .isEqualTo(HexFormat.of().parseHex(hex));
    model.assertSurvives(model.binary(xml));
  }

  @Test
  void textUnderAShippedOverlayFillsClassesThatLackIt() throws Exception {
    String source =
        "@0x9d262c6ba6512325; struct Device { pipTimings @0 :List(Timing); pips @1 :List(PIP);"
            + " struct Timing { delay @0 :UInt32; } struct PIP { timing @0 :UInt32; } }";
    Schema schema = Schema.parse(Map.of("device.capnp", source.getBytes(UTF_8)));
    Generated model = Generated.of(schema, "Device", SupportMode.COPY);
    String text =
        "{$overlay: fpga-interchange, pipTimings: [{}, {$id: slow}], pips: [{timing: slow}]}";
    Object device = Models.read(Files.writeString(folder.resolve("a.yaml"), text), model.root);
    assertThat(model.marshal(device)).contains("timing=\"1\"");
  }

  @Test
  void classesFromAnOverlaidSchemaKeepReferences() throws Exception {
    Path links = Files.writeString(folder.resolve("links.yaml"), "Root.best: $Iso.ref(\"items\")");
    Schema plain =
        Generated.schema(
            "struct Root { items @0 :List(Item); best @1 :UInt32; } struct Item { size @0 :UInt8; }");
    Generated model = Generated.of(plain.withOverlay(links), "Root", SupportMode.COPY);
    model.assertSurvives(model.binary("{items: [{size: 1}, {$id: big, size: 2}], best: big}"));
  }

  @ParameterizedTest
  @EnumSource
  void envelopeSurvivesAroundOneMessageOrSeveral(SupportMode mode) throws Exception {
    Path released = Tools.root().resolve("cli/src/test/resources/released/1");
    String schema = "@0xc4a7e1d09b3f5a23; struct Root { name @0 :Text; }";
    Generated model =
        Generated.of(Schema.parse(Map.of("w.capnp", schema.getBytes(UTF_8))), "Root", mode);
    String xml =
        Files.readString(released.resolve("wrapped.xml"))
            .replace("notes=\"first\"", "notes=\"a&#9;b&#13;\"")
            .replace("urn:example:sample", "a&#9;b")
            .replace("<item>a</item>", "<item> </item><item>&#13;\n</item>");
    byte[] wrapped = model.binary(xml);
    assertThat(model.binary(model.marshal(model.unmarshal(xml)))).isEqualTo(wrapped);
    Path file = Files.write(folder.resolve("one"), wrapped);
    Models.write(Models.read(file, model.root), file);
    assertThat(file).hasBinaryContent(wrapped);
    ByteArrayOutputStream two = new ByteArrayOutputStream();
    two.write(model.binary(Files.readString(released.resolve("wrapped.xml"))));
    two.write(model.binary("{}"));
    Object both =
        model.unmarshal(new String(model.convert(two.toByteArray(), Encoding.XML), UTF_8));
    assertThat((List<?>) both).hasSize(2);
    assertThat(model.binary(model.marshal(both))).isEqualTo(two.toByteArray());
  }

  @ParameterizedTest
  @EnumSource
  void exampleSurvivesAloneAndAmongSeveralMessages(SupportMode mode) throws Exception {
    Path examples = Tools.root().resolve("examples");
    Generated model = Generated.of(Schema.load(examples.resolve("netlist.capnp")), "Netlist", mode);
    byte[] one = model.binary(Files.readString(examples.resolve("adder.xml")));
    model.assertSurvives(one);
    ByteArrayOutputStream two = new ByteArrayOutputStream();
    two.write(one);
    two.write(one);
    Object both =
        model.unmarshal(new String(model.convert(two.toByteArray(), Encoding.XML), UTF_8));
    assertThat((List<?>) both).hasSize(2).hasOnlyElementsOfType(model.root);
    assertThat(model.binary(model.marshal(both))).isEqualTo(two.toByteArray());
    assertThat(Models.readAll(Files.write(folder.resolve("two"), two.toByteArray()), model.root))
        .hasSize(2);
  }

  @ParameterizedTest
  @EnumSource
  void awkwardValuesSurvive(SupportMode mode) throws Exception {
    Schema schema =
        Generated.schema(
            """
            struct Root {
              table @0 :List(Text) $Iso.strings; texts @1 :List(Text); pages @2 :List(Page);
              grid @3 :List(List(Page)); voids @4 :List(Void); next @5 :Root;
              main @6 :UInt8 $Iso.ref("pages"); xmlns @7 :Int8; grow @8 :Grow(Text);
              amount @9 :Iso.Quantity; words @10 :List(List(Float32));
            }
            struct Page {
              number @0 :Int16 $Iso.key; text @1 :Text; word @2 :UInt8 $Iso.interned;
              pages @3 :List(Page); see @4 :List(List(UInt16)) $Iso.ref("pages");
              amount @5 :Iso.Quantity;
            }
            struct Grow(T) { value @0 :T; more @1 :Grow(Grow(T)); }
            """);
    Generated model = Generated.of(schema, "Root", mode);
    List<String> texts =
        List.of(
            "",
            " ",
            "a\\tb",
            " a\\n",
            "\\n",
            "\\r\\n",
            "\\u0000",
            "\\u0085\\u2028",
            "%41",
            "]]><&\\\"",
            "\\ud83d\\ude00\\ud83d\\ude01",
            "\\uffff",
            " x".repeat(200));
    StringBuilder pages = new StringBuilder();
    for (String text : texts) {
      pages.append("{\"text\": \"%1$s\", \"word\": \"%1$s\"},".formatted(text));
    }
    String json =
        """
        {"texts": ["%s", null], "main": "7", "xmlns": -3, "voids": [null, null],
         "amount": {"value": 8.979, "unit": "keV", "uncertainty": 0.002},
         "pages": [%s {"number": 7, "pages": [{"$id": "x"}, {"$id": "y"}], "see": [["y", "x"], null, []]},
           {"amount": {"value": "NaN"}}, {"amount": {"value": 1, "unit": "m / s"}},
           {"amount": {"unit": ""}}, {"amount": {"value": -1, "uncertainty": "Infinity"}}],
         "grid": [[], null, [{"text": "in"}]],
         "next": {"table": ["own"], "main": "3", "pages": [{"number": 2}, {"number": 3}]},
         "words": [[-0.0, 1e-45, "Infinity", "NaN"], [{"$nan": "0x7f800001"}], [%s0],
           {"$structs": [{}, {"value": 2, "$unknown": {"data": "0000000001"}}]}],
         "grow": {"more": {"more": {"more": {"more": {"more": {"more": {"value": {"value": {}}}}}}}}}}
        """
            .formatted(String.join("\", \"", texts), pages, "1.5, ".repeat(40));
    model.assertSurvives(model.binary(json));
    model.assertSurvives(model.binary("{}"));
    model.assertSurvives(model.binary("{\"pages\": [], \"texts\": [], \"$strings\": []}"));
  }

  @ParameterizedTest
  @EnumSource
  void deepValueOfAnEndlessGenericSurvives(SupportMode mode) throws Exception {
    Schema schema =
        Generated.schema(
            "struct Root { more @0 :Grow(Text); } struct Grow(T) { more @0 :Grow(Grow(T)); }");
    Generated model = Generated.of(schema, "Root", mode);
    byte[] binary = model.binary("{\"more\":".repeat(3000) + "{}" + "}".repeat(3000));
    Object root = Models.read(new ByteArrayInputStream(binary), model.root);
    FutureTask<Path> write =
        new FutureTask<>(
            () -> {
              Models.write(root, folder.resolve("deep.bin"));
              return folder.resolve("deep.bin");
            });
    new Thread(null, write, "small stack", 256 << 10).start();
    assertThat(write.get()).hasBinaryContent(binary);
  }

  @Test
  void inventedValuesSurviveTheirSchemaAndAnOlderOne() throws Exception {
    Map<String, String> sources = new TreeMap<>();
    Map<String, Schema> schemas = new TreeMap<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomSchema invented = RandomSchema.generate(seed);
      for (String name : List.of("new" + seed, "old" + seed)) {
        String text = name.startsWith("new") ? invented.text() : invented.olderText(seed);
        Schema schema = Schema.load(Files.writeString(folder.resolve(name + ".capnp"), text));
        schemas.put(name, schema);
        SupportMode mode = seed % 2 == 0 ? SupportMode.COPY : SupportMode.LIBRARY;
        sources.putAll(Generated.sources(schema, "Root", mode));
      }
    }
    ClassLoader loader = JavaCompiler.compile(sources);
    for (String name : schemas.keySet()) {
      int seed = Integer.parseInt(name.substring(3));
      Generated model =
          new Generated(schemas.get(name), "Root", loader.loadClass("p.model." + name + ".Root"));
      for (int value = 0; value < 4; value++) {
        byte[] text = RandomSchema.generate(seed).value(value).getBytes(UTF_8);
        Path newer = folder.resolve("new" + seed + ".capnp");
        model.assertSurvives(Tools.run(text, "capnp", "convert", "text:binary", newer, "Root"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fpga/lut.netlist fpga/gnl3000.netlist," + FPGA + "LogicalNetlist.capnp, Netlist",
    "fpga/testarch.device," + FPGA + "DeviceResources.capnp, Device",
    "capnp/all-types.binary," + TESTS + "test.capnp, TestAllTypes",
    "capnp/lists.binary," + TESTS + "test.capnp, TestLists"
  })
  void realFilesSurvive(String names, String schema, String type) throws Exception {
    String schemas = Tools.schemas();
    Generated model = Generated.of(Schema.load(Path.of(schemas, schema)), type, SupportMode.COPY);
    for (String name : names.split(" ", -1)) {
      model.assertSurvives(
          Tools.run(Files.readAllBytes(Tools.shared("data/" + name)), "gzip", "-dcf"));
    }
  }
}
