package dev.isoform.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.codegen.capnp.CapnpBindings;
import dev.isoform.codegen.docs.ReferencePage;
import dev.isoform.runtime.Encoding;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.JavaCompiler;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generators on references with dots, references into text and parallel lists. */
class ListPathsTest {
  private static final String SCHEMA =
      """
      struct Root {
        table @0 :List(Text) $Iso.strings; pins @1 :List(Pin); wires @2 :List(Text);
        main @3 :UInt8 $Iso.ref("wires"); inner @4 :Inner; far @5 :UInt64 $Iso.ref("inner.names");
        pinWires @6 :List(UInt16) $Iso.ref("wires") $Iso.parallel("pins");
        twins @7 :List(Pin) $Iso.parallel("pins"); used @8 :List(Bool) $Iso.parallel("flags");
        flags @9 :List(Bool); blobs @10 :List(Data) $Iso.parallel("sizes"); sizes @11 :List(Float32);
        rows @12 :List(List(Pin)) $Iso.parallel("pinWires"); voids @13 :List(Void) $Iso.parallel("pins");
        masses @14 :List(Iso.Quantity) $Iso.parallel("pins") $Iso.units(["g"]);
        values @15 :List(Json.Value) $Iso.parallel("pins"); others @16 :List(Text);
        pin @17 :UInt8 $Iso.ref("inner.pins");
      }
      struct Inner { names @0 :List(UInt32) $Iso.interned; pins @1 :List(Pin); }
      struct Pin { name @0 :Text; }
      """;
  private static final String[] VALUES = {
    "{}",
    """
    {'pins': [{'name': 'A'}, {}], 'wires': ['W', 'W', '12', 'a b', null, '\\u0001'], 'main': 4,
     'inner': {'names': ['n', 'n'], 'pins': [{}]}, 'far': 1, 'pin': {'$index': 0},
     'pinWires': [2, 5], 'twins': [{}, {'name': 'B'}], 'used': [true], 'flags': [false],
     'blobs': [[1], null], 'sizes': [1, {'$nan': '0x7f800001'}], 'rows': [[{}], null],
     'voids': [null, null], 'masses': ['1 g', '2 g'], 'values': [1, {'a': [2]}]}
    """,
    """
    {'wires': {'$structs': [{'value': 'a'}, {}]}, 'main': 1, 'pinWires': [9], 'used': [true],
     'sizes': {'$structs': [{'value': 1}]}, 'blobs': {'$structs': [{'value': [2]}]}}
    """
  };

  @TempDir Path folder;

  @Test
  void marksAndPositionsAreAcceptedOnlyWhereTheyBelong() throws IOException {
    TextSchemas schemas = TextSchemas.of(folder, SCHEMA);
    schemas.acceptWritten(VALUES);
    schemas.judge(Encoding.XML, List.of(schemas.xml("main='1' pinWires='0 1'/>")), List.of());
    schemas.judge(
        Encoding.YAML, List.of("{main: 1, pinWires: [0, 1], far: '3'}"), List.of("main: 256"));
    schemas.rejectXml(
        "><pins><Pin iso:for='A'/></pins></Root>",
        "><twins><Pin iso:for='A B'/></twins></Root>",
        "><twins><Pin nam='A'/></twins></Root>",
        "><wires><item iso:for='A'/></wires></Root>",
        "><wires><item iso:id='A'/><item iso:id='A'/></wires></Root>",
        "><others><item iso:id='A'/></others></Root>",
        "><blobs><item iso:id='A'/></blobs></Root>",
        "used='maybe'/>");
    schemas.rejectJson(
        "{'pins': [{'$for': 'A'}]}",
        "{'twins': [{'$for': 'A B'}]}",
        "{'wires': [{'$for': 'A', '$value': 'a'}]}",
        "{'wires': [{'$id': 'A'}]}",
        "{'wires': [{'$id': 'A', '$value': 1}]}",
        "{'others': [{'$id': 'A', '$value': 'a'}]}",
        "{'masses': [{'$for': 'A', 'unit': 'kg'}]}",
        "{'pin': 1}");
  }

  @Test
  void xjcClassesKeepTheMarks() throws Exception {
    XjcClasses classes = new XjcClasses(folder, TextSchemas.file(folder, SCHEMA), "Root");
    for (String value : VALUES) {
      classes.keep(value);
    }
  }

  @Test
  void bindingsKeepTheNumbers() throws Exception {
    // The bindings of imported types are generated apart.
    String own =
        SCHEMA.replaceAll("Json.Value|Iso.Quantity", "Pin").replaceAll("\\$Iso.units.*", ";");
    SortedMap<String, String> sources =
        CapnpBindings.generate(Schema.load(TextSchemas.file(folder, own)), "p");
    String outer = sources.firstKey().replace(".java", "");
    ClassLoader classes = JavaCompiler.compile(sources);
    Class<?> reader = classes.loadClass(outer.replace('/', '.') + "$Root$Reader");
    assertThat(reader.getMethod("getFar").getReturnType()).isEqualTo(long.class);
  }

  @Test
  void overlaidDeviceIsAccepted() throws IOException {
    String schemas = Tools.schemas();
    Path file = Path.of(schemas, "fpga-interchange-schema/interchange/DeviceResources.capnp");
    Schema schema = Schema.load(file).withOverlay("fpga-interchange");
    TextSchemas texts = new TextSchemas(folder, file, schema, "Device");
    byte[] device = Files.readAllBytes(Tools.shared("data/fpga/testarch.device"));
    for (Encoding encoding : List.of(Encoding.XML, Encoding.JSON)) {
      texts.judge(encoding, List.of(texts.text(device, encoding)), List.of());
    }
    assertThat(CapnpBindings.generate(schema, "p").keySet())
        .isEqualTo(CapnpBindings.generate(schema.withoutOverlays(), "p").keySet());
    assertThat(ReferencePage.generate(schema, null).get("index.html"))
        .contains("one for each entry of");
  }
}
