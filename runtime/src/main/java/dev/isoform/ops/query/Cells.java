package dev.isoform.ops.query;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.schema.Value;
import org.jspecify.annotations.Nullable;

/** What a value stands for in a table: defaults are filled in, and references are followed. */
public final class Cells {
  private Cells() {}

  /** The value or, for a null pointer, its default. It is null where there is no default. */
  static @Nullable Cursor filled(Cursor value) {
    if (!value.type.kind.pointer() || value.exists()) {
      return value;
    }
    FieldPlan field = value.field();
    if (field == null || defaultOf(field) == Value.None.NONE) {
      return null;
    }
    return value.isList() || value.type.kind == Kind.STRUCT
        ? StoredMessage.defaultValue(value.parent, field)
        : value;
  }

  /** What a step starts from: a value, its default, or the entry that it refers to. */
  static @Nullable Cursor entered(Cursor value) {
    return value.type.reference == null
        ? filled(value)
        : requireNonNull(value.parent).referencedEntry(value.slot);
  }

  /** The bytes of Text, Data, an interned string or an AnyPointer, or else of its default. */
  public static byte @Nullable [] storedBytes(Cursor parent, int slot) {
    byte[] bytes = parent.read(slot);
    return bytes == null
            && !parent.isList()
            && defaultOf(parent.plan().fields[slot]) instanceof Value.Bytes given
        ? given.bytes()
        : bytes;
  }

  /** Whether it is an index that was never set: it is 0, and its list is empty. */
  static boolean isUnsetIndex(Cursor value) {
    Cursor parent = value.parent;
    if (parent == null || !value.type.indexed() || parent.scalar(value.slot) != 0) {
      return false;
    }
    Cursor list = value.type.interned ? parent.table() : parent.referencedList(value.slot);
    return list == null || list.size() == 0;
  }

  private static Value defaultOf(FieldPlan field) {
    return field.declaration == null
        ? Value.None.NONE
        : field.declaration.defaultValue().orElse(Value.None.NONE);
  }
}
