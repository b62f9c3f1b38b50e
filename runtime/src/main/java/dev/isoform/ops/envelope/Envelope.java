package dev.isoform.ops.envelope;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.codec.HeaderType;
import dev.isoform.core.edit.NodeTree;
import dev.isoform.core.edit.NodeWriter;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.values.TypeCheck;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A header, as the message that it is. It is changed through its fields, so that what a later
 * release has added to it is kept. Once made, it is safe to read from one thread at a time.
 */
public final class Envelope {
  /** An addition to the format. A reader that does not know a required one refuses the file. */
  public record Extension(String name, String version, boolean required) {}

  /** One published state of the data. */
  public record Release(String version, String date, String notes) {}

  /** Only {@link HeaderEdit} changes it. */
  public final StructNode root;

  private final ResourceLimits limits;

  private Envelope(StructNode root, ResourceLimits limits) {
    this.root = root.set("magic", HeaderType.MAGIC);
    this.limits = limits;
  }

  static Envelope create() {
    return new Envelope(StructNode.root(HeaderType.ROOT), ResourceLimits.DEFAULT);
  }

  public static Envelope of(Message header, ResourceLimits limits) {
    TypeCheck.run(header, HeaderType.ROOT.raw(), limits);
    return new Envelope(NodeTree.root(header, HeaderType.ROOT, limits), limits);
  }

  /** The header of data from a native file, which names just the format and its version. */
  public static Envelope naming(StructDecl type) {
    return naming(Formats.part(type, "name"), Formats.part(type, "version"));
  }

  private static Envelope naming(String format, String version) {
    Envelope envelope = create();
    envelope.root.init("format").set("name", format).set("version", version);
    return envelope;
  }

  Envelope copy() {
    return of(message(false), limits);
  }

  /** The header as a message. An encoding that names fields has no use for the magic number. */
  public StoredMessage message(boolean named) {
    return NodeWriter.write(named ? copy().root.set("magic", 0) : root, limits);
  }

  /** The header as people see it, with the names of the schema's files in place of their text. */
  public Message summary() {
    StructNode brief = copy().root.set("magic", 0);
    for (StructNode file : brief.getList("schema", StructNode.class)) {
      file.set("content", null);
    }
    return NodeWriter.write(brief, limits);
  }

  /** The digest of the header itself. */
  public String ownDigest() {
    Digests digests = new Digests();
    digests.add(message(false));
    return digests.finish();
  }

  /** Whether it says no more than one that {@link #naming} makes. */
  public boolean bare() {
    return digest().isEmpty()
        && ownDigest().equals(naming(format("name"), format("version")).ownDigest());
  }

  /** One part of the format, like {@code version}; empty where there is none. */
  public String format(String part) {
    return root.has("format") ? text(root.getStruct("format"), part) : "";
  }

  /** The file's format, then each that it extends, as {@link Formats#lineage} gives them. */
  public List<String> lineage() {
    if (!root.has("format")) {
      return List.of(type() + "@");
    }
    List<String> lineage = new ArrayList<>(List.of(format("name") + "@" + format("version")));
    lineage.addAll(texts(root, "bases"));
    return lineage;
  }

  public String type() {
    return text(root, "type");
  }

  /** The digest of the data; empty where there is none. */
  public String digest() {
    return text(root, "digest");
  }

  public List<Extension> extensions() {
    return list("extensions").stream()
        .map(
            entry ->
                new Extension(
                    text(entry, "name"), text(entry, "version"), entry.getBoolean("required")))
        .toList();
  }

  public boolean embedsSchema() {
    return !list("schema").isEmpty();
  }

  /** The embedded schema, which can import nothing from disk. */
  public @Nullable Schema schema() {
    Map<String, byte[]> sources = new LinkedHashMap<>();
    for (StructNode file : list("schema")) {
      sources.put(
          text(file, "name"),
          file.get("content") instanceof byte[] bytes
              ? bytes
              : text(file, "content").getBytes(UTF_8));
    }
    return sources.isEmpty() ? null : Schema.parse(sources);
  }

  /** One of its lists of structs. */
  public List<StructNode> list(String field) {
    return root.getList(field, StructNode.class);
  }

  /** A text of a header, whatever its bytes; empty where there is none. */
  public static String text(StructNode struct, String field) {
    return text(struct.get(field));
  }

  public static List<String> texts(StructNode struct, String field) {
    return struct.getList(field, Object.class).stream().map(Envelope::text).toList();
  }

  private static String text(@Nullable Object value) {
    return value instanceof byte[] bytes
        ? new String(bytes, UTF_8)
        : value instanceof String text ? text : "";
  }
}
