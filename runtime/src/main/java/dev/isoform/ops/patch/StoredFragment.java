package dev.isoform.ops.patch;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.IndexValue;
import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.edit.ListNode;
import dev.isoform.core.edit.Node;
import dev.isoform.core.edit.StructNode;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.TypePlan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Lifts a value out of a stored message as nodes, with its strings and the entries that it refers
 * to.
 */
final class StoredFragment {
  private record Unfilled(Cursor from, Node into) {}

  private final Map<Cursor, Node> entries = new HashMap<>();
  private final Deque<Unfilled> waiting = new ArrayDeque<>();

  private StoredFragment() {}

  /** The value, as a node's slot holds it. */
  static Object lift(Cursor value) {
    StoredFragment fragment = new StoredFragment();
    Object lifted =
        value.parent == null ? fragment.node(value) : fragment.slot(value.parent, value.slot);
    for (Unfilled next = fragment.waiting.poll(); next != null; next = fragment.waiting.poll()) {
      fragment.fill(next.from, next.into);
    }
    return lifted;
  }

  /** The value in a slot of a raw message, whose indices are left as they are. */
  static Object raw(Cursor parent, int slot) {
    return parent.holds(slot)
        ? Node.over(parent.child(slot))
        : new StoredFragment().slot(parent, slot);
  }

  /** An entry that references may share has one node. */
  private Node node(Cursor from) {
    FieldPlan list = from.parent == null ? null : from.parent.field();
    return list != null && list.targeted
        ? entries.computeIfAbsent(from, this::unfilled)
        : unfilled(from);
  }

  private Node unfilled(Cursor from) {
    Node node = Node.of(from.type);
    waiting.add(new Unfilled(from, node));
    return node;
  }

  private void fill(Cursor from, Node into) {
    if (into instanceof ListNode list) {
      list.storage = from.storage();
      for (int i = 0; i < from.size(); i++) {
        list.insert(i, slot(from, i));
      }
    } else if (into instanceof StructNode struct) {
      struct.discriminant = from.discriminant();
      struct.unknownFields = from.unknownFields();
      for (int i = 0; i < from.slots(); i++) {
        if (from.has(i)) {
          struct.put(i, slot(from, i));
        }
      }
    }
  }

  private Object slot(Cursor parent, int slot) {
    TypePlan type = parent.type(slot);
    if (parent.holds(slot)) {
      return node(parent.child(slot));
    }
    byte[] bytes = parent.read(slot);
    if (type.indexed()) {
      Cursor entry = type.interned ? null : parent.referencedEntry(slot);
      if (entry != null && requireNonNull(type.reference).toText()) {
        IndexValue index = IndexValue.of(parent.scalar(slot));
        index.text = LabelIndex.name(entry);
        return index;
      }
      return entry != null
          ? IndexValue.of(node(entry))
          : bytes != null ? IndexValue.of(bytes) : IndexValue.of(parent.scalar(slot));
    } else if (type.kind.bits > 0) {
      return parent.scalar(slot);
    }
    return bytes == null ? Node.NULL : parent.isOpaque(slot) ? new Node.Opaque(bytes) : bytes;
  }
}
