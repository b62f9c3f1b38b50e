package dev.isoform.json.mapping;

import dev.isoform.runtime.problem.Problem;
import dev.isoform.runtime.shape.Enumeration;
import dev.isoform.runtime.shape.Kind;
import dev.isoform.runtime.shape.Member;
import dev.isoform.runtime.shape.PerShape;
import dev.isoform.runtime.shape.Shape;
import dev.isoform.schema.Annotated;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.Field;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Value;
import dev.isoform.schema.mark.Mark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one struct or group in JSON and YAML, as the {@code json.capnp} annotations set them.
 */
public final class Mapping {
  public static final long JSON_FILE = 0x8ef99297a43a5e34L;

  /** The envelope's key. It is read before there is a schema, so no schema can take it. */
  public static final String HEADER = "$header";

  private static final int DEEPEST_FLATTENING = 32;

  /** How Data is spelt. */
  public enum Spelling {
    NUMBERS,
    BASE64,
    HEX
  }

  public final Shape shape;

  /** In the order of {@link Shape#written}. */
  public final Entry[] entries;

  /** The key that names the union's member, if there is one. */
  public final @Nullable String tag;

  /** Whether it is {@code Json.Value}, which stands for any JSON. */
  public final boolean any;

  /** The members that have a key to themselves. */
  public final Map<String, Entry> direct = new HashMap<>();

  /** Every key that it takes, those of flattened members included. */
  public final Set<String> keys = new LinkedHashSet<>();

  /** For each key that {@code $Iso.was} allows, the present one. */
  public final Map<String, String> earlier = new HashMap<>();

  /** The reserved keys. Each takes more dollar signs if the schema uses it as a name. */
  public final String id;

  public final String member;
  public final String unknown;
  public final String strings;
  public final String raw;

  /** One member. */
  public static final class Entry {
    public final Member member;

    /** What the tag calls it. */
    public final String name;

    /** Its key. For a flattened member this is the escape that holds it unflattened. */
    public final String key;

    /** Its keys among its owner's, if it is flattened. */
    public final @Nullable Mapping flat;

    public final Spelling spelling;

    /** The key as its writer spells it. */
    public volatile byte @Nullable [] written;

    private @Nullable Mapping group;

    private Entry(Member member, String name, String key, @Nullable Mapping flat) {
      this.member = member;
      this.name = name;
      this.key = key.intern();
      this.flat = flat;
      spelling =
          has(member.field, Mark.BASE64)
              ? Spelling.BASE64
              : has(member.field, Mark.HEX) ? Spelling.HEX : Spelling.NUMBERS;
    }

    public List<String> earlierNames() {
      return member.field == null ? List.of() : Mark.earlierNames(member.field);
    }

    /** The mapping of a group that has an object of its own. */
    public @Nullable Mapping group() {
      if (group == null && member.form.kind == Kind.GROUP) {
        group = new Mapping(member.form.shape(), member.field, "", "", 0);
      }
      return group;
    }
  }

  /** The mappings of structs. */
  public static final class All extends PerShape<Mapping> {
    private final Map<Enumeration, List<String>> enumerants = new ConcurrentHashMap<>();

    public All() {}

    @Override
    protected Mapping plan(Shape shape) {
      return new Mapping(shape, null, "", "", 0);
    }

    /** The names of an enum's values; empty where they are the schema's. */
    public List<String> renamed(Enumeration enumeration) {
      List<String> names = enumerants.get(enumeration);
      if (names == null) {
        names = new ArrayList<>();
        for (EnumDecl.Enumerant enumerant : enumeration.declaration.enumerants()) {
          names.add(Mark.jsonName(enumerant));
        }
        if (new HashSet<>(names).size() < names.size()) {
          throw Problem.JSON_NAME_CLASH.fault(
              enumeration.declaration.name(), "two values have one name");
        }
        names = names.equals(enumeration.names) ? List.of() : names;
        enumerants.put(enumeration, names);
      }
      return names;
    }
  }

