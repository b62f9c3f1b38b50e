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

/** What can be told of a file without reading its data. It is not safe to share between threads. */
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

  /** The id of its codec, like {@code xml}. */
  public String encoding() {
    return encoding;
  }

  /** One of {@code none}, {@code gzip}, {@code zstd}, {@code bzip2} and {@code xz}. */
  public String compression() {
    return compression;
  }

  /** Its envelope, which has not been judged. */
  public Optional<Header> header() {
    return Optional.ofNullable(envelope).map(Header::of);
  }

  /** The schema that its envelope embeds. Each call compiles it. */
  public Optional<Schema> schema() {
    return Optional.ofNullable(envelope).map(Envelope::schema);
  }

  /** All of this as YAML, with the names of the schema's files in place of their text. */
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
