package dev.isoform.core.edit;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Failures;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A struct or group that can be changed. By name its fields are the concepts that the public {@code
 * Struct} documents, with a node for each struct.
 */
public final class StructNode extends Node {
  public final StructPlan plan;
  public int discriminant;

  /** What a new struct has beyond its fields. One that has a base has the base's. */
  public @Nullable UnknownFields unknownFields;

  private final @Nullable Object[] values;

  StructNode(TypePlan type, @Nullable Cursor base) {
    super(type, base);
    plan = type.struct();
    values = new Object[plan.fields.length];
    discriminant = base == null ? 0 : base.discriminant();
  }

  /** A new root, with every field at its default. */
  public static StructNode root(RootType type) {
    return new StructNode(type.named().root(), null);
  }

  /** Whether this is no longer just its stored value. */
  public boolean changed() {
    return changed || base == null;
  }

  @Override
  public TypePlan type(int slot) {
    return plan.fields[slot].type;
  }

  @Override
  public @Nullable Object value(int slot) {
    return values[slot];
  }

  @Override
  public void put(int slot, Object value) {
    int member = plan.fields[slot].discriminant;
    if (member >= 0 && member != discriminant) {
      if (discriminant < plan.union.length) {
        values[plan.union[discriminant].index] = NULL;
      }
      discriminant = member;
    }
    values[slot] = value;
    markChanged();
  }

  @Override
  int baseSlot(int slot) {
    return slot;
  }

  @Override
  void pin(int baseSlot, Node child) {
    if (values[baseSlot] == null) {
      values[baseSlot] = child;
    }
  }

  /** Whether a field is the stored string table, which the strings in use would rebuild. */
  boolean rebuiltTable(FieldPlan field) {
    return field.table && values[field.index] == null && (tree == null || !tree.carriesTable());
  }

  public List<String> fields() {
    return plan.names();
  }

  public Optional<String> which() {
    return discriminant < plan.union.length
        ? Optional.of(plan.union[discriminant].name)
        : Optional.empty();
  }

  public boolean has(String name) {
    FieldPlan field = field(name);
    if (!field.activeFor(discriminant) || !field.type.kind.pointer()) {
      return field.activeFor(discriminant);
    }
    Object value = values[field.index];
    return value != null
        ? !NULL.equals(value)
        : base != null && base.present(field.index) && !rebuiltTable(field);
  }

  public @Nullable Object get(String name) {
    return get(name, Handles.NONE);
  }

  public @Nullable Object get(String name, Handles handles) {
    return ListView.shown(valueOrDefault(field(name)), handles);
  }

  private @Nullable Object valueOrDefault(FieldPlan field) {
    TypePlan held = field.type;
    if (!field.activeFor(discriminant) || rebuiltTable(field) || NodeWriter.omitted(this, field)) {
      return null;
    }
    Object concept = concept(field.index);
    Value given = field.declaration == null ? null : field.declaration.defaultValue().orElse(null);
    if (concept != null) {
      return concept;
    } else if (held.kind == Kind.GROUP) {
      return init(field);
    } else if (held.kind.bits > 0) {
      return held.interned ? "" : JavaValues.scalar(held, field.defaultBits);
    } else if (given == null || given == Value.None.NONE || held.kind == Kind.ANY) {
      return null;
    } else if (given instanceof Value.Bytes bytes) {
      return held.kind == Kind.TEXT ? bytes.text() : bytes.bytes();
    }
    return NodeTree.defaultValue(field);
  }

  public String getText(String name) {
    return field(name).type.kind == Kind.TEXT && get(name) == null
        ? ""
        : get(name, String.class, Handles.NONE);
  }

  public long getLong(String name) {
    FieldPlan field = field(name);
    Reference target = field.type.reference;
    if (target != null
        && target.toText()
        && field.activeFor(discriminant)
        && values[field.index] == null) {
      return base == null ? field.defaultBits : base.scalar(field.index);
    }
    if (!(get(name) instanceof BigInteger big)) {
      return get(name, Long.class, Handles.NONE);
    } else if (big.bitLength() >= Long.SIZE) {
      throw new ArithmeticException(
          plan.name + "." + name + " is " + big + ", too large for a long; get gives a BigInteger");
    }
    return big.longValue();
  }

  public double getDouble(String name) {
    return get(name, Number.class, Handles.NONE).doubleValue();
  }

  public boolean getBoolean(String name) {
    return get(name, Boolean.class, Handles.NONE);
  }

  public StructNode getStruct(String name) {
    return get(name, StructNode.class, Handles.NONE);
  }

  /** A value that must be there, and be of one class. */
  public <T> T get(String name, Class<T> wanted, Handles handles) {
    Object value = get(name, handles);
    if (!wanted.isInstance(value)) {
      String found = value == null ? "has no value" : "is a " + JavaValues.className(value);
      String hint =
          field(name).activeFor(discriminant)
              ? ""
              : "; its union holds another member, so check which() first";
      throw new IllegalArgumentException(
          plan.name + "." + name + " " + found + ", expected a " + wanted.getSimpleName() + hint);
    }
    return wanted.cast(value);
  }

  public <T> List<T> getList(String name, Class<T> element) {
    return getList(name, element, Handles.NONE);
  }

  public <T> List<T> getList(String name, Class<T> element, Handles handles) {
    FieldPlan field = field(name, Kind.LIST);
    ListNode list =
        valueOrDefault(field) instanceof ListNode found ? found : new ListNode(field.type, null);
    return new ListView<>(
        list,
        plan.name + "." + name,
        element,
        handles,
        has(name) ? () -> {} : () -> put(field.index, list));
  }

  public StructNode set(String name, @Nullable Object value) {
    return set(name, value, Handles.NONE);
  }

  public StructNode set(String name, @Nullable Object value, Handles handles) {
    FieldPlan field = field(name);
    put(
        field.index,
        value == null
            ? NULL
            : Failures.asArgument(
                plan.name + "." + name + ": ",
                () -> JavaValues.checked(field.type, value, handles)));
    return this;
  }

  public StructNode init(String name) {
    return init(field(name).type.kind == Kind.GROUP ? field(name) : field(name, Kind.STRUCT));
  }

  private StructNode init(FieldPlan field) {
    StructNode value = new StructNode(field.type, null);
    put(field.index, value);
    return value;
  }

  /** Appends a new struct to a list of structs, and returns it. */
  public StructNode add(String name) {
    TypePlan element = field(name, Kind.LIST).type.element();
    if (element.kind != Kind.STRUCT) {
      throw new IllegalArgumentException(plan.name + "." + name + " is not a list of structs");
    }
    StructNode entry = new StructNode(element, null);
    getList(name, StructNode.class).add(entry);
    return entry;
  }

  private FieldPlan field(String name, Kind kind) {
    FieldPlan field = field(name);
    if (field.type.kind != kind) {
      throw new IllegalArgumentException(
          plan.name + "." + name + " is " + field.type + ", not a " + kind);
    }
    return field;
  }

  public FieldPlan field(String name) {
    FieldPlan field = plan.field(name);
    if (field == null) {
      throw new IllegalArgumentException(
          Problem.UNKNOWN_KEY.unknown(name, plan.name, fields()).getMessage());
    }
    return field;
  }

  /** The name of the type. */
  @Override
  public String toString() {
    return plan.name;
  }
}
