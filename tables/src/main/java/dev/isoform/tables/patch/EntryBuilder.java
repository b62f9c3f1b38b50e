package dev.isoform.tables.patch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.edit.IndexValue;
import dev.isoform.core.edit.ListNode;
import dev.isoform.core.edit.Node;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.Numbers;
import dev.isoform.schema.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a row into an entry, which lies over the old one and holds only what the row changes. */
final class EntryBuilder {
  private final Cursor list;
  private final int index;
  private final TableRow row;

  /** The old entry as a row, if there is one. */
  private final @Nullable TableRow before;

  EntryBuilder(Cursor list, int index, TableRow row, @Nullable TableRow before) {
    this.list = list;
    this.index = index;
    this.row = row;
    this.before = before;
  }

  /** An entry that is no struct. The old one, if there is any, is that at the same position. */
  Object element(ColumnTree column) {
    TypePlan type = column.type;
    if (!unchanged(column)) {
      return cell(column, before == null ? null : list.at(index));
    } else if (type.kind.bits > 0) {
      return type.interned ? IndexValue.of(list.scalar(index)) : (Object) list.scalar(index);
    } else if (list.holds(index)) {
      return Node.over(list.child(index));
    }
    byte[] bytes = list.read(index);
    return bytes == null ? Node.NULL : type.kind == Kind.ANY ? new Node.Opaque(bytes) : bytes;
  }

  /** A struct or group. */
  Node struct(ColumnTree level, @Nullable Cursor old) {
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
        node.put(field.index, cell(child, owner == null ? null : owner.at(field.index)));
      }
    }
    if (member != null && !level.children.containsKey(member)) {
      node.put(member.index, empty(member));
    }
    return node;
  }

  private Object nested(ColumnTree level, FieldPlan field, @Nullable Cursor owner) {
    Cursor old = owner != null && owner.holds(field.index) ? owner.child(field.index) : null;
    if (field.type.kind == Kind.GROUP) {
      return struct(level, old);
    } else if (old == null) {
      Cursor given = OldEntries.defaultOf(owner, field);
      boolean asBefore = given != null && owner != null && sameCells(level);
      return asBefore || row.blank(level) ? Node.NULL : struct(level, given);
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
      throw fault(set.get(1), Problem.UNION_CONFLICT.fault(set.get(0).name(), set.get(1).name()));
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

  private boolean sameCells(ColumnTree level) {
    return before != null && row.content(level).equals(before.content(level));
  }

  /** A label is looked up again, since the row may have changed where it leads. */
  private boolean unchanged(ColumnTree column) {
    if (before == null || column.type.reference != null) {
      return false;
    }
    Kind kind = column.type.kind;
    boolean real = kind == Kind.FLOAT32 || kind == Kind.FLOAT64;
    // Data frames write NaN as an empty cell.
    return sameCells(column)
        || (row.get(column) == null
            && real
            && before.get(column) instanceof Long bits
            && Double.isNaN(Numbers.real(bits, kind)));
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

  /** A cell, as a node's slot holds it, in place of an old value or none. */
  private Object cell(ColumnTree column, @Nullable Cursor old) {
    Object value = row.get(column);
    if (old != null && old.isList() && OtherFields.anyUnknown(old)) {
      throw fault(
          column, Problem.MISSING_COLUMNS.fault(OtherFields.UNKNOWN, "this list has changed"));
    } else if (value != null || column.type.indexed()) {
      return held(Objects.requireNonNullElse(value, Node.NULL), column.type, column);
    } else if (column.type.kind.bits > 0) {
      return column.defaultBits();
    }
    // A null pointer would read as its default, and not as the empty cell that replaced that.
    return old != null && OldEntries.declaredDefault(column.field()) instanceof Value.Bytes
        ? new byte[0]
        : Node.NULL;
  }

  /** A row's value, or a part of one, as a node's slot holds it. */
  private Object held(Object value, TypePlan type, ColumnTree column) {
    if (type.indexed()) {
      IndexValue label =
          IndexValue.of(value instanceof String text ? text.getBytes(UTF_8) : new byte[0]);
      label.line = row.line;
      label.column = column.position + 1L;
      return label;
    } else if (value instanceof String text) {
      byte[] bytes = type.kind == Kind.TEXT ? text.getBytes(UTF_8) : Escapes.fromBase64(text);
      return type.kind == Kind.ANY ? new Node.Opaque(bytes) : bytes;
    } else if (value instanceof List<?> entries) {
      ListNode node = (ListNode) Node.of(type);
      entries.forEach(entry -> node.insert(node.size(), held(entry, type.element(), column)));
      return node;
    } else if (value instanceof Map<?, ?> fields) {
      Node node = Node.of(type);
      for (FieldPlan field : type.struct().fields) {
        Object inner = fields.get(field);
        if (inner != null) {
          node.put(field.index, held(inner, field.type, column));
        }
      }
      return node;
    }
    return type.kind == Kind.VOID ? Node.NULL : value;
  }

  private Fault fault(ColumnTree column, Fault fault) {
    return row.locate(column, column.place(list, index).locate(fault));
  }
}