  private Mapping(Shape shape, @Nullable Field holder, String prefix, String path, int depth) {
    this.shape = shape;
    StructDecl declaration = shape.declaration;
    any =
        declaration != null
            && declaration.fileId() == JSON_FILE
            && declaration.qualifiedName().equals("Value");
    if (depth > DEEPEST_FLATTENING) {
      throw Problem.JSON_NAME_CLASH.fault(
          shape.name,
          "it is flattened into itself, or over " + DEEPEST_FLATTENING + " levels deep");
    }
    Annotated union = shape.union.length == 0 ? null : shape.transparent ? holder : declaration;
    String tagName = argument(union, Mark.DISCRIMINATOR, "name");
    if (tagName == null
        && has(union, Mark.DISCRIMINATOR)
        && shape.transparent
        && has(holder, Mark.FLATTEN)) {
      tagName = shape.name;
    }
    tag = tagName == null ? null : prefix + tagName;
    String valueName = tag == null ? null : argument(union, Mark.DISCRIMINATOR, "valueName");
    Map<String, Boolean> taken = new LinkedHashMap<>();
    if (tag != null) {
      taken.put(tag, false);
    }
    entries = new Entry[shape.written.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entry(shape.written[i], valueName, prefix, path, depth);
      claim(entries[i], taken, tag != null && entries[i].member.discriminant >= 0);
      if (entries[i].flat == null && (valueName == null || entries[i].member.discriminant < 0)) {
        direct.put(entries[i].key, entries[i]);
      }
    }
    keys.addAll(taken.keySet());
    Set<String> tags = new HashSet<>();
    for (Entry entry : entries) {
      if (tag != null && entry.member.discriminant >= 0 && !tags.add(entry.name)) {
        throw Problem.JSON_NAME_CLASH.fault(
            shape.name, "two members of its union have the name " + Problem.quote(entry.name));
      } else if (entry.flat != null) {
        // Only the tag can say whose such a key is.
        direct.keySet().removeAll(entry.flat.keys);
        direct.remove(entry.key);
      }
    }
    for (Entry entry : entries) {
      if (entry.flat != null) {
        entry.flat.earlier.forEach(earlier::putIfAbsent);
      } else if (direct.containsKey(entry.key)) {
        for (String name : entry.earlierNames()) {
          earlier.putIfAbsent(prefix + name, entry.key);
        }
      }
    }
    earlier.keySet().removeAll(keys);
    if (keys.contains(HEADER)) {
      throw Problem.JSON_NAME_CLASH.fault(shape.name, HEADER + " is reserved for the envelope");
    }
    id = reserve("$id", keys);
    member = reserve("$member", keys);
    unknown = reserve("$unknown", keys);
    strings = reserve("$strings", keys);
    raw = reserve("$raw", keys);
    List.of(HEADER, id, member, unknown, strings, raw).forEach(earlier::remove);
  }

  private static Entry entry(
      Member member, @Nullable String valueName, String prefix, String path, int depth) {
    String name =
        member.field != null ? Mark.jsonName(member.field) : member.name.replace("iso:", "$");
    Kind kind = member.form.kind;
    if (!has(member.field, Mark.FLATTEN) || (kind != Kind.GROUP && kind != Kind.STRUCT)) {
      return new Entry(
          member,
          name,
          prefix + (valueName != null && member.discriminant >= 0 ? valueName : name),
          null);
    }
    String inner = path + "." + member.name;
    String more = Objects.requireNonNullElse(argument(member.field, Mark.FLATTEN, "prefix"), "");
    return new Entry(
        member,
        name,
        "$field" + inner,
        new Mapping(member.form.shape(), member.field, prefix + more, inner, depth + 1));
  }

  /** Members of a union may share keys, if a tag tells them apart. */
  private void claim(Entry entry, Map<String, Boolean> taken, boolean tagged) {
    List<String> wanted = new ArrayList<>(List.of(entry.key));
    if (entry.flat != null) {
      wanted.addAll(entry.flat.keys);
    }
    Set<String> own = new HashSet<>();
    for (String key : wanted) {
      Boolean shared = taken.put(key, tagged);
      if (!own.add(key) || (shared != null && !(shared && tagged))) {
        throw Problem.JSON_NAME_CLASH.fault(
            shape.name, "two fields have the key " + Problem.quote(key));
      }
    }
  }

  private static String reserve(String key, Set<String> keys) {
    return keys.contains(key) ? reserve("$" + key, keys) : key;
  }

  private static boolean has(@Nullable Annotated item, Mark mark) {
    return item != null && mark.on(item);
  }

  /** One field of an annotation's argument; null where it is not given. */
  private static @Nullable String argument(@Nullable Annotated item, Mark mark, String name) {
    return item != null && mark.part(item, name) instanceof Value.Bytes text ? text.text() : null;
  }
}
