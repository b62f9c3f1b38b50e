package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.Brand;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.Field;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of the types under one root: their fields, generic arguments, representation
 * and layout. Threads share it. Each struct is planned on first use, since a generic one can have
 * endless instances, and never changes after that.
 */
public final class SchemaPlan {
  public final RootType rootType;
  public final Schema schema;
  public final StructDecl type;

  /** Whether indices and the string table are left as the numbers and the list that they are. */
  public final boolean raw;

  /** Whether its root is one value of a message, and not a whole one. See {@link #ofValue}. */
  public final boolean partial;

  /** What a document calls its root. */
  public final String rootName;

  /** Whether it is for records, in which a reference to a struct has the type of its entry. */
  public final boolean records;

  final IndexAnnotations marks;
  private final Map<String, StructPlan> structs = new HashMap<>();
  private final Map<String, String> signatures = new HashMap<>();
  private final Map<Long, EnumPlan> enumerations = new HashMap<>();
  private final Map<PlanKey<?>, Object> tables = new ConcurrentHashMap<>();
  private int count;
  private final TypePlan root;

  SchemaPlan(RootType rootType, boolean raw) {
    this(rootType, raw, false, null, rootType.elementName());
  }

  private SchemaPlan(
      RootType rootType,
      boolean raw,
      boolean records,
      @Nullable UnaryOperator<TypePlan> value,
      String rootName) {
    this.rootType = rootType;
    this.raw = raw;
    this.records = records;
    this.rootName = rootName;
    schema = rootType.schema();
    type = rootType.declaration;
    partial = value != null;
    marks = new IndexAnnotations(rootType, raw);
    Map<Long, List<TypePlan>> bindings = bind(rootType.brand, Map.of());
    // The root has a plan of its own, since only there is the string table special.
    TypePlan whole = TypePlan.of(this, Kind.STRUCT, new StructPlan(this, type, bindings, 0, true));
    TypePlan part = value == null ? whole : value.apply(whole);
    root = part.kind == Kind.GROUP ? TypePlan.of(this, Kind.STRUCT, part.struct()) : part.boxed();
  }

  /**
   * The plan of a synthetic type, whose messages hold one value out of a message of the root type.
   * A value that has no fields is {@link TypePlan#boxed}.
   *
   * @param record whether structs gain the fields of a record, and references become their entries
   * @param value finds the value's type, given that of the root
   */
  public static SchemaPlan ofValue(
      RootType rootType,
      boolean raw,
      boolean record,
      UnaryOperator<TypePlan> value,
      String rootName) {
    return new SchemaPlan(rootType, raw, record, value, rootName);
  }

  public TypePlan root() {
    return root;
  }

  /** Whether the root is a box that text may leave out, and give just the value in it. */
  public boolean bareRoot() {
    return !records && root.struct().declaration == null;
  }

  /** Whether any value can be an interned string or a reference. */
  public boolean indexed() {
    return marks.any();
  }

  /** The table that is kept under a key, which is made on first use. */
  @SuppressWarnings("unchecked") // Each key makes its own type.
  public <T> T table(PlanKey<T> key) {
    Object known = tables.get(key);
    if (known == null) {
      T made = key.maker.apply(this);
      known = Objects.requireNonNullElse(tables.putIfAbsent(key, made), made);
    }
    return (T) known;
  }

  synchronized int nextId() {
    return count++;
  }

  /** A short stand-in for a signature, which nested generics would otherwise double in length. */
  synchronized String sign(String signature) {
    signatures.putIfAbsent(signature, "#" + signatures.size());
    return requireNonNull(signatures.get(signature));
  }

  synchronized StructPlan structPlan(
      String signature, StructDecl declaration, Map<Long, List<TypePlan>> bindings) {
    StructPlan plan = structs.get(signature);
    if (plan == null) {
      plan = new StructPlan(this, declaration, bindings, 0, false);
      structs.put(signature, plan);
    }
    return plan;
  }

  StructDecl struct(Type type) {
    return (StructDecl) schema.declaration(((Type.StructRef) type).id());
  }

  /** The type of a field, given the generic arguments of each scope around it. */
  public synchronized TypePlan typePlan(
      StructDecl owner, Field field, Map<Long, List<TypePlan>> bindings) {
    IndexAnnotations.Role role = marks.role(owner, field);
    TypePlan type = typePlan(field.type(), bindings, role);
    return records && role.target() != null ? inPlace(type, owner, bindings) : type;
  }

  private TypePlan inPlace(
      TypePlan valueType, StructDecl owner, Map<Long, List<TypePlan>> bindings) {
    if (valueType.kind == Kind.LIST) {
      return TypePlan.list(this, inPlace(valueType.element(), owner, bindings));
    } else if (valueType.reference == null || valueType.reference.toText()) {
      return valueType;
    }
    Field list = valueType.reference.declared();
    list = list != null ? list : TypeUses.list(rootType, owner, valueType.reference);
    return typePlan(list.type(), bindings, IndexAnnotations.Role.PLAIN).element().forReference();
  }

  private TypePlan typePlan(
      Type type, Map<Long, List<TypePlan>> bindings, IndexAnnotations.Role role) {
    if (type instanceof Type.Primitive primitive) {
      Kind kind = Kind.valueOf(primitive.name());
      return role.indexed() && kind.unsigned()
          ? TypePlan.index(this, kind, role.target())
          : TypePlan.plain(this, kind);
    } else if (type instanceof Type.ListOf list) {
      return TypePlan.list(this, typePlan(list.element(), bindings, role));
    } else if (type instanceof Type.StructRef struct) {
      return TypePlan.struct(this, struct(struct), bind(struct.brand(), bindings));
    } else if (type instanceof Type.EnumRef reference) {
      EnumPlan enumeration = enumerations.get(reference.id());
      if (enumeration == null) {
        enumeration = new EnumPlan((EnumDecl) schema.declaration(reference.id()));
        enumerations.put(reference.id(), enumeration);
      }
      return TypePlan.enumeration(this, enumeration);
    } else if (type instanceof Type.Parameter parameter) {
      List<TypePlan> arguments = bindings.getOrDefault(parameter.scopeId(), List.of());
      if (parameter.index() < arguments.size()) {
        return arguments.get(parameter.index());
      }
    }
    return TypePlan.plain(this, Kind.ANY);
  }

  private Map<Long, List<TypePlan>> bind(Brand brand, Map<Long, List<TypePlan>> outer) {
    Map<Long, List<TypePlan>> bindings = new TreeMap<>();
    for (Brand.Scope scope : brand.scopes()) {
      List<TypePlan> arguments = new ArrayList<>();
      if (scope.inherited()) {
        arguments.addAll(outer.getOrDefault(scope.id(), List.of()));
      }
      for (Type argument : scope.arguments()) {
        arguments.add(typePlan(argument, outer, IndexAnnotations.Role.PLAIN));
      }
      bindings.put(scope.id(), arguments);
    }
    return bindings;
  }
}
