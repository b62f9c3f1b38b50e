package dev.isoform.capnp.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A root type, for Isoform and for the C++ tool. */
final class Subject {
  final Path file;
  final Isoform isoform;
  final List<Finding> warnings = new ArrayList<>();
  private final String type;

  Subject(Path file, String type) throws IOException {
    this.file = file;
    this.type = type;
    isoform = Isoform.of(Schema.load(file)).withType(type).withWarnings(warnings::add);
  }

  /** The type {@code Root} of some declarations. */
  static Subject of(Path folder, String declarations) throws IOException {
    String text = "@0xf00dfeedc0ffee01;\n" + declarations;
    return new Subject(
        Files.writeString(Files.createTempFile(folder, "schema", ".capnp"), text), "Root");
  }

  byte[] stock(String conversion, byte[] input, String... options) {
    List<Object> command = new ArrayList<>(List.of("capnp", "convert", "--quiet"));
    command.addAll(List.of(options));
    command.addAll(List.of(conversion, file, type));
    return Tools.run(input, command.toArray());
  }

  /** The binary messages that the C++ tool makes of text. */
  byte[] encoded(String text) {
    return stock("text:binary", text.getBytes(UTF_8));
  }

  /** The canonical form that the C++ tool gives to text. */
  byte[] stockCanonical(String text) {
    return stock("text:canonical", text.getBytes(UTF_8));
  }

  /** Converts input whose encoding is recognised from its content. */
  byte[] convert(byte[] input, Encoding to) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    isoform.withOutput(to, Compression.NONE).convert(Input.of(input, "in"), Output.of(out));
    return out.toByteArray();
  }

  byte[] canonical(String text) throws IOException {
    return convert(text.getBytes(UTF_8), Encoding.CANONICAL);
  }

  String text(byte[] input) throws IOException {
    return new String(convert(input, Encoding.TEXT), UTF_8);
  }
}
