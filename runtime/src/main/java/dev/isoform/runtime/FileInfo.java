package dev.isoform.runtime;

import dev.isoform.core.codec.HeaderType;
import dev.isoform.core.io.Source;
import dev.isoform.ops.convert.EditableMessage;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.envelope.Envelope;
import dev.isoform.schema.Schema;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's encoding, compression and envelope, as {@link Isoform#inspect} returns them. It is not
 * safe to share between threads.
 */
public final class FileInfo {
  private final String name;
  private final String encoding;
  private final String compression;
  private final @Nullable Envelope envelope;

  FileInfo(Source source, InputReader peeked) {
    name = source.name;
    encoding = peeked.codec.id();
    compression = source.compression();
    envelope = peeked.envelope();
  }

  /** Returns the name of the encoding, like {@code xml}. */
  public String encoding() {
    return encoding;
  }

  /**
   * Returns the compression: {@code none}, {@code gzip}, {@code zstd}, {@code bzip2} or {@code xz}.
   */
  public String compression() {
    return compression;
  }

  /**
   * Returns the envelope, if there is one. It has not been checked against a schema or the data.
   */
  public Optional<Header> header() {
    return Optional.ofNullable(envelope).map(Header::of);
  }

  /** Returns the schema that the envelope embeds, if any. Each call compiles it again. */
  public Optional<Schema> schema() {
    return Optional.ofNullable(envelope).map(Envelope::schema);
  }

  /**
   * Returns all this information as YAML. An embedded schema is shown by the names of its files.
   */
  @Override
  public String toString() {
    String header =
        envelope == null
            ? "envelope: none\n"
            : new Document(
                    new EditableMessage(
                        name, Options.DEFAULT, HeaderType.ROOT, envelope.summary(), null))
                .toText(Encoding.YAML);
    return "encoding: " + encoding + "\ncompression: " + compression + "\n" + header;
  }
}
