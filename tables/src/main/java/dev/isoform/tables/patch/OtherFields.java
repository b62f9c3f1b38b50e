package dev.isoform.tables.patch;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the data in an old entry that the table has no column for. */
final class OtherFields {
  static final String UNKNOWN = "data from a newer schema";

  private OtherFields() {}

  /**
   * The names of the fields of a struct or group that hold such data.
   *
   * @param shown the entry as a row, to count a choice of union member that its cells do not show;
   *     or null
   */
  static Set<String> of(ColumnTree level, Cursor struct, @Nullable TableRow shown) {
    Set<String> names = new LinkedHashSet<>();
    String prefix = level.path.isEmpty() ? "" : level.name() + ".";
    for (FieldPlan field : struct.plan().written) {
      ColumnTree child = level.children.get(field);
      if (!struct.has(field.index)) {
        continue;
      }
      if (child == null
          ? holdsData(struct, field)
          : shown != null && field.discriminant > 0 && shown.blank(child)) {
        names.add(prefix + field.name);
      } else if (child != null && struct.holds(field.index)) {
        Cursor inner = struct.child(field.index);
        names.addAll(
            !child.isColumn()
                ? of(child, inner, shown)
                : anyUnknown(inner) ? Set.of(UNKNOWN) : Set.of());
      }
    }
    if (holdsUnknown(struct)) {
      names.add(UNKNOWN);
    }
    return names;
  }

  /** Whether a struct or list holds data from a newer schema, at any depth. */
  static boolean anyUnknown(Cursor value) {
    return (!value.isList() && holdsUnknown(value))
        || IntStream.range(0, value.slots())
            .anyMatch(slot -> value.holds(slot) && anyUnknown(value.child(slot)));
  }

  private static boolean holdsUnknown(Cursor struct) {
    return struct.hasUnknownFields() || struct.plan().lacksMember(struct.discriminant());
  }

  /** Whether a field means something else than it would in a new entry. */
  private static boolean holdsData(Cursor struct, FieldPlan field) {
    int slot = field.index;
    TypePlan type = field.type;
    if (field.discriminant > 0) {
      return true;
    } else if (type.reference != null) {
      return struct.scalar(slot) != 0 || struct.referencedEntry(slot) != null;
    } else if (type.interned) {
      byte[] text = struct.read(slot);
      return text == null ? struct.scalar(slot) != 0 : text.length > 0;
    } else if (type.kind.bits > 0) {
      return struct.scalar(slot) != field.defaultBits;
    } else if (type.kind == Kind.VOID || (type.kind.pointer() && !struct.present(slot))) {
      return false;
    } else if (type.kind == Kind.ANY || OldEntries.declaredDefault(field) != null) {
      return true;
    } else if (type.kind == Kind.LIST) {
      return struct.sizeOf(slot) > 0;
    } else if (!type.hasFields()) {
      return requireNonNull(struct.read(slot)).length > 0;
    }
    Cursor inner = struct.child(slot);
    return holdsUnknown(inner)
        || Arrays.stream(inner.plan().fields)
            .anyMatch(each -> inner.has(each.index) && holdsData(inner, each));
  }
}
