package dev.isoform.core.edit;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.PathSteps;
import dev.isoform.core.message.StoredCursor;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.strings.Ints;
import dev.isoform.core.strings.StringPool;
import dev.isoform.core.values.Copier;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes a stored message of nodes. Each reference follows its entry to wherever that is now, and
 * the string table is rebuilt or, if it was data, grown.
 */
public final class NodeWriter extends Copier {
  /** An entry of a stored list. */
  private record StoredEntry(StoredMessage message, long list, int index) {
    static StoredEntry of(Cursor list, int index) {
      return new StoredEntry(((StoredCursor) list).message, list.identity(), index);
    }

    boolean in(@Nullable Cursor stored) {
      return stored != null && equals(of(stored, index));
    }
  }

  /**
   * Where the entries of a changed list are: those that have nodes, and by old index the others.
   */
  private record Positions(Map<Object, Integer> nodes, Ints stored) {}

  private final StringTable strings;
  private final Bytes text = new Bytes();
  private final PathSteps steps =
      PathSteps.of((parent, slot) -> index(parent, slot, parent.type(slot)));
  private final IdentityHashMap<Node, Positions> positions = new IdentityHashMap<>();

  private NodeWriter(SchemaPlan plan, ResourceLimits limits, StringTable strings) {
    super(plan, limits, strings);
    this.strings = strings;
  }

  public static StoredMessage write(StructNode root, ResourceLimits limits) {
    Cursor cursor = NodeCursor.root(root.type, root);
    FieldPlan table = root.plan.table();
    StringTable strings =
        new StringTable(
            table == null || root.rebuiltTable(table) ? null : cursor.table(), new StringPool());
    return new NodeWriter(root.plan.schemaPlan, limits, strings).copy(cursor);
  }

  /** Whether a field is a reference that has no value, as while its list is empty. */
  static boolean omitted(StructNode struct, FieldPlan field) {
    if (field.type.reference == null) {
      return false;
    }
    Object value = struct.value(field.index);
    return value != null
        ? Node.NULL.equals(value)
        : struct.base == null || omitted(struct.base, field.index);
  }

  private static boolean omitted(Cursor stored, int slot) {
    Cursor list = stored.referencedList(slot);
    return stored.scalar(slot) == 0
        && (list == null || list.size() == 0)
        && !stored.isList()
        && stored.plan().fields[slot].discriminant <= 0;
  }

  @Override
  protected long index(Cursor parent, int slot, TypePlan type) {
    if (type.interned) {
      return parent.read(slot, text)
          ? strings.intern(
              strings.pool.add(text), parent.isOmitted(slot) ? -1 : parent.scalar(slot))
          : parent.scalar(slot);
    }
    NodeCursor holder = (NodeCursor) parent;
    Reference reference = requireNonNull(type.reference);
    Cursor list = parent.referencedList(reference, steps);
    String listName = reference.path();
    if (NodeCursor.given(parent, slot) instanceof IndexValue index) {
      if (index.entry != null) {
        return found(position(key(index.entry), list), index.entry.type, listName);
      } else if (index.text == null) {
        return index.number;
      }
      return found(
          list == null ? -1 : LabelIndex.of(list).require(index.text, -1), "text", listName);
    } else if (!parent.isOmitted(slot)) {
      Cursor stored = requireNonNull(holder.base);
      int from = holder.baseSlot(slot);
      long old = stored.scalar(from);
      Cursor oldList = stored.type(from).reference == null ? null : stored.referencedList(from);
      if (oldList != null && oldList.contains(old)) {
        return found(successor(oldList, (int) old, list), oldList.element(), listName);
      } else if (stored.type(from).reference == null || !omitted(stored, from)) {
        return old;
      }
    }
    if (reference.toText() && !reference.overlaid()) {
      return parent.isList() ? 0 : parent.plan().fields[slot].defaultBits;
    } else if (list != null && list.size() > 0 && !parent.hasUnknownFields()) {
      throw parent.locate(
          Problem.MISSING_REFERENCE.fault(parent.plan().fields[slot].name, listName));
    }
    return 0;
  }

  /** Refuses a stored entry that is no longer beside the one that it belongs to. */
  @Override
  protected void parallel(Cursor cursor, Reference owners) {
    NodeCursor list = (NodeCursor) cursor;
    Cursor stored = list.base;
    Cursor before = stored == null ? null : stored.referencedList(owners);
    if (stored == null || before == null || before.size() != stored.size()) {
      return;
    }
    Cursor now = list.referencedList(owners, steps);
    for (int i = 0; i < list.size(); i++) {
      Object value = NodeCursor.given(list, i);
      int old =
          value == null
              ? list.baseSlot(i)
              : value instanceof Node node
                      && key(node) instanceof StoredEntry entry
                      && entry.in(stored)
                  ? entry.index
                  : -1;
      if (old >= 0 && successor(before, old, now) != i) {
        throw list.locate(
            i, Problem.MISPLACED_ENTRY.fault(i, "the former entry " + old, owners.path()));
      }
    }
  }

  /**
   * Where a stored entry is now, or -1. A string or a number has no identity, so one that has been
   * set is known by its name or, where no entry has that any more, by its place.
   */
  private int successor(Cursor stored, int index, @Nullable Cursor list) {
    int place = position(StoredEntry.of(stored, index), list);
    if (list == null
        || stored.element().hasFields()
        || (place >= 0 && NodeCursor.given(list, place) == null)) {
      return place;
    }
    byte[] name = LabelIndex.name(stored.at(index));
    int named = name == null ? LabelIndex.NONE : LabelIndex.of(list).find(name, place);
    return named == LabelIndex.NONE ? place : named;
  }

  private static int found(int position, Object what, String listName) {
    if (position < 0) {
      throw Problem.STRAY_TARGET.fault(what, listName);
    }
    return position;
  }

  private static Object key(Node entry) {
    Cursor base = entry.base;
    return base != null && base.parent != null && base.parent.isList()
        ? StoredEntry.of(base.parent, base.slot)
        : entry;
  }

  private int position(Object entry, @Nullable Cursor cursor) {
    int position = -1;
    if (cursor instanceof NodeCursor list) {
      int old = entry instanceof StoredEntry stored && stored.in(list.base) ? stored.index : -1;
      position = old;
      if (list.node instanceof ListNode node) {
        Positions known = positions.computeIfAbsent(node, key -> positions(node));
        position = old < 0 ? -1 : known.stored.get(old);
        int moved = known.nodes.getOrDefault(entry, -1);
        // An entry that is in its list twice is referred to where it comes first.
        position = position < 0 || (moved >= 0 && moved < position) ? moved : position;
      }
    }
    return position;
  }

  private static Positions positions(ListNode list) {
    Positions positions = new Positions(new HashMap<>(), new Ints());
    for (int i = 0; i < list.size(); i++) {
      if (list.value(i) instanceof Node entry) {
        positions.nodes.putIfAbsent(key(entry), i);
      } else {
        positions.stored.set(list.baseSlot(i), i);
      }
    }
    return positions;
  }
}
