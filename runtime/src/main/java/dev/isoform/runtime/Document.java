package dev.isoform.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.problem.Failures;
import dev.isoform.ops.convert.EditableMessage;
import dev.isoform.ops.convert.Options;
import dev.isoform.schema.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One message. It stays in its compact form, and keeps all that the schema does not explain. It is
 * not safe to share between threads.
 */
public final class Document {
  final EditableMessage message;

  Document(EditableMessage message) {
    this.message = message;
  }

  /**
   * The root, whose fields can be read and changed. Values are read from the message as they are
   * asked for, and only what is changed is kept as objects.
   */
  public Struct root() {
    return Struct.of(message.root());
  }

  /** The schema that it is read with, under any overlay that its text named. */
  public Schema schema() {
    return message.type.schema();
  }

  /** The envelope that the message was read with. */
  public Optional<Header> header() {
    return Optional.ofNullable(message.envelope).map(Header::of);
  }

  /**
   * Has the message written with a new or refreshed envelope. Otherwise one that was read is
   * written back as it was, and a change to the data makes its digest stale. Returns this document.
   */
  public Document wrap(Wrapping wrapping) {
    message.headerEdit = wrapping.edit;
    return this;
  }

  /** Writes a file, in the encoding and compression that its name asks for. */
  public void write(Path file) throws IOException {
    write(Output.of(file));
  }

  /** Writes to a stream, uncompressed. */
  public void write(OutputStream out, Encoding encoding) throws IOException {
    write(Output.of(out).withCodec(encoding.codec()).withCompression(Compression.NONE));
  }

  /** Writes to any output. */
  public void write(Output output) throws IOException {
    Options options = output.applyTo(message.options);
    Failures.report(
        message.name,
        options.limits(),
        () -> {
          output.write(out -> message.write(options, out));
          return output;
        });
  }

  /** The message in an encoding, uncompressed. */
  public byte[] toBytes(Encoding encoding) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(bytes, encoding);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * The message in a text encoding.
   *
   * @throws IllegalArgumentException if the encoding is a binary one
   */
  public String toText(Encoding encoding) {
    if (!encoding.isText()) {
      throw new IllegalArgumentException(encoding + " is not text; use toBytes");
    }
    return new String(toBytes(encoding), UTF_8);
  }
}
