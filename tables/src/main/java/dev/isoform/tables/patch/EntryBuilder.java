package dev.isoform.tables.patch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.edit.IndexValue;
import dev.isoform.core.edit.ListNode;
import dev.isoform.core.edit.Node;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Escapes;
import dev.isoform.ops.patch.RowReader;
import dev.isoform.schema.Value;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a row into an entry, which lies over the old one and holds only what the row changes. */
final class EntryBuilder {
  private final Cursor list;
  private final int index;
  private final TableRow row;

  /** The old entry as a row, if there is one. */
  private final @Nullable TableRow before;

  private final RowReader.JsonCells json;

  EntryBuilder(
      Cursor list, int index, TableRow row, @Nullable TableRow before, RowReader.JsonCells json) {
    this.list = list;
    this.index = index;
    this.row = row;
    this.before = before;
    this.json = json;
  }

  /** An entry that is no struct. The old one, if there is any, is that at the same position. */
  Object element(ColumnTree column) throws IOException {
    if (!unchanged(column)) {
      return cell(column);
    } else if (column.type.interned) {
      return IndexValue.of(list.scalar(index));
    }
    return column.type.kind.bits > 0
        ? (Object) list.scalar(index)
        : Objects.requireNonNullElse(list.read(index), Node.NULL);
  }

  /** A struct or group. */
  Node struct(ColumnTree level, @Nullable Cursor old) throws IOException {
    Node node = old == null ? Node.of(level.type) : Node.over(old);
    FieldPlan member = member(level, old);
    for (Map.Entry<FieldPlan, ColumnTree> entry : level.children.entrySet()) {
      FieldPlan field = entry.getKey();
      ColumnTree child = entry.getValue();
      if (field.discriminant >= 0 && !field.equals(member)) {
        continue;
      }
      Cursor owner = old != null && old.has(field.index) ? old : null;
      if (!child.isColumn()) {
        node.put(field.index, nested(child, field, owner));
      } else if (owner == null || !unchanged(child)) {
        node.put(field.index, cell(child));
      }
    }
    if (member != null && !level.children.containsKey(member)) {
      node.put(member.index, empty(member));
    }
    return node;
  }

  private Object nested(ColumnTree level, FieldPlan field, @Nullable Cursor owner)
      throws IOException {
    Cursor old = owner != null && owner.holds(field.index) ? owner.child(field.index) : null;
    if (field.type.kind == Kind.GROUP) {
      return struct(level, old);
    } else if (old == null) {
      boolean asBefore = owner != null && sameCells(level);
      return asBefore || row.blank(level)
          ? Node.NULL
          : struct(level, OldEntries.defaultOf(owner, field));
    }
    boolean cleared = row.blank(level) && before != null && !before.blank(level);
    return cleared && OtherFields.of(level, old, null).isEmpty() ? Node.NULL : struct(level, old);
  }

  /** The member that the union is to hold; null to leave it as it is. */
  private @Nullable FieldPlan member(ColumnTree level, @Nullable Cursor old) {
    FieldPlan[] union = level.type.struct().union;
    if (union.length == 0) {
      return null;
    }
    List<ColumnTree> members =
        level.children.values().stream().filter(ColumnTree::isMember).toList();
    List<ColumnTree> set = members.stream().filter(member -> !row.blank(member)).toList();
    if (set.size() > 1) {
      throw fault(set.get(1), Problem.UNION_CONFLICT.fault(name(set.get(0)), name(set.get(1))));
    } else if (set.size() == 1) {
      return set.get(0).field();
    }
    ColumnTree held =
        old == null || old.discriminant() >= union.length
            ? null
            : level.children.get(union[old.discriminant()]);
    List<ColumnTree> quoted =
        members.stream()
            .filter(member -> member.columns.stream().anyMatch(column -> row.get(column) != null))
            .toList();
    if (held != null && (before == null || before.blank(held))) {
      return held.field();
    } else if (quoted.size() == 1 && (held != null || old == null)) {
      return quoted.get(0).field();
    }
    return held == null ? null : union[0];
  }

  private static String name(ColumnTree level) {
    return level.path.stream().map(field -> field.name).collect(Collectors.joining("."));
  }

  private boolean sameCells(ColumnTree level) {
    return before != null && row.content(level).equals(before.content(level));
  }

  /** A label is looked up again, since the row may have changed where it leads. */
  private boolean unchanged(ColumnTree column) {
    if (before == null || column.type.reference != null || column.type.kind == Kind.LIST) {
      return false;
    }
    // Data frames write NaN as an empty cell.
    return sameCells(column)
        || (row.get(column) == null
            && before.get(column) instanceof Long
            && before.content(column).contains("NaN"));
  }

  /** What a field holds in a new struct. */
  private static Object empty(FieldPlan field) {
    TypePlan type = field.type;
    if (type.kind == Kind.GROUP) {
      return Node.of(type);
    }
    return type.indexed()
        ? IndexValue.of(new byte[0])
        : type.kind.bits > 0 ? (Object) field.defaultBits : Node.NULL;
  }

  /** A cell, as a node's slot holds it. */
  private Object cell(ColumnTree column) throws IOException {
    TypePlan type = column.type;
    Object value = row.get(column);
    if (type.indexed()) {
      return locate(
          IndexValue.of(value instanceof String text ? text.getBytes(UTF_8) : new byte[0]), column);
    } else if (type.kind.bits > 0) {
      return value == null ? (Object) column.defaultBits() : value;
    }
    if (!(value instanceof String text)) {
      // A null pointer would read as its default, and not as the empty cell that replaced that.
      boolean cleared =
          before != null && OldEntries.declaredDefault(column.field()) instanceof Value.Bytes;
      return cleared ? new byte[0] : Node.NULL;
    } else if (type.kind != Kind.LIST) {
      return type.kind == Kind.TEXT ? text.getBytes(UTF_8) : Escapes.fromBase64(text);
    }
    try {
      return locate(json.read(text, column.place(list, list.size())), column);
    } catch (Fault fault) {
      throw fault(column, fault.at(DataPath.ROOT).in(column.place(list, index).path()));
    }
  }

  /** Gives the strings and labels in a value the place of their cell, for errors. */
  private Object locate(Object value, ColumnTree column) {
    if (value instanceof IndexValue label) {
      label.line = row.line;
      label.column = column.position + 1L;
    } else if (value instanceof Node node) {
      int slots =
          node instanceof ListNode entries ? entries.size() : node.type.struct().fields.length;
      for (int i = 0; i < slots; i++) {
        locate(Objects.requireNonNullElse(node.value(i), Node.NULL), column);
      }
    }
    return value;
  }

  private Fault fault(ColumnTree column, Fault fault) {
    return row.locate(column, column.place(list, index).locate(fault));
  }
}
