package dev.isoform.jaxb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Encoding;
import dev.isoform.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

/** What version 0.1.0 generated from the schema below. The archive never changes. */
class EarlierClassesTest {
  private static final String SCHEMA =
      """
      struct Tile {
        wires @0 :List(Text); main @1 :UInt8 $Iso.ref("wires");
        inner :group { pins @2 :List(Pin); pin @3 :UInt8 $Iso.ref("pins"); }
      }
      struct Pin { name @0 :Text; }
      """;

  @Test
  void referenceIntoTextStaysANumber() throws Exception {
    Schema schema = Generated.schema(SCHEMA);
    Generated model =
        Generated.compile(schema, "Tile", ObjectsTest.releasedSources("tile-0.1.0.zip"));
    byte[] binary =
        model.binary(
            "{wires: [a, b], main: b, inner: {pins: [{name: P}, {name: Q}], pin: Q}}"
                .replaceAll("\\w+", "\"$0\""));
    Object tile = Models.read(new ByteArrayInputStream(binary), model.root);
    assertThat(model.root.getMethod("getMain").invoke(tile)).isEqualTo(1);
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    Models.write(tile, xml, Encoding.XML);
    assertThat(xml.toString(UTF_8)).contains("main=\"1\"", "pin=\"Q\"");
    assertThat(model.binary(xml.toString(UTF_8))).isEqualTo(binary);
  }
}
