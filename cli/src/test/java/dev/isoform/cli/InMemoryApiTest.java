package dev.isoform.cli;

import static dev.isoform.cli.Operations.ENCODINGS;
import static dev.isoform.cli.Operations.SMALL;
import static dev.isoform.cli.Operations.cold;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Difference;
import dev.isoform.runtime.Differences;
import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.FileInfo;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.Struct;
import dev.isoform.runtime.Wrapping;
import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytes, strings, differences, inputs and outputs, as a program uses them. */
class InMemoryApiTest {
  private static final Isoform ISOFORM = cold();

  @TempDir Path folder;

  static List<Encoding> encodings() {
    return ENCODINGS;
  }

  private static Codec codec(String id) {
    return Isoform.codecs().stream().filter(codec -> codec.id().equals(id)).findAny().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void documentKeepsNothingOfTheArrayThatItWasReadFrom(Encoding encoding) {
    byte[] bytes = ISOFORM.parse(SMALL).toBytes(encoding);
    Document document = ISOFORM.read(bytes);
    Arrays.fill(bytes, (byte) 0);
    assertThat(document.root().getStruct("best").getLong("count")).isEqualTo(2);
    assertThat(document.toBytes(encoding)).isEqualTo(ISOFORM.parse(SMALL).toBytes(encoding));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name: é😀",
        "{\"name\": \"é😀\"}",
        "\ufeffname: é😀",
        "<Root name='é😀'/>",
        "<?xml version='1.0' encoding='ISO-8859-1'?><Root name='é😀'/>",
        "<?xml version='1.0' encoding='UTF-16'?><Root name='é😀'/>"
      })
  void stringIsTakenAsItsCharacters(String text) {
    assertThat(ISOFORM.parse(text).toText(Encoding.JSON))
        .isEqualToIgnoringWhitespace("{\"name\": \"é😀\"}");
  }

  @Test
  void badInputIsRefusedWithItsPlace() {
    assertThatThrownBy(() -> ISOFORM.parse("name: a\nnext: {count: x}"))
        .isInstanceOf(IsoformException.class)
        .hasMessageStartingWith("<text>:2:")
        .hasMessageContaining("next.count");
    assertThatThrownBy(() -> ISOFORM.parse("name: \ud800")).isInstanceOf(IsoformException.class);
    assertThatThrownBy(() -> ISOFORM.parse("{} {}")).isInstanceOf(IsoformException.class);
    assertThatThrownBy(() -> ISOFORM.read(new byte[0])).hasMessageStartingWith("<bytes>");
    assertThatThrownBy(() -> ISOFORM.create().toText(Encoding.PACKED))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void diffSeesEditsInDocumentsAndInFiles() throws IOException {
    Document old = ISOFORM.parse(SMALL);
    Document now = ISOFORM.parse(SMALL);
    assertThat(ISOFORM.diff(old, now)).isEmpty();
    now.root().getStruct("next").set("count", 3);
    now.root().add("items").set("name", "c");
    List<Difference> found = ISOFORM.diff(old, now);
    assertThat(found)
        .extracting(Difference::change)
        .containsExactly(Difference.Change.ADDED, Difference.Change.CHANGED);
    assertThat(found.get(1)).hasToString("~ next.count: 1 -> 3");
    Path a = folder.resolve("a.xml");
    Path b = folder.resolve("b.bin.gz");
    old.write(a);
    now.write(b);
    assertThat(ISOFORM.diff(a, b)).isEqualTo(found);
    assertThat(ISOFORM.diff(Input.of(a), Input.of(b), false, 1))
        .isEqualTo(new Differences(found.subList(0, 1), 2));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void inspectNeedsNoSchemaAndOutputOverrulesItsName(Encoding encoding) throws IOException {
    Path file = folder.resolve("data.xml");
    ISOFORM
        .parse(SMALL)
        .wrap(new Wrapping().embedSchema())
        .write(
            Output.of(file)
                .withCodec(codec(encoding.toString()))
                .withCompression(Compression.ZSTD));
    FileInfo info = Isoform.withoutSchema().inspect(Input.of(file));
    assertThat(info.encoding()).isEqualTo(encoding.toString());
    assertThat(info.compression()).isEqualTo("zstd");
    assertThat(info.header()).isPresent();
    assertThat(info.schema().orElseThrow().struct("Link")).isPresent();
  }

  @Test
  void inputMayNameAnEncodingThatCannotBeRecognised() throws IOException {
    Input flat = Input.of(ISOFORM.parse(SMALL).toBytes(Encoding.FLAT), "flat data");
    assertThatThrownBy(() -> ISOFORM.read(flat)).hasMessageStartingWith("flat data");
    assertThat(ISOFORM.read(flat.withCodec(codec("flat"))).root().getText("name")).isEqualTo("top");
  }

  @Test
  void failedOutputLeavesTheFileAsItWas() throws IOException {
    Path file = Files.writeString(folder.resolve("out.json"), "old");
    Input broken = Input.of("{} {\"nmae\": 1}".getBytes(UTF_8), "in");
    assertThatThrownBy(() -> ISOFORM.convert(broken, Output.of(file)))
        .isInstanceOf(IsoformException.class);
    assertThat(file).hasContent("old");
  }

  @Test
  void structIsTheSameObjectAndKeepsItsChangesAcrossCollections() {
    Document document = ISOFORM.parse(SMALL);
    Struct best = document.root().getStruct("best");
    document.root().getStruct("next").set("count", 9);
    System.gc();
    assertThat(document.root().getList("items", Struct.class).get(1)).isSameAs(best);
    assertThat(ISOFORM.diff(document, ISOFORM.parse(SMALL.replace("count: 1", "count: 9"))))
        .isEmpty();
  }
}
