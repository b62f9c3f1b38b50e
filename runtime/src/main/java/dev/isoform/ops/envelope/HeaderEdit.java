package dev.isoform.ops.envelope;

import dev.isoform.core.edit.StructNode;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Syntaxes;
import dev.isoform.schema.StructDecl;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes provenance, releases and extensions into a new header, or into a copy of one. */
public final class HeaderEdit {
  public String tool = "";
  public String version = "";
  public List<String> arguments = List.of();
  public String seed = "";
  public String date = "";
  public List<Path> inputs = List.of();
  public String id = "";
  public List<Envelope.Extension> extensions = List.of();
  public List<Envelope.Release> releases = List.of();
  public boolean embedSchema;

  /** Whether an old header takes the data's format and type in place of its own. */
  public boolean newFormat;

  public HeaderEdit() {}

  /** The record of one of our own commands. */
  public static HeaderEdit of(String... arguments) {
    HeaderEdit stamp = new HeaderEdit();
    stamp.tool = "isoform";
    stamp.version =
        Objects.requireNonNullElse(HeaderEdit.class.getPackage().getImplementationVersion(), "");
    stamp.arguments = List.of(arguments);
    return stamp;
  }

  /** What is wrong with a {@link #date}; null where it is right, or empty. */
  public static @Nullable String dateFault(String date) {
    String expected = date.isEmpty() ? null : Syntaxes.expected("timestamp", date);
    return expected == null
        ? null
        : Problem.WRONG_SYNTAX.fault("the date " + Problem.quote(date), expected).getMessage();
  }

  /** The header for data with this digest. */
  public Envelope apply(@Nullable Envelope old, Supplier<RootType> type, String digest)
      throws IOException {
    Envelope envelope = old == null ? Envelope.create() : old.copy();
    StructNode root = envelope.root.set("digest", digest);
    if (old == null || newFormat || (old.bare() && names(old, type.get()))) {
      format(root, type.get());
    }
    if (!id.isEmpty()) {
      root.set("id", id);
    }
    declare(root, extensions);
    for (Envelope.Release release : releases) {
      set(
          set(entry(root, "releases", "version", release.version()), "date", release.date()),
          "notes",
          release.notes());
    }
    if (!(tool + version + seed + date).isEmpty() || !arguments.isEmpty() || !inputs.isEmpty()) {
      step(root.add("provenance"));
    } else if (old == null || old.bare()) {
      of("wrap").step(root.add("provenance"));
    }
    if (embedSchema) {
      root.set("schema", null);
      type.get()
          .schema()
          .sources()
          .forEach((name, content) -> root.add("schema").set("name", name).set("content", content));
    }
    return envelope;
  }

  private static void declare(StructNode root, List<Envelope.Extension> extensions) {
    for (Envelope.Extension extension : extensions) {
      set(entry(root, "extensions", "name", extension.name()), "version", extension.version())
          .set("required", extension.required());
    }
  }

  private static boolean names(Envelope old, RootType type) {
    return old.lineage().get(0).equals(Formats.lineage(type).get(0));
  }

  /** The header of a record: a value of some type, out of data that had the header {@code old}. */
  public Envelope record(@Nullable Envelope old, RootType whole, String type) {
    Envelope envelope = Envelope.create();
    format(envelope.root, whole);
    if (old != null && old.root.has("format")) {
      set(
          set(envelope.root.init("format"), "name", old.format("name")),
          "version",
          old.format("version"));
      List<String> lineage = old.lineage();
      envelope.root.set("bases", lineage.size() > 1 ? lineage.subList(1, lineage.size()) : null);
    }
    if (old != null) {
      declare(envelope.root, old.extensions());
    }
    envelope.root.set("type", type).add("provenance").set("tool", tool).set("arguments", arguments);
    return envelope;
  }

  private static void format(StructNode root, RootType whole) {
    StructDecl type = whole.declaration;
    root.set("type", whole.name()).set("format", null).set("bases", null);
    if (!Formats.part(type, "name").isEmpty()) {
      StructNode format = root.init("format");
      for (String part : format.fields()) {
        set(format, part, Formats.part(type, part));
      }
      List<String> lineage = Formats.lineage(whole);
      root.set("bases", lineage.size() > 1 ? lineage.subList(1, lineage.size()) : null);
    }
  }

  private void step(StructNode step) throws IOException {
    set(set(step, "tool", tool), "version", version);
    step.set("arguments", arguments.isEmpty() ? null : arguments);
    set(set(step, "seed", seed), "date", date.isEmpty() ? sourceDate() : date);
    for (Path input : inputs) {
      // Only the last part of the path is recorded, since the rest depends on the machine.
      step.add("inputs")
          .set("name", String.valueOf(input.getFileName()))
          .set("sha256", Digests.file(input));
    }
  }

  private static String sourceDate() {
    String epoch = Objects.requireNonNullElse(System.getenv("SOURCE_DATE_EPOCH"), "");
    return epoch.matches("\\d{1,11}")
        ? Instant.ofEpochSecond(Long.parseLong(epoch)).toString()
        : "";
  }

  /** The entry that has a key, which is new if need be. */
  private static StructNode entry(StructNode root, String list, String field, String key) {
    List<StructNode> same =
        root.getList(list, StructNode.class).stream()
            .filter(entry -> Envelope.text(entry, field).equals(key))
            .toList();
    return same.isEmpty() ? root.add(list).set(field, key) : same.get(0);
  }

  private static StructNode set(StructNode struct, String field, String text) {
    return struct.set(field, text.isEmpty() ? null : text);
  }
}
