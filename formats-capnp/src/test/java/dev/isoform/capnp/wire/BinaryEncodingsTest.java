package dev.isoform.capnp.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.capnproto.SegmentBuilder;
import org.capnproto.SegmentReader;
import org.capnproto.Serialize;
import org.capnproto.StructBuilder;
import org.capnproto.StructFactory;
import org.capnproto.StructReader;
import org.capnproto.StructSize;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The binary encodings, against the stock tools. */
class BinaryEncodingsTest {
  @TempDir static Path folder;

  private static Path file;
  private static Isoform isoform;

  private static final String VALUE =
      "(text = \""
          + "plain words ".repeat(400)
          + "\", next = [(text = \"a\"), (next = [()])], data = ["
          + "0, ".repeat(600)
          + "1])";

  @BeforeAll
  static void writeSchema() throws IOException {
    file =
        Files.writeString(
            folder.resolve("root.capnp"),
            """
        @0xf00dfeedc0ffee01;
        struct Root { text @0 :Text; next @1 :List(Root); data @2 :List(UInt64); }
        """);
    isoform = Isoform.of(Schema.load(file)).withType("Root");
  }

  private static byte[] stock(String conversion, byte[] input) {
    return Tools.run(input, "capnp", "convert", "--quiet", conversion, file, "Root");
  }

  private static byte[] message(String value) {
    return stock("text:binary", value.getBytes(UTF_8));
  }

  private static byte[] canonical(byte[] binary) {
    return stock("binary:canonical", binary);
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private static Encoding named(String id) {
    return Encoding.valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static byte[] convert(byte[] input, String to, String... from) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    (from.length == 0 ? isoform : isoform.withInput(named(from[0])))
        .withWarnings(warning -> fail(warning.toString()))
        .withOutput(named(to), Compression.NONE)
        .convert(new ByteArrayInputStream(input), out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "packed", "flat", "flat-packed", "canonical"})
  void eachEncodingIsExchangedWithTheStockTool(String encoding) throws IOException {
    byte[] message = message(VALUE);
    assertThat(stock(encoding + ":canonical", convert(message, encoding)))
        .isEqualTo(canonical(message));
    assertThat(convert(stock("binary:" + encoding, message), "canonical", encoding))
        .isEqualTo(canonical(message));
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "packed"})
  void manySegmentsAreRecognisedAndRead(String encoding) throws IOException {
    for (int count : new int[] {1, 7, 15, 16, 47, 111, 200}) {
      String value = "(next = [" + "(text = \"far\"), ".repeat(count) + "()])";
      byte[] message =
          Tools.run(
              value.getBytes(UTF_8),
              "capnp",
              "convert",
              "--segment-size=1",
              "text:" + encoding,
              file,
              "Root");
      assertThat(convert(message, "canonical")).isEqualTo(canonical(message(value)));
    }
  }

  @Test
  void stockJavaReaderOpensOurOutput() throws IOException {
    assertThat(
            Serialize.read(ByteBuffer.wrap(convert(message("(text = \"hello\")"), "binary")))
                .getRoot(new RootFactory())
                .text())
        .isEqualTo("hello");
  }

  @Test
  void flatInputIsToldToSaySo() throws IOException {
    byte[] flat = convert(message(VALUE), "flat");
    assertThatThrownBy(() -> convert(flat, "binary"))
        .isInstanceOf(IsoformException.class)
        .hasMessageContaining("--from");
  }

  @Test
  void canonicalMessagesFollowEachOther() throws IOException {
    byte[] two = convert(joined(message("(text = \"a\")"), message("(text = \"b\")")), "binary");
    assertThat(convert(two, "canonical")).isEqualTo(canonical(two));
    assertThat(convert(canonical(two), "binary", "canonical")).isEqualTo(two);
    assertThatThrownBy(() -> convert(two, "flat"))
        .isInstanceOf(IsoformException.class)
        .hasMessageContaining("several messages");
  }

  /** What the stock Java plugin would generate to read the first field. */
  private static final class RootReader extends StructReader {
    RootReader(SegmentReader segment, int data, int pointers, int bits, short count, int limit) {
      super(segment, data, pointers, bits, count, limit);
    }

    String text() {
      return _getPointerField(org.capnproto.Text.factory, 0, null, 0, 0).toString();
    }
  }

  private static final class RootFactory extends StructFactory<StructBuilder, RootReader> {
    @Override
    public RootReader constructReader(
        SegmentReader segment, int data, int pointers, int bits, short count, int limit) {
      return new RootReader(segment, data, pointers, bits, count, limit);
    }

    @Override
    public StructBuilder constructBuilder(
        SegmentBuilder segment, int data, int pointers, int bits, short count) {
      throw new UnsupportedOperationException();
    }

    @Override
    public StructSize structSize() {
      return new StructSize((short) 0, (short) 3);
    }

    @Override
    public RootReader asReader(StructBuilder builder) {
      throw new UnsupportedOperationException();
    }
  }
}
