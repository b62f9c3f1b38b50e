package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** A schema whose root is {@code Root}, with both our command and the stock tool bound to it. */
final class Format {
  static final Path BUILT_IN =
      Tools.root().resolve("schema/src/main/resources/dev/isoform/schema/link/builtin");

  final Path file;
  private final String type;

  Format(Path file, String type) {
    this.file = file;
    this.type = type;
  }

  static Format of(String declarations) {
    return whole(
        """
        @0xf00dfeedc0ffee01;
        using Iso = import "/isoform.capnp";
        using Json = import "/capnp/compat/json.capnp";
        """
            + declarations);
  }

  static Format whole(String text) {
    try {
      Path folder = Files.createDirectories(Tools.root().resolve("cli/target/schemas"));
      return new Format(
          Files.writeString(Files.createTempFile(folder, "test", ".capnp"), text), "Root");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] canonical(byte[] binary) {
    return Tools.run(binary, "capnp", "convert", "--quiet", "binary:canonical");
  }

  /** One segment with its table. */
  static byte[] frame(long... words) {
    ByteBuffer bytes = ByteBuffer.allocate(8 + 8 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(0).putInt(words.length).asLongBuffer().put(words);
    return bytes.array();
  }

  static long struct(int offset, int data, int pointers) {
    return ((offset << 2) & 0xffffffffL) | ((long) data << 32) | ((long) pointers << 48);
  }

  static long list(int offset, int elementSize, long count) {
    return ((offset << 2) & 0xffffffffL) | 1 | ((long) elementSize << 32) | (count << 35);
  }

  byte[] stock(String conversion, byte[] input) {
    return Tools.run(
        input, "capnp", "convert", "--quiet", "--short", "-I", BUILT_IN, conversion, file, type);
  }

  /** The message that the stock tool makes of its own text format. */
  byte[] message(String value) {
    return stock("text:binary", value.getBytes(UTF_8));
  }

  /** What the stock tool sees in a message. */
  String shown(byte[] binary) {
    return new String(stock("binary:text", binary), UTF_8).strip();
  }

  Cli attempt(byte[] input, String to, Object... options) {
    return Cli.attempt(input, "convert", "-", "-", "--to", to, "-s", file, "-t", type, options);
  }

  byte[] convert(byte[] input, String to, Object... options) {
    Cli result = attempt(input, to, options);
    // Text of an FPGA device gets this warning, whatever its data.
    assertThat(result.err.replaceFirst(".*: warning: .*--overlay fpga-interchange.*\\R", ""))
        .isEmpty();
    assertThat(result.exit).isZero();
    return result.out;
  }

  String text(byte[] input, String encoding, Object... options) {
    return new String(convert(input, encoding, options), UTF_8);
  }

  byte[] binary(String text, Object... options) {
    return convert(text.getBytes(UTF_8), "binary", options);
  }

  String refusal(String text, Object... options) {
    return attempt(text.getBytes(UTF_8), "binary", options).refusal();
  }

  /** Checks that a message survives an encoding, whose text is a fixed point; returns that text. */
  String survives(byte[] binary, String encoding) {
    String text = text(binary, encoding);
    byte[] back = binary(text);
    assertThat(canonical(back))
        .as(text.length() < 4000 ? text : encoding)
        .isEqualTo(canonical(binary));
    assertThat(text(back, encoding)).isEqualTo(text);
    return text;
  }
}
