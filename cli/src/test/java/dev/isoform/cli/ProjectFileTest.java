package dev.isoform.cli;

import static dev.isoform.cli.OverlayFiles.bytes;
import static dev.isoform.cli.OverlayFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.schema.IsoformException;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    write(folder, "schemas/shop.capnp", OverlayFiles.SHOP);
    write(folder, "schemas/device.capnp", OverlayFiles.DEVICE);
    write(folder, "schemas/links.yaml", OverlayFiles.LINKS);
    write(folder, "data/a.shop.yaml", OverlayFiles.STOCK.replace("author: 1", "author: bob"));
    write(folder, "data/chips/b.yaml", "pipTimings: [{delay: 5}]");
    write(
        folder,
        "isoform.yaml",
        """
        files:
          - match: ["*.shop.*"]
            schema: schemas/shop.capnp
            type: Shop
            overlays: [schemas/links.yaml]
          - match: data/**/chips/*.yaml
            schema: schemas/device.capnp
            overlays: [fpga-interchange]
          - {match: "*.yaml", schema: absent.capnp}
        """);
  }

  /** Runs the command in a folder below the project file. */
  private Tools.Result isoform(String input, String... arguments) {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return Tools.attempt(
        folder.resolve("data"), bytes(input), Stream.concat(java, Stream.of(arguments)).toArray());
  }

  @Test
  void eachInputTakesItsFirstMatchingEntry() {
    assertThat(isoform("", "convert", "a.shop.yaml", "chips/b.yaml", "out", "--to", "json").err)
        .isEmpty();
    assertThat(folder.resolve("data/out/a.shop.json")).content().contains("links.yaml", "\"bob\"");
    assertThat(folder.resolve("data/out/b.json")).content().contains("fpga-interchange");
  }

  @Test
  void standardInputGoesByTheOutputAndFlagsWinOneByOne() {
    assertThat(isoform("name: ann", "convert", "-", "c.shop.xml", "-t", "Author").err).isEmpty();
    assertThat(folder.resolve("data/c.shop.xml")).content().contains("<Author", "links.yaml");
  }

  @Test
  void errorFromAnEntryNamesIt() throws IOException {
    write(folder, "data/wrong.shop.xml", "<Device/>");
    assertThat(isoform("", "validate", "x.yaml", "y.yaml", "wrong.shop.xml").err.lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("absent.capnp", "isoform.yaml:9:5"),
            line -> assertThat(line).contains("Device", "isoform.yaml:2:5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "files: [{match: a, shema: b}] | :1:20: | did you mean \"schema\"",
        "file: [] | :1:1: | did you mean \"files\"",
        "files: [{schema: b}] | :1:9: | needs \"match\"",
        "files: [{match: a, match: b}] | :1:20: | twice",
        "files: [{match: \"[a\"}] | :1:17: | not a pattern",
        "files: [{match: a, type: [b]}] | :1:26: | found a list",
        "files: [{match: *.bin}] | :1:18: | not valid YAML",
        "files: a | :1:8: | expected a list"
      })
  void mistakeHasItsPlace(String yaml, String place, String message) throws IOException {
    write(folder, "isoform.yaml", yaml);
    assertThatThrownBy(() -> ProjectFile.find(folder.resolve("data")))
        .isInstanceOf(IsoformException.class)
        .hasMessageContainingAll("isoform.yaml" + place, message);
  }
}
