package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.problem.Problem;
import dev.isoform.schema.StructDecl;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A type with its generic arguments put in, and with its representation. */
public final class TypePlan {
  public final Kind kind;

  /** Whether the number is an index into the string table. */
  public final boolean interned;

  /** The list that the number is a position in. */
  public final @Nullable Reference reference;

  /** Equal for equal types. */
  final String signature;

  private final SchemaPlan schemaPlan;
  private @Nullable TypePlan element;
  private @Nullable EnumPlan enumeration;
  private @Nullable StructDecl declaration;
  private Map<Long, List<TypePlan>> bindings = Map.of();
  private volatile @Nullable StructPlan struct;
  private volatile @Nullable TypePlan boxed;
  private boolean inPlace;

  /** What {@link #rootList} gives, once it has been asked. */
  private @Nullable FieldPlan rootList;

  private volatile boolean rootListKnown;

  private TypePlan(
      SchemaPlan schemaPlan,
      Kind kind,
      boolean interned,
      @Nullable Reference target,
      String signature) {
    this.schemaPlan = schemaPlan;
    this.kind = kind;
    this.interned = interned;
    this.reference = target;
    this.signature = signature;
  }

  static TypePlan plain(SchemaPlan schemaPlan, Kind kind) {
    return new TypePlan(schemaPlan, kind, false, null, kind.name());
  }

  /** An index: into the target, or with none into the string table. */
  static TypePlan index(SchemaPlan schemaPlan, Kind kind, @Nullable Reference target) {
    return new TypePlan(schemaPlan, kind, target == null, target, kind.name());
  }

  static TypePlan list(SchemaPlan schemaPlan, TypePlan element) {
    TypePlan type =
        new TypePlan(schemaPlan, Kind.LIST, false, null, schemaPlan.sign("[" + element.signature));
    type.element = element;
    return type;
  }

  static TypePlan enumeration(SchemaPlan schemaPlan, EnumPlan enumeration) {
    String signature = Long.toHexString(enumeration.declaration.id());
    TypePlan type = new TypePlan(schemaPlan, Kind.ENUM, false, null, signature);
    type.enumeration = enumeration;
    return type;
  }

  /** Its plan is made on first use, since a generic struct can have endless instances. */
  static TypePlan struct(
      SchemaPlan schemaPlan, StructDecl declaration, Map<Long, List<TypePlan>> bindings) {
    StringBuilder signature = new StringBuilder(Long.toHexString(declaration.id()));
    for (Map.Entry<Long, List<TypePlan>> scope : bindings.entrySet()) {
      signature.append(';').append(scope.getKey());
      for (TypePlan argument : scope.getValue()) {
        signature.append(',').append(argument.signature);
      }
    }
    TypePlan type =
        new TypePlan(schemaPlan, Kind.STRUCT, false, null, schemaPlan.sign(signature.toString()));
    type.declaration = declaration;
    type.bindings = bindings;
    return type;
  }

  static TypePlan of(SchemaPlan schemaPlan, Kind kind, StructPlan plan) {
    TypePlan type = plain(schemaPlan, kind);
    type.struct = plan;
    return type;
  }

  /** This struct, where a record shows it in place of a reference. */
  TypePlan forReference() {
    TypePlan type = struct(schemaPlan, requireNonNull(declaration), bindings);
    type.inPlace = true;
    return type;
  }

  /** Whether it is a struct that stands in place of a reference. */
  public boolean inPlace() {
    return inPlace;
  }

  /** Whether the number stands for a string or a list entry. */
  public boolean indexed() {
    return interned || reference != null;
  }

  /** For a reference that always points into one list of the root: that field. Otherwise null. */
  public @Nullable FieldPlan rootList() {
    if (!rootListKnown) {
      rootList = reference == null ? null : reference.listInRoot(schemaPlan.root().struct());
      rootListKnown = true;
    }
    return rootList;
  }

  /** A new index of this type, unless it is too large for it. */
  public long fitting(long index) {
    if ((index & ~kind.mask()) != 0) {
      throw Problem.INDEX_OVERFLOW.fault(interned ? "the string" : "the target", index, kind);
    }
    return index;
  }

  /** The elements of a list. */
  public TypePlan element() {
    return requireNonNull(element);
  }

  public EnumPlan enumeration() {
    return requireNonNull(enumeration);
  }

  /** The fields of a struct or group. */
  public StructPlan struct() {
    StructPlan known = struct;
    if (known == null) {
      known = schemaPlan.structPlan(signature, requireNonNull(declaration), bindings);
      struct = known;
    }
    return known;
  }

  /**
   * This type as a struct. For anything else that is a struct with the one field {@code value}:
   * what a list's element looks like once a newer schema has made it a struct.
   */
  public TypePlan boxed() {
    TypePlan known = kind == Kind.STRUCT && !inPlace ? this : boxed;
    return known != null ? known : makeBox();
  }

  private TypePlan makeBox() {
    synchronized (schemaPlan) {
      if (boxed == null) {
        boxed = of(schemaPlan, Kind.STRUCT, new StructPlan(schemaPlan, this));
      }
      return requireNonNull(boxed);
    }
  }

  /** Whether it is a struct or a group. */
  public boolean hasFields() {
    return kind == Kind.STRUCT || kind == Kind.GROUP;
  }

  /** Whether it is Text, interned or not. */
  public boolean isText() {
    return interned || kind == Kind.TEXT;
  }

  /** The type as the user thinks of it. */
  @Override
  public String toString() {
    if (indexed()) {
      return reference == null ? "Text" : "label of an entry of " + reference.path();
    }
    return switch (kind) {
      case LIST -> "List(" + element() + ")";
      case ENUM -> enumeration().declaration.name();
      case STRUCT -> struct().name;
      default -> kind.toString();
    };
  }
}
