package dev.isoform.core.constants;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.schema.Brand;
import dev.isoform.schema.ConstDecl;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsTest {
  private static final String ITEM =
      """
      @0xb7e4a9c2d1f03856;
      struct Item { n @0 :UInt32; name @1 :Text; parts @2 :List(Item); tags @3 :List(Text); }
      """;

  @TempDir Path folder;

  @Test
  void randomValuesEncodeAsTheStockToolDoes() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      RandomSchema random = RandomSchema.generate(seed);
      String value = random.value(seed);
      Path file = write(random.text() + "const value :Root = " + value + ";\n");
      byte[] stock =
          Tools.run(value.getBytes(UTF_8), "capnp", "convert", "text:canonical", file, "Root");
      assertThat(canonical(encodeValue(file))).as("seed %d", seed).isEqualTo(stock);
    }
  }

  @Test
  void anEarlierReleaseReadsRandomValues() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      RandomSchema random = RandomSchema.generate(seed);
      byte[] message =
          encodeValue(write(random.text() + "const value :Root = " + random.value(seed) + ";"));
      Path older = write(random.olderText(seed));
      Tools.Result read =
          Tools.attempt(folder, message, "capnp", "convert", "binary:text", older, "Root");
      assertThat(read.err).as("seed %d", seed).isEmpty();
      assertThat(read.text()).startsWith("(");
    }
  }

  @Test
  void textIsTerminatedAndDataIsNot() throws IOException {
    Schema schema = Schema.load(write("@0xb7e4a9c2d1f03856;"));
    Value value = new Value.Bytes(new byte[] {'h', 'i'});
    assertThat(Constants.encode(schema, Type.Primitive.TEXT, value))
        .asHexString()
        .isEqualTo("0000000002000000" + "010000001A000000" + "6869000000000000");
    assertThat(Constants.encode(schema, Type.Primitive.DATA, value))
        .asHexString()
        .isEqualTo("0000000002000000" + "0100000012000000" + "6869000000000000");
  }

  @Test
  void aNumberIsNotARoot() throws IOException {
    Schema schema = Schema.load(write("@0xb7e4a9c2d1f03856;"));
    assertThatThrownBy(() -> Constants.encode(schema, Type.Primitive.INT8, new Value.Int(1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anEmbeddedMessageOfManySegmentsIsCopied() throws IOException {
    Path plain = write(ITEM);
    byte[] text =
        "(n = 7, name = \"top\", parts = [(n = 1), (tags = [\"a\", \"b\"])])".getBytes(UTF_8);
    byte[] message =
        Tools.run(text, "capnp", "convert", "text:binary", "--segment-size=1", plain, "Item");
    assertThat(message[0]).as("segments after the first").isPositive();
    Files.write(folder.resolve("item.bin"), message);
    assertThat(canonical(encodeValue(write(ITEM + "const value :Item = embed \"item.bin\";"))))
        .isEqualTo(canonical(message));
  }

  @ParameterizedTest
  @CsvSource({
    "0300000001000000, its segment table is cut short",
    "0000000002000000 0000000000000000, a segment is cut short",
    "0000000001000000 0000000001000000, a pointer leaves its segment",
    "0000000001000000 0100000000000000, its root is not a struct",
    "0000000001000000 0200000005000000, a segment that is not there",
    "0000000002000000 0000000000000100 fcffffff00000100, nested too deeply",
  })
  void aBrokenEmbeddedMessageIsAFinding(String hex, String problem) throws IOException {
    Schema schema = Schema.load(write(ITEM));
    Type.StructRef type = new Type.StructRef(schema.struct("Item").orElseThrow().id(), Brand.NONE);
    Value.Bytes message = new Value.Bytes(HexFormat.of().parseHex(hex.replace(" ", "")));
    assertThatThrownBy(() -> Constants.encode(schema, type, new Value.Embedded(type, message)))
        .isInstanceOf(IsoformException.class)
        .hasMessageContaining(problem);
  }

  private Path write(String schema) throws IOException {
    return Files.writeString(folder.resolve("values.capnp"), schema);
  }

  /** Encodes the constant that ends the file. */
  private static byte[] encodeValue(Path file) throws IOException {
    Schema schema = Schema.load(file);
    List<Declaration> declarations = schema.requested().get(0).nested();
    ConstDecl constant = (ConstDecl) declarations.get(declarations.size() - 1);
    return Constants.encode(schema, constant.type(), constant.value());
  }

  private static byte[] canonical(byte[] message) {
    return Tools.run(message, "capnp", "convert", "binary:canonical");
  }
}
