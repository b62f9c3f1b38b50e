package dev.isoform.tables.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.EntryNames;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.TextTraits;
import dev.isoform.schema.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of the list that is replaced, as rows with the table's columns. */
final class OldEntries {
  /** Text shows a shared name in a label only in a list of up to this length. */
  private static final int LONGEST_WITH_STEMS = 100_000;

  private OldEntries() {}

  static List<TableRow> of(Cursor list, ColumnTree tree, int width) {
    List<TableRow> rows = new ArrayList<>(list.size());
    for (int i = 0; i < list.size(); i++) {
      TableRow row = new TableRow(0, width);
      read(tree, list, i, row);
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

  private static void read(ColumnTree level, Cursor parent, int slot, TableRow into) {
    if (!parent.has(slot)) {
      return;
    } else if (level.isColumn()) {
      into.set(level, value(level, parent, slot));
      return;
    }
    Cursor struct = parent.holds(slot) ? parent.child(slot) : defaultOf(parent, level.field());
    if (struct != null) {
      level.children.forEach((field, child) -> read(child, struct, field.index, into));
    }
  }

  private static @Nullable Object value(ColumnTree column, Cursor parent, int slot) {
    TypePlan type = column.type;
    if (type.reference != null) {
      return label(parent.referencedList(slot), parent.scalar(slot));
    } else if (type.kind == Kind.VOID) {
      return column.isMember() ? (Object) 1L : null;
    } else if (type.kind == Kind.LIST) {
      // It stands for the JSON, and equals none.
      return parent.present(slot) ? List.of(parent.child(slot)) : null;
    } else if (!type.interned && type.kind.bits > 0) {
      return parent.scalar(slot);
    }
    byte[] bytes = parent.read(slot);
    if (bytes == null && declaredDefault(column.field()) instanceof Value.Bytes given) {
      bytes = given.bytes();
    }
    if (bytes == null) {
      return type.interned ? "#" + Long.toUnsignedString(parent.scalar(slot)) : null;
    }
    return type.isText() ? new String(bytes, UTF_8) : Escapes.base64(bytes);
  }

  /** A label that names the entry. It is the one that text shows, unless names look like labels. */
  private static String label(@Nullable Cursor list, long index) {
    if (list == null || !list.contains(index)) {
      return "#" + Long.toUnsignedString(index);
    }
    byte[] name = LabelIndex.name(list.at((int) index));
    if (name != null) {
      Bytes text = new Bytes();
      text.point(name);
      boolean position = list.element().isText() && EntryNames.allDigits(text);
      if (TextTraits.label(TextTraits.of(text), name.length) && !position) {
        if (LabelIndex.of(list).named(name) == index) {
          return text.toString();
        } else if (list.size() <= LONGEST_WITH_STEMS) {
          return text + "~" + index;
        }
      }
    }
    return LabelIndex.letter(list) + index;
  }
}
