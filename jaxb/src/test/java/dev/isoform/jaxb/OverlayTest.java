package dev.isoform.jaxb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.codegen.model.SupportMode;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes that are generated under an overlay. */
class OverlayTest {
  private static final String ROOT =
      "<Root xmlns='urn:isoform:capnp:d000000000000001' xmlns:iso='urn:isoform:1' %s>"
          + "<pages><Page number='1'/><Page number='0'/></pages><next/></Root>";

  @TempDir Path folder;

  private Schema schema() throws Exception {
    Schema schema =
        Generated.schema(
            """
            struct Root { pages @0 :List(Page); first @1 :UInt8 = 1; next @2 :Root; }
            struct Page { number @0 :UInt8 $Iso.key; }
            """);
    Path overlay =
        Files.writeString(folder.resolve("my refs.yaml"), "Root.first: $Iso.ref(\"pages\")");
    return schema.withOverlay(overlay);
  }

  private static Object firstNumber(Generated model, String attributes) throws Exception {
    Object page =
        model.root.getMethod("getFirst").invoke(model.unmarshal(ROOT.formatted(attributes)));
    return page.getClass().getMethod("getNumber").invoke(page);
  }

  @Test
  void numberIsALabelOnlyUnderTheMark() throws Exception {
    Generated model = Generated.of(schema(), "Root", SupportMode.COPY);
    assertThat(firstNumber(model, "first='0' iso:overlay='my%20refs.yaml'")).isEqualTo(0);
    assertThat(firstNumber(model, "first='0'")).isEqualTo(1);
    assertThat(firstNumber(model, "")).isEqualTo(0);
    assertThatThrownBy(() -> firstNumber(model, "iso:overlay='other'"))
        .hasStackTraceContaining("the overlay \"other\"");
    assertThat(model.marshal(model.unmarshal(ROOT.formatted("first='0'"))))
        .containsOnlyOnce(":overlay=\"my%20refs.yaml\"")
        .contains("first=\"1\"");
  }

  @Test
  void markCountsOnlyForTheOverlaysThatItNames() throws Exception {
    Path other = Files.writeString(folder.resolve("other.yaml"), "Root.next: $Iso.recommended");
    Generated model = Generated.of(schema().withOverlay(other), "Root", SupportMode.LIBRARY);
    assertThat(firstNumber(model, "first='0' iso:overlay='other.yaml'")).isEqualTo(1);
    assertThat(firstNumber(model, "first='0' iso:overlay='my%20refs.yaml other.yaml'"))
        .isEqualTo(0);
  }

  @Test
  void converterReadsWhatTheClassesMean() throws Exception {
    Generated model = Generated.of(schema(), "Root", SupportMode.COPY);
    model.assertSurvives(model.binary(ROOT.formatted("first='0'")));
  }

  @Test
  void deviceSurvives() throws Exception {
    String schemas = Tools.schemas();
    Schema schema =
        Schema.load(Path.of(schemas, "fpga-interchange-schema/interchange/DeviceResources.capnp"))
            .withOverlay("fpga-interchange");
    assertThat(Generated.sources(schema, "Device", SupportMode.LIBRARY).values())
        .anyMatch(source -> source.contains("overlay = \"fpga-interchange\""));
    Generated.of(schema, "Device", SupportMode.COPY)
        .assertSurvives(
            Tools.run(
                Files.readAllBytes(Tools.shared("data/fpga/testarch.device")), "gzip", "-dcf"));
  }
}
