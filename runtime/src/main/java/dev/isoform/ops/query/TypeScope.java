package dev.isoform.ops.query;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type with the types around it. It is to a schema what a {@link Cursor} is to a message, so a
 * path can be checked with no data.
 */
final class TypeScope implements Reference.Scope<TypeScope> {
  /** A generic struct that holds ever new instances of itself counts as recursive after so many. */
  private static final int NESTED_INSTANCES = 6;

  final TypePlan type;

  /** The field that it is the type of or, for an entry of a list, that list's field. */
  final @Nullable FieldPlan field;

  final @Nullable TypeScope parent;

  TypeScope(TypePlan root) {
    this(root, null, null);
  }

  private TypeScope(TypePlan type, @Nullable FieldPlan field, @Nullable TypeScope parent) {
    this.type = type;
    this.field = field;
    this.parent = parent;
  }

  /** The field of a name, or a fault that names the step. */
  static FieldPlan field(TypePlan type, String name, Object step) {
    if (!type.hasFields()) {
      throw PathFollower.failed(step, "found " + type + ", which has no fields");
    }
    StructPlan plan = type.struct();
    FieldPlan field = plan.field(name);
    if (field == null) {
      throw PathFollower.failed(
          step, Problem.UNKNOWN_KEY.unknown(name, plan.name, plan.names()).getMessage());
    }
    return field;
  }

  TypeScope member(FieldPlan member) {
    return new TypeScope(member.type, member, this);
  }

  TypeScope element() {
    return new TypeScope(type.element(), field, this);
  }

  boolean isList() {
    return type.kind == Kind.LIST;
  }

  @Override
  public StructPlan plan() {
    return type.struct();
  }

  @Override
  public @Nullable TypeScope outer() {
    TypeScope outer = parent;
    while (outer != null && outer.isList()) {
      outer = outer.parent;
    }
    return outer;
  }

  TypeScope root() {
    return parent == null ? this : parent.root();
  }

  /** What a step starts from: this or, for a reference, the entry that it leads to. */
  TypeScope entered() {
    Reference reference = type.reference;
    TypeScope level = reference == null ? null : reference.holder(requireNonNull(outer()), root());
    if (reference == null || level == null) {
      return this;
    } else if (!reference.dotted()) {
      return level.member(reference.firstStepIn(level.plan())).element();
    }
    for (String name : reference.via()) {
      level = level.member(field(level.type, name, name)).entered();
    }
    return level.member(field(level.type, reference.list(), reference.list())).element();
  }

  /** How many of the structs around it are of its own type. */
  @SuppressWarnings("ReferenceEquality") // Plans and declarations are each one object.
  int recursionDepth() {
    int same = 0;
    int instances = 0;
    for (TypeScope level = outer();
        level != null && type.kind == Kind.STRUCT;
        level = level.outer()) {
      if (level.plan().declaration == plan().declaration) {
        // The root has a plan of its own.
        same += level.plan() == plan() || level.parent == null ? 1 : 0;
        instances++;
      }
    }
    return Math.max(same, instances - NESTED_INSTANCES);
  }

  /** The doc comment of its field. A quantity's number has that of the quantity. */
  String description() {
    TypeScope quantity = quantity();
    Field declared = field == null ? null : field.declaration;
    if (quantity != null && requireNonNull(field).index == 0) {
      return quantity.description();
    }
    return declared == null ? "" : declared.doc().strip();
  }

  /** For the numbers of a quantity whose field allows only one unit, that unit; else empty. */
  String unit() {
    TypeScope quantity = quantity();
    FieldPlan owner = quantity == null || type.isText() ? null : quantity.field;
    List<String> units = Constraints.of(owner == null ? null : owner.declaration).units();
    return units.size() == 1 ? units.get(0) : "";
  }

  private @Nullable TypeScope quantity() {
    return parent != null && !parent.isList() && parent.plan().quantity ? parent : null;
  }
}
