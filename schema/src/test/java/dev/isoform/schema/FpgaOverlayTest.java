package dev.isoform.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.schema.mark.Mark;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FpgaOverlayTest {
  private static final String NAME = "fpga-interchange";

  @TempDir Path folder;

  private static Schema published(String file) throws IOException {
    String schemas = Tools.schemas();
    return Schema.load(Path.of(schemas, "fpga-interchange-schema/interchange", file));
  }

  private static Schema device(String body) {
    String text = "@0x9d262c6ba6512325; struct Device { " + body + " }";
    return Schema.parse(Map.of("device.capnp", text.getBytes(UTF_8)));
  }

  /** The fields whose first annotation is a reference or makes them parallel. */
  private static List<String> marked(Schema schema) {
    List<String> names = new ArrayList<>();
    for (Declaration nested : schema.struct("Device").orElseThrow().nested()) {
      for (Field field : nested instanceof StructDecl struct ? struct.fields() : List.<Field>of()) {
        long first = field.annotations().isEmpty() ? 0 : field.annotations().get(0).id();
        if (first == Mark.REF.id || first == Mark.PARALLEL.id) {
          names.add(nested.name() + "." + field.name());
        }
      }
    }
    return names;
  }

  @Test
  void everyEntrySuitsThePublishedDeviceSchema() throws IOException {
    Schema plain = published("DeviceResources.capnp");
    assertThat(plain.suggestedOverlay()).contains(NAME);
    Schema schema = plain.withOverlay(NAME);
    assertThat(schema.suggestedOverlay()).isEmpty();
    assertThat(marked(schema)).hasSize(12).isEqualTo(marked(Schema.parse(schema.sources())));

    // As a user's file, it may skip nothing.
    byte[] text = List.copyOf(schema.sources().values()).get(schema.sources().size() - 1);
    Schema strict = plain.withOverlay(Files.write(folder.resolve("copy.yaml"), text));
    assertThat(marked(strict)).isEqualTo(marked(schema));
    assertThat(strict.suggestedOverlay()).isEmpty();
  }

  @Test
  void netlistSchemasTakeItAndNeedNothing() throws IOException {
    for (String file : List.of("LogicalNetlist.capnp", "PhysicalNetlist.capnp")) {
      Schema plain = published(file);
      assertThat(plain.suggestedOverlay()).isEmpty();
      assertThat(plain.withOverlay(NAME).overlays()).containsExactly(NAME);
    }
  }

  @Test
  void entriesThatAnOlderSchemaCannotTakeArePassedOver() {
    Schema older =
        device(
            """
            struct TileType { wires @0 :List(Text); pips @1 :List(PIP); }
            struct PIP { wire0 @0 :UInt32; wire1 @1 :Text; timing @2 :UInt32; }
            struct PinDelay { pin @0 :UInt32; }
            """);
    assertThat(older.suggestedOverlay()).contains(NAME);
    assertThat(marked(older.withOverlay(NAME))).containsExactly("PIP.wire0");
  }

  @Test
  void itIsNotSuggestedWhereItAddsNothing() {
    assertThat(device("name @0 :Text;").suggestedOverlay()).isEmpty();
  }
}
