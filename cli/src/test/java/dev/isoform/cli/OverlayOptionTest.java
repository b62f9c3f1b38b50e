package dev.isoform.cli;

import static dev.isoform.cli.OverlayFiles.bytes;
import static dev.isoform.cli.OverlayFiles.text;
import static dev.isoform.cli.OverlayFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayOptionTest {
  @TempDir Path folder;
  private Path schema;
  private Path links;
  private byte[] binary;

  @BeforeEach
  void writeFiles() throws IOException {
    schema = write(folder, "shop.capnp", OverlayFiles.SHOP);
    links = write(folder, "my links&.yaml", OverlayFiles.LINKS);
    binary = Cli.run(bytes(OverlayFiles.STOCK), "convert", "-", "-", "-s", schema);
  }

  private byte[] overlaid(byte[] input, Object... arguments) {
    return Cli.run(input, arguments, "-s", schema, "--overlay", links);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void textNamesItsOverlayInEveryMessage(String form) {
    byte[] two = Arrays.copyOf(binary, 2 * binary.length);
    System.arraycopy(binary, 0, two, binary.length, binary.length);
    byte[] marked = overlaid(two, "convert", "-", "-", "--to", form);
    assertThat(text(marked).split("overlay\\W+my%20links&", -1)).hasSize(3);
    assertThat(text(marked)).containsPattern("author\\W+bob");
    assertThat(overlaid(marked, "convert", "-", "-")).isEqualTo(two);
    assertThat(overlaid(marked, "convert", "-", "-", "--to", form)).isEqualTo(marked);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void overlayThatIsNotGivenIsNamed(String form) {
    byte[] marked = overlaid(binary, "convert", "-", "-", "--to", form);
    Cli result = Cli.attempt(marked, "convert", "-", "-", "-s", schema);
    assertThat(result.err)
        .matches("(?s)<stdin>:\\d+:\\d+: error: .*\"my links&.yaml\".*--overlay.*");
    assertThat(result.exit).isEqualTo(2);
    assertThat(text(Cli.run(marked, "info", "-", "-s", schema))).contains("encoding: " + form);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void rawTextIsNotChanged(String form) {
    assertThat(overlaid(binary, "convert", "-", "-", "--to", form, "--raw"))
        .isEqualTo(Cli.run(binary, "convert", "-", "-", "--to", form, "--raw", "-s", schema));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void embeddedOverlayNeedsNoFlag(String form) {
    byte[] wrapped = overlaid(binary, "wrap", "-", "-", "--embed-schema");
    byte[] marked = Cli.run(wrapped, "convert", "-", "-", "--to", form);
    assertThat(text(marked)).containsPattern("author\\W+bob");
    assertThat(Cli.run(marked, "convert", "-", "-")).isEqualTo(wrapped);
    Cli.run(marked, "verify", "-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void overlayAppliesToAnEmbeddedSchemaAndLeavesTheEnvelope(String form) {
    byte[] wrapped = Cli.run(binary, "wrap", "-", "-", "--embed-schema", "-s", schema);
    byte[] marked = Cli.run(wrapped, "convert", "-", "-", "--to", form, "--overlay", links);
    assertThat(text(marked)).containsPattern("author\\W+bob");
    assertThat(Cli.run(marked, "convert", "-", "-", "--overlay", links)).isEqualTo(wrapped);
    assertThat(Cli.attempt(marked, "verify", "-").err).contains("my links&.yaml");
    assertThat(overlaid(binary, "wrap", "-", "-"))
        .isEqualTo(Cli.run(binary, "wrap", "-", "-", "-s", schema));
  }

  @Test
  void overlayAppliesToABuiltInSchema() throws IOException {
    Path rename = write(folder, "rename.yaml", "Xdi.columns: $Json.name(\"cols\")\n");
    byte[] xdi = bytes("# XDI/1.0\n# Column.1: energy eV\n#----\n1.5\n");
    byte[] json = Cli.attempt(xdi, "convert", "-", "-", "--to", "json", "--overlay", rename).out;
    assertThat(text(json)).contains("\"cols\"", "rename.yaml");
    assertThat(text(Cli.attempt(json, "convert", "-", "-", "--to", "xdi", "--overlay", rename).out))
        .contains("energy eV", "1.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void recordIsMarkedAndPatchesBack(String form) throws IOException {
    byte[] record = overlaid(binary, "get", "-", "books[0]", "--to", form);
    Path file = Files.write(folder.resolve("record." + form), record);
    assertThat(overlaid(binary, "patch", "-", "books[0]", file, "-")).isEqualTo(binary);
    assertThat(Cli.attempt(binary, "patch", "-", "books[0]", file, "-", "-s", schema).err)
        .startsWith(file.toString())
        .contains("my links&.yaml");
  }

  @Test
  void migrationKeepsTheOverlay() throws IOException {
    write(
        folder,
        "next.capnp",
        OverlayFiles.SHOP.replace("title @0 :Text;", "title @0 :Text; year @2 :UInt16;"));
    write(
        folder,
        "steps/a.yaml",
        "from: ../shop.capnp\nto: ../next.capnp\nfromVersion: 1.0.0\ntoVersion: 2.0.0\n");
    Object[] migrate = {
      "migrate",
      "-",
      "-",
      "--steps",
      folder.resolve("steps"),
      "--to-version",
      2,
      "--from-version",
      1,
      "--to",
      "yaml"
    };
    byte[] marked = overlaid(binary, "convert", "-", "-", "--to", "json");
    assertThat(text(Cli.run(marked, migrate, "--overlay", links)))
        .contains("$overlay", "author: bob");
    Path wrong = write(folder, "wrong.yaml", "Book.autor: $Iso.required\n");
    assertThat(Cli.attempt(binary, migrate, "--overlay", wrong).err).contains("wrong.yaml:1:1");
  }

  @Test
  void compatTakesOverlaysForEitherSide() {
    Cli.run(Cli.NOTHING, "compat", schema, schema, "--overlay", links);
    for (String side : List.of("--old-overlay", "--new-overlay")) {
      assertThat(Cli.attempt(Cli.NOTHING, "compat", schema, schema, side, links).err)
          .contains("Book.author");
    }
  }

  @Test
  void misspeltShippedOverlayGetsAHint() {
    Cli result = Cli.attempt(binary, "validate", "-", "-s", schema, "--overlay", "fpga-interchage");
    assertThat(result.err).contains("did you mean \"fpga-interchange\"");
    assertThat(result.exit).isEqualTo(2);
  }

  @Test
  void sortedKeysStillRead() {
    byte[] wrapped = overlaid(binary, "wrap", "-", "-", "--embed-schema");
    byte[] json =
        Cli.run(wrapped, "convert", "-", "-", "--to", "json", "--schema-location", "a.json");
    byte[] sorted = Tools.run(json, "python3", "-m", "json.tool", "--sort-keys");
    assertThat(Cli.run(sorted, "convert", "-", "-")).isEqualTo(wrapped);
  }

  @Test
  void markAfterTheDataReadsWithTheFlagAndIsExplainedWithout() {
    byte[] late =
        bytes(
            OverlayFiles.STOCK.replace("author: 1", "author: bob")
                + "$overlay: [my%20links&.yaml]\n");
    assertThat(overlaid(late, "convert", "-", "-")).isEqualTo(binary);
    assertThat(Cli.attempt(late, "convert", "-", "-", "-s", schema).refusal())
        .startsWith("<stdin>:3:")
        .contains("make $overlay the first key");
  }
}
