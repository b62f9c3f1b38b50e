package dev.isoform.core.plan;

import dev.isoform.core.layout.Layouts;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The root types of one schema, each planned once. It is safe to share between threads. */
public final class SchemaCatalog {
  /** A catalog refers to its schema, so it is held weakly too: it lasts while something uses it. */
  private static final Map<Schema, WeakReference<SchemaCatalog>> ALL = new WeakHashMap<>();

  public final Schema schema;

  final Layouts layouts;
  private final Map<Long, RootType> byId = new ConcurrentHashMap<>();
  private final Map<String, RootType> byName = new ConcurrentHashMap<>();
  private volatile @Nullable RootType evident;
  private final Map<String, SchemaCatalog> overlaid = new ConcurrentHashMap<>();

  /** Empty for none, and null until it is worked out. */
  private volatile @Nullable String suggestedOverlay;

  /** The catalog that {@link #withShipped} made this one from. */
  private volatile @Nullable SchemaCatalog origin;

  private SchemaCatalog(Schema schema) {
    this.schema = schema;
    layouts = new Layouts(schema);
  }

  public static synchronized SchemaCatalog of(Schema schema) {
    WeakReference<SchemaCatalog> known = ALL.get(schema);
    SchemaCatalog catalog = known == null ? null : known.get();
    if (catalog == null) {
      catalog = new SchemaCatalog(schema);
      ALL.put(schema, new WeakReference<>(catalog));
    }
    return catalog;
  }

  /** The catalog with a shipped overlay, at a position or else last. It is made once. */
  public SchemaCatalog withShipped(String name, int position) {
    List<String> applied = schema.overlays();
    if (applied.contains(name)) {
      return this;
    }
    int at = Math.min(position, applied.size());
    return overlaid.computeIfAbsent(
        at + name,
        key -> {
          SchemaCatalog made = of(schema.withOverlay(name, at));
          made.origin = this;
          return made;
        });
  }

  /** The catalog as it was before any {@link #withShipped}. */
  public SchemaCatalog original() {
    SchemaCatalog earlier = origin;
    return earlier == null ? this : earlier.original();
  }

  /** {@link Schema#suggestedOverlay}, which is worked out once. */
  public Optional<String> suggestedOverlay() {
    String known = suggestedOverlay;
    if (known == null) {
      known = schema.suggestedOverlay().orElse("");
      suggestedOverlay = known;
    }
    return known.isEmpty() ? Optional.empty() : Optional.of(known);
  }

  public RootType root(StructDecl type) {
    return byId.computeIfAbsent(type.id(), id -> new RootType(this, type));
  }

  /** The struct with a qualified name or, where only one has it, a simple name. */
  public RootType root(String name) {
    RootType known = byName.get(name);
    if (known == null) {
      known = root(schema.struct(name).orElseGet(() -> withSimpleName(name)));
      byName.put(name, known);
    }
    return known;
  }

  /** The only struct that could be a file's root. */
  public RootType evidentRoot() {
    RootType known = evident;
    if (known == null) {
      known = root(onlyRoot());
      evident = known;
    }
    return known;
  }

  private StructDecl withSimpleName(String name) {
    List<String> known = new ArrayList<>();
    List<StructDecl> matches = new ArrayList<>();
    for (FileDecl file : schema.requested()) {
      for (StructDecl struct : TypeUses.declaredIn(schema, file)) {
        if (!struct.group()) {
          known.add(struct.qualifiedName());
          if (struct.name().equals(name)) {
            matches.add(struct);
          }
        }
      }
    }
    if (matches.size() != 1) {
      throw Problem.UNKNOWN_TYPE.unknown(name, schema.requested().get(0).name(), known);
    }
    return matches.get(0);
  }

  private StructDecl onlyRoot() {
    List<StructDecl> roots = TypeUses.roots(schema);
    if (roots.size() != 1) {
      StringJoiner names =
          new StringJoiner(", ", " (it could be ", roots.size() > 8 ? ", ...)" : ")")
              .setEmptyValue("");
      for (StructDecl root : roots.subList(0, Math.min(8, roots.size()))) {
        names.add(root.qualifiedName());
      }
      throw Problem.NEEDS_TYPE.fault(names);
    }
    return roots.get(0);
  }
}
