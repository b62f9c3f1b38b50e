package dev.isoform.core.plan;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.Brand;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.layout.Layouts;
import dev.isoform.schema.link.TypeNames;
import dev.isoform.schema.spelling.Spelling;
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

  /** Input can name a type, in endless ways, so only so many names are remembered. */
  private static final int MOST_NAMES = 1024;

  public final Schema schema;

  final Layouts layouts;
  private final Map<Long, RootType> byId = new ConcurrentHashMap<>();
  private final Map<String, RootType> byName = new ConcurrentHashMap<>();
  private volatile @Nullable RootType evident;
  private volatile @Nullable TypeNames names;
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
    return byId.computeIfAbsent(type.id(), id -> new RootType(this, type, Brand.NONE));
  }

  /** A struct with its generic arguments. */
  public RootType root(StructDecl type, Brand brand) {
    for (Brand.Scope scope : brand.scopes()) {
      if (scope.arguments().stream().anyMatch(argument -> argument != Type.Any.POINTER)) {
        RootType bound = new RootType(this, type, brand);
        return remember(bound.name(), bound);
      }
    }
    return root(type);
  }

  /** The struct with a name like {@code Netlist.Port}, {@code Other.Note} or {@code Box(Note)}. */
  public RootType root(String name) {
    RootType found = find(name);
    if (found == null) {
      throw unknown(name);
    }
    return found;
  }

  /** The same; null where the name is not that of a struct. */
  public @Nullable RootType find(String name) {
    RootType known = byName.get(name);
    if (known != null) {
      return known;
    }
    RootType found = lookUp(name);
    return found == null ? null : remember(name, found);
  }

  private RootType remember(String name, RootType type) {
    RootType known = byName.size() < MOST_NAMES ? byName.putIfAbsent(name, type) : byName.get(name);
    return known != null ? known : type;
  }

  private @Nullable RootType lookUp(String name) {
    StructDecl declared = schema.struct(name).orElse(null);
    if (declared != null && (requested(declared) || !TypeNames.startsWithAlias(schema, name))) {
      return root(declared);
    }
    TypeNames.Result result = names().find(name);
    if (result.declaration() instanceof StructDecl struct) {
      return root(struct, result.brand());
    }
    StructDecl other = declared != null ? declared : withSimpleName(name);
    return other == null ? null : root(other);
  }

  boolean requested(StructDecl type) {
    for (FileDecl file : schema.requested()) {
      if (file.id() == type.fileId()) {
        return true;
      }
    }
    return false;
  }

  /** The names of all declarations. They are indexed on first use, which a plain name avoids. */
  public TypeNames names() {
    TypeNames known = names;
    if (known == null) {
      known = new TypeNames(schema);
      names = known;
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

  private List<StructDecl> ownStructs() {
    List<StructDecl> structs = new ArrayList<>();
    for (FileDecl file : schema.requested()) {
      structs.addAll(TypeUses.declaredIn(schema, file));
    }
    structs.removeIf(StructDecl::group);
    return structs;
  }

  private @Nullable StructDecl withSimpleName(String name) {
    List<StructDecl> matches = ownStructs();
    matches.removeIf(struct -> !struct.name().equals(name));
    return matches.size() == 1 ? matches.get(0) : null;
  }

  private Fault unknown(String name) {
    String file = schema.requested().get(0).name();
    List<String> known = new ArrayList<>();
    ownStructs().forEach(struct -> known.add(struct.qualifiedName()));
    List<String> all = new ArrayList<>(known);
    all.addAll(names().aliases().keySet());
    String fault = names().find(name).fault();
    boolean plain = name.matches("[\\w.]*");
    if (plain && !Spelling.hint(name, all).isEmpty()) {
      return Problem.UNKNOWN_TYPE.unknown(name, file, all);
    }
    // The compiler knows which part of a longer name is wrong, and the plain names of imports.
    return !fault.isEmpty() && (!plain || fault.endsWith("?"))
        ? Problem.UNKNOWN_TYPE.fault(Problem.quote(name), file, ": " + Problem.line(fault))
        : Problem.UNKNOWN_TYPE.unknown(name, file, known);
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
