package dev.isoform.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Stage;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** A schema whose root is {@code Root}, with both Isoform and the C++ tool bound to it. */
final class Format {
  private static final Path BUILT_IN =
      Tools.root().resolve("schema/src/main/resources/dev/isoform/schema/link/builtin");

  /** What a conversion wrote, and its warnings and errors, one on a line. */
  static final class Result {
    byte[] out;
    String err = "";
    boolean refused;

    /** The one line of a refusal. */
    String refusal() {
      assertThat(refused).as(err).isTrue();
      assertThat(err).hasLineCount(1).contains(": error: ");
      return err.strip();
    }
  }

  private final Path file;
  private final Isoform isoform;

  private Format(Path file, Isoform isoform) {
    this.file = file;
    this.isoform = isoform;
  }

  static Format of(String declarations) {
    String imports =
        """
        @0xf00dfeedc0ffee01;
        using Iso = import "/isoform.capnp";
        using Json = import "/capnp/compat/json.capnp";
        """;
    try {
      Path folder = Files.createDirectories(Tools.root().resolve("formats-json/target/schemas"));
      Path file =
          Files.writeString(Files.createTempFile(folder, "test", ".capnp"), imports + declarations);
      return new Format(file, Isoform.of(Schema.load(file)).withType("Root"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] canonical(byte[] binary) {
    return Tools.run(binary, "capnp", "convert", "--quiet", "binary:canonical");
  }

  private static Encoding named(String id) {
    return Encoding.valueOf(id.toUpperCase(Locale.ROOT));
  }

  Format raw() {
    return new Format(file, isoform.withRaw(true));
  }

  Format from(String encoding) {
    return new Format(file, isoform.withInput(named(encoding)));
  }

  byte[] stock(String conversion, byte[] input) {
    return Tools.run(
        input, "capnp", "convert", "--quiet", "--short", "-I", BUILT_IN, conversion, file, "Root");
  }

  /** The message that the C++ tool makes of its own text format. */
  byte[] message(String value) {
    return stock("text:binary", value.getBytes(UTF_8));
  }

  /** What the C++ tool sees in a message. */
  String shown(byte[] binary) {
    return new String(stock("binary:text", binary), UTF_8).strip();
  }

  Result attempt(byte[] input, String to) {
    Result result = new Result();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Consumer<Finding> report = finding -> result.err += finding + "\n";
    try {
      isoform
          .withWarnings(report)
          .withOutput(named(to), Compression.NONE)
          .convert(new ByteArrayInputStream(input), out);
    } catch (IsoformException e) {
      result.refused = true;
      e.findings().forEach(report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    result.out = out.toByteArray();
    return result;
  }

  byte[] convert(byte[] input, String to) {
    Result result = attempt(input, to);
    assertThat(result.err).isEmpty();
    return result.out;
  }

  String text(byte[] input, String encoding) {
    return new String(convert(input, encoding), UTF_8);
  }

  byte[] binary(String text) {
    return convert(text.getBytes(UTF_8), "binary");
  }

  String refusal(String text) {
    return attempt(text.getBytes(UTF_8), "binary").refusal();
  }

  /** The codes of what a validation finds. */
  List<String> codes(String text) throws IOException {
    return isoform.validate(Input.of(text.getBytes(UTF_8), "input"), Stage.ALL, 100).stream()
        .map(Finding::code)
        .toList();
  }

  /** Checks that a message survives an encoding, whose text is a fixed point. */
  void survives(byte[] binary, String encoding) {
    String text = text(binary, encoding);
    byte[] back = binary(text);
    assertThat(canonical(back)).isEqualTo(canonical(binary));
    assertThat(text(back, encoding)).isEqualTo(text);
  }
}
