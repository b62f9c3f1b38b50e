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
 * One message in memory, which a program can read, change and write. Get one from {@link
 * Isoform#read(Path)} or {@link Isoform#create}, and reach its fields through {@link #root}.
 *
 * <p>A document stays in compact binary form, and keeps data that its schema does not know. It is
 * not safe to share between threads.
 */
public final class Document {
  final EditableMessage message;

  Document(EditableMessage message) {
    this.message = message;
  }

  /**
   * Returns the root struct, whose fields can be read and changed. Values are read from the message
   * on demand, and only changed values are kept as objects.
   */
  public Struct root() {
    return Struct.of(message.root());
  }

  /**
   * Returns the schema that the message was read with, including any overlay that its text named.
   */
  public Schema schema() {
    return message.type.schema();
  }

  /** Returns the envelope that the message was read with, if it had one. */
  public Optional<Header> header() {
    return Optional.ofNullable(message.envelope).map(Header::of);
  }

  /**
   * Makes later writes add an envelope, or update the existing one, and returns this document.
   * Without this call, an envelope that was read is written back unchanged, so its digest no longer
   * matches if the data has changed.
   */
  public Document wrap(Wrapping wrapping) {
    message.headerEdit = wrapping.edit;
    return this;
  }

  /**
   * Writes the message to a file. The file's name chooses the encoding and compression, unless
   * {@link Isoform#withOutput} has set them.
   */
  public void write(Path file) throws IOException {
    write(Output.of(file));
  }

  /** Writes the message to a stream, uncompressed, and leaves the stream open. */
  public void write(OutputStream out, Encoding encoding) throws IOException {
    write(Output.of(out).withCodec(encoding.codec()).withCompression(Compression.NONE));
  }

  /** Writes the message to an output, in that output's encoding and compression. */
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

  /** Returns the message as uncompressed bytes in an encoding. */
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
   * Returns the message as a string in a text encoding.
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
