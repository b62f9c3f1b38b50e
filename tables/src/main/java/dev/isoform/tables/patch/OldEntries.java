package dev.isoform.tables.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.Node;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.LazyLabels;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.Numbers;
import dev.isoform.ops.query.Cells;
import dev.isoform.schema.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entries of the list that is replaced, as rows with the table's columns. */
final class OldEntries {
  private final LazyLabels labels;

  private OldEntries(Cursor list) {
    labels = new LazyLabels(list.root);
  }

  static List<TableRow> of(Cursor list, ColumnTree tree, int width) {
    OldEntries entries = new OldEntries(list);
    List<TableRow> rows = new ArrayList<>(list.size());
    for (int i = 0; i < list.size(); i++) {
      TableRow row = new TableRow(0, width);
      entries.read(tree, list, i, row);
      rows.add(row);
    }
    return rows;
  }

  /** The struct or list that a null pointer stands for; null where the schema gives none. */
  static @Nullable Cursor defaultOf(@Nullable Cursor owner, @Nullable FieldPlan field) {
    return declaredDefault(field) == null
        ? null
        : StoredMessage.defaultValue(owner, requireNonNull(field));
  }

  /** The default that the schema gives a pointer, or null. */
  static @Nullable Value declaredDefault(@Nullable FieldPlan field) {
    return field == null || field.declaration == null || !field.type.kind.pointer()
        ? null
        : field.declaration.defaultValue().filter(value -> value != Value.None.NONE).orElse(null);
  }

  private static @Nullable FieldPlan field(Cursor parent, int slot) {
    return parent.isList() ? null : parent.plan().fields[slot];
  }

  private void read(ColumnTree level, Cursor parent, int slot, TableRow into) {
    if (!parent.has(slot)) {
      return;
    } else if (level.isColumn() && level.type.kind != Kind.LIST) {
      into.set(
          level,
          level.type.kind == Kind.VOID && level.isMember() ? (Object) 1L : value(parent, slot));
      return;
    }
    Cursor held = parent.holds(slot) ? parent.child(slot) : defaultOf(parent, field(parent, slot));
    if (level.isColumn()) {
      into.set(level, held == null ? null : entries(held));
    } else if (held != null) {
      level.children.forEach((field, child) -> read(child, held, field.index, into));
    }
  }

  private @Nullable Object value(Cursor parent, int slot) {
    TypePlan type = parent.type(slot);
    if (type.indexed()) {
      return indexed(parent, slot);
    } else if (type.kind == Kind.FLOAT32 || type.kind == Kind.FLOAT64) {
      // A cell does not show the payload of a NaN.
      long nan = type.kind == Kind.FLOAT32 ? Numbers.FLOAT_NAN : Numbers.DOUBLE_NAN;
      return Double.isNaN(Numbers.real(parent.scalar(slot), type.kind)) ? nan : parent.scalar(slot);
    } else if (type.kind.bits > 0) {
      return parent.scalar(slot);
    } else if (type.hasFields() || type.kind == Kind.LIST) {
      // Within a cell's JSON, a null struct or list is left out.
      return parent.holds(slot) ? content(parent.child(slot)) : null;
    }
    byte[] bytes = Cells.storedBytes(parent, slot);
    return bytes == null ? null : type.isText() ? new String(bytes, UTF_8) : Escapes.base64(bytes);
  }

  private Object content(Cursor value) {
    return value.isList() ? entries(value) : fields(value);
  }

  private @Nullable String indexed(Cursor parent, int slot) {
    boolean interned = parent.type(slot).interned;
    long index = parent.scalar(slot);
    Cursor list = interned ? parent.table() : parent.referencedList(slot);
    if (list == null || !list.contains(index)) {
      return index == 0 ? null : "#" + Long.toUnsignedString(index);
    }
    byte[] text = interned ? parent.read(slot) : labels.of(list, (int) index);
    return text == null ? "" : new String(text, UTF_8);
  }

  private List<Object> entries(Cursor list) {
    boolean boxed = list.element().kind != list.type.element().kind;
    List<Object> entries = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      entries.add(
          Objects.requireNonNullElse(boxed ? value(list.child(i), 0) : value(list, i), Node.NULL));
    }
    return entries;
  }

  private Map<FieldPlan, Object> fields(Cursor struct) {
    Map<FieldPlan, Object> fields = new HashMap<>();
    for (FieldPlan field : struct.plan().fields) {
      Object value = struct.has(field.index) ? value(struct, field.index) : null;
      if (value != null || (field.discriminant >= 0 && struct.has(field.index))) {
        fields.put(field, Objects.requireNonNullElse(value, Node.NULL));
      }
    }
    return fields;
  }
}
