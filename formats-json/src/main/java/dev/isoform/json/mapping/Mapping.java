package dev.isoform.json.mapping;

import dev.isoform.core.codec.HeaderType;
import dev.isoform.core.codec.OverlayMark;
import dev.isoform.core.plan.EnumPlan;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructCache;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.problem.Problem;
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

  public static final String HEADER = HeaderType.KEY;

  /** The hint for editors at the root, unless the schema uses it as a name. */
  public static final String SCHEMA = "$schema";

  private static final int DEEPEST_FLATTENING = 32;

  /** How Data is spelt. */
  public enum Spelling {
    NUMBERS,
    BASE64,
    HEX
  }

  public final StructPlan plan;

  /** In the order of {@link StructPlan#written}. */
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

  public final String owner;

  public final String member;
  public final String unknown;
  public final String strings;
  public final String raw;
  public final String overlay;

  /** One member. */
  public static final class Entry {
    public final FieldPlan field;

    /** What the tag calls it. */
    public final String name;

    /** Its key. For a flattened member this is the escape that holds it unflattened. */
    public final String key;

    /** Its keys among its owner's, if it is flattened. */
    public final @Nullable Mapping flat;

    public final Spelling spelling;

    private volatile @Nullable Mapping group;

    private Entry(FieldPlan field, String name, String key, @Nullable Mapping flat) {
      this.field = field;
      this.name = name;
      this.key = key.intern();
      this.flat = flat;
      spelling =
          has(field.declaration, Mark.BASE64)
              ? Spelling.BASE64
              : has(field.declaration, Mark.HEX) ? Spelling.HEX : Spelling.NUMBERS;
    }

    public List<String> earlierNames() {
      return field.declaration == null ? List.of() : Mark.earlierNames(field.declaration);
    }

    /** The mapping of a group that has an object of its own. */
    public @Nullable Mapping group() {
      if (group == null && field.type.kind == Kind.GROUP) {
        group = new Mapping(field.type.struct(), field.declaration, "", "", 0);
      }
      return group;
    }
  }

  /** The mappings of structs. */
  public static final class All extends StructCache<Mapping> {
    private final Map<EnumPlan, List<String>> enumerants = new ConcurrentHashMap<>();

    private static final PlanKey<All> KEY = new PlanKey<>(plan -> new All());

    public All() {}

    /** Those of a plan, which all readers and writers share. */
    public static All of(SchemaPlan plan) {
      return plan.table(KEY);
    }

    @Override
    protected Mapping plan(StructPlan plan) {
      return new Mapping(plan, null, "", "", 0);
    }

    /** The names of an enum's values; empty where they are the schema's. */
    public List<String> renamed(EnumPlan enumeration) {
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

  private Mapping(StructPlan plan, @Nullable Field holder, String prefix, String path, int depth) {
    this.plan = plan;
    StructDecl declaration = plan.declaration;
    any =
        declaration != null
            && declaration.fileId() == JSON_FILE
            && declaration.qualifiedName().equals("Value");
    if (depth > DEEPEST_FLATTENING) {
      throw Problem.JSON_NAME_CLASH.fault(
          plan.name, "it is flattened into itself, or over " + DEEPEST_FLATTENING + " levels deep");
    }
    Annotated union = plan.union.length == 0 ? null : plan.transparent ? holder : declaration;
    String tagName = argument(union, Mark.DISCRIMINATOR, "name");
    if (tagName == null
        && has(union, Mark.DISCRIMINATOR)
        && plan.transparent
        && has(holder, Mark.FLATTEN)) {
      tagName = plan.name;
    }
    tag = tagName == null ? null : prefix + tagName;
    String valueName = tag == null ? null : argument(union, Mark.DISCRIMINATOR, "valueName");
    Map<String, Boolean> taken = new LinkedHashMap<>();
    if (tag != null) {
      taken.put(tag, false);
    }
    entries = new Entry[plan.written.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entry(plan.written[i], valueName, prefix, path, depth);
      claim(entries[i], taken, tag != null && entries[i].field.discriminant >= 0);
      if (entries[i].flat == null && (valueName == null || entries[i].field.discriminant < 0)) {
        direct.put(entries[i].key, entries[i]);
      }
    }
    keys.addAll(taken.keySet());
    Set<String> tags = new HashSet<>();
    for (Entry entry : entries) {
      if (tag != null && entry.field.discriminant >= 0 && !tags.add(entry.name)) {
        throw Problem.JSON_NAME_CLASH.fault(
            plan.name, "two members of its union have the name " + Problem.quote(entry.name));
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
      throw Problem.JSON_NAME_CLASH.fault(plan.name, HEADER + " is reserved for the envelope");
    }
    id = reserve("$id", keys);
    owner = reserve("$for", keys);
    member = reserve("$member", keys);
    unknown = reserve("$unknown", keys);
    strings = reserve("$strings", keys);
    raw = reserve("$raw", keys);
    overlay = reserve(OverlayMark.KEY, keys);
    List.of(HEADER, id, owner, member, unknown, strings, raw, overlay).forEach(earlier::remove);
  }

  private static Entry entry(
      FieldPlan field, @Nullable String valueName, String prefix, String path, int depth) {
    String name =
        field.declaration != null
            ? Mark.jsonName(field.declaration)
            : reserve(field.name.replace("iso:", "$"), declaredNames(field.owner));
    Kind kind = field.type.kind;
    if (!has(field.declaration, Mark.FLATTEN) || (kind != Kind.GROUP && kind != Kind.STRUCT)) {
      return new Entry(
          field,
          name,
          prefix + (valueName != null && field.discriminant >= 0 ? valueName : name),
          null);
    }
    String inner = path + "." + field.name;
    String more =
        Objects.requireNonNullElse(argument(field.declaration, Mark.FLATTEN, "prefix"), "");
    return new Entry(
        field,
        name,
        "$field" + inner,
        new Mapping(field.type.struct(), field.declaration, prefix + more, inner, depth + 1));
  }

  private static Set<String> declaredNames(StructPlan plan) {
    Set<String> names = new HashSet<>();
    for (FieldPlan field : plan.fields) {
      if (field.declaration != null) {
        names.add(Mark.jsonName(field.declaration));
      }
    }
    return names;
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
            plan.name, "two fields have the key " + Problem.quote(key));
      }
    }
  }

  /** Whether a root of this shape can have the key {@link #SCHEMA} beside its data. */
  public boolean takesSchemaHint() {
    return !any && !keys.contains(SCHEMA) && !earlier.containsKey(SCHEMA);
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
