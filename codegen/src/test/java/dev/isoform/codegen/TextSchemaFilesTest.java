package dev.isoform.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.Encoding;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole files, real and invented, against their XSD and JSON Schema. */
class TextSchemaFilesTest {
  @TempDir Path folder;

  /** Each pair of arguments is a spelling in the text and what spoils it. */
  private static void acceptsUntilSpoiled(
      TextSchemas schemas, byte[] message, Encoding encoding, String... pairs) throws IOException {
    String text = schemas.text(message, encoding);
    List<String> spoiled = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      spoiled.add(text.replaceFirst(pairs[i], pairs[i + 1]));
    }
    schemas.judge(encoding, List.of(text), spoiled);
  }

  private TextSchemas example() throws IOException {
    return new TextSchemas(folder, Tools.root().resolve("examples/netlist.capnp"), "Netlist");
  }

  private static byte[] adder() throws IOException {
    return Files.readAllBytes(Tools.root().resolve("examples/adder.xml"));
  }

  @Test
  void exampleIsValidUntilSpoiled() throws IOException {
    TextSchemas schemas = example();
    acceptsUntilSpoiled(
        schemas,
        adder(),
        Encoding.XML,
        "delay=",
        "dealy=",
        "<Port ",
        "<Prot ",
        "\"output\"",
        "\"outptu\"",
        "<Port ",
        "<Port width='65536' ",
        "9e-11",
        "9e39",
        "name=\"AND2\"",
        "name='XOR2'",
        "instance=\"sumGate\"/>",
        "instance='sumGate'><external/></Pin>");
    acceptsUntilSpoiled(
        schemas,
        adder(),
        Encoding.JSON,
        "\"delay",
        "\"dealy",
        "output",
        "outptu",
        "\"direction",
        "\"width\": 65536, \"direction",
        "9e-11",
        "9e39",
        "\"site",
        "\"unplaced\": null, \"site");
    acceptsUntilSpoiled(schemas, adder(), Encoding.YAML, "delay", "dealy", "output", "outptu");
  }

  @Test
  void headerMayComeFirstAndHoldAnything() throws IOException {
    TextSchemas schemas = example();
    String header = "<iso:header a='1'>text<iso:field/><Netlist b='2'/></iso:header>";
    String one = schemas.xml("><cells/></Netlist>");
    String several = "<iso:messages xmlns:iso='urn:isoform:1'>%s</iso:messages>";
    schemas.judge(
        Encoding.XML,
        List.of(one.replace("<cells", header + "<cells"), several.formatted(header + one + one)),
        List.of(
            one.replace("<cells/>", "<cells/>" + header),
            several.formatted(one + header),
            several.formatted(one + one.replace("cells", "cels")),
            several.formatted(one.replace("Netlist", "Cell"))));
    schemas.judge(
        Encoding.JSON,
        List.of("{\"$header\": {\"a\": [1]}}"),
        List.of("{\"$header\": 1}", "{\"cells\": [{\"$header\": {}}]}"));
  }

  @Test
  void everyEscapeOfTheFirstReleaseIsValid() throws IOException {
    Path released = Tools.root().resolve("cli/src/test/resources/released/1");
    TextSchemas schemas = new TextSchemas(folder, released.resolve("schema.capnp"), "Root");
    String json = Files.readString(released.resolve("sample.json"));
    byte[] message = json.getBytes(UTF_8);
    acceptsUntilSpoiled(schemas, (json + json).getBytes(UTF_8), Encoding.XML, "ratio=", "ration=");
    acceptsUntilSpoiled(
        schemas,
        message,
        Encoding.XML,
        "name=\"ratio\"",
        "name='ration'",
        "551615",
        "551616",
        "\"structs",
        "\"struts",
        "%E9",
        "%G9");
    acceptsUntilSpoiled(
        schemas,
        message,
        Encoding.JSON,
        "\\$nan",
        "\\$text",
        "551615",
        "551616",
        "structs",
        "struts",
        "255]",
        "256]");
    acceptsUntilSpoiled(schemas, message, Encoding.YAML, "551615", "551616");
  }

  @Test
  void deviceIsValidUntilSpoiled() throws IOException {
    String authors = Tools.schemas();
    Path file = Path.of(authors, "fpga-interchange-schema/interchange/DeviceResources.capnp");
    TextSchemas schemas = new TextSchemas(folder, file, "Device");
    byte[] device = Files.readAllBytes(Tools.shared("data/fpga/testarch.device"));
    acceptsUntilSpoiled(schemas, device, Encoding.XML, "dir=\"output", "dir=\"outptu");
    acceptsUntilSpoiled(schemas, device, Encoding.JSON, "\"output\"", "\"outptu\"");
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("isoform.seeds", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inventedValuesAreValidUnderTheirSchemaAndAnOlderOne(long seed) throws IOException {
    RandomSchema invented = RandomSchema.generate(seed);
    Path newer = Files.writeString(folder.resolve("newer.capnp"), invented.text());
    Path older = Files.writeString(folder.resolve("older.capnp"), invented.olderText(seed));
    List<byte[]> messages = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      byte[] value = invented.value(i).getBytes(UTF_8);
      messages.add(Tools.run(value, "capnp", "convert", "text:binary", newer, "Root"));
    }
    for (Path file : List.of(newer, older)) {
      new TextSchemas(folder, file, "Root").acceptWritten(messages);
    }
  }
}
