package dev.isoform.core.edit;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StoredCursor;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.plan.FieldPlan;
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
    Cursor list = parent.referencedList(slot);
    String listName = requireNonNull(type.reference).list();
    if (NodeCursor.given(parent, slot) instanceof IndexValue index && index.entry != null) {
      return position(key(index.entry), list, index.entry.type, listName);
    } else if (!parent.isOmitted(slot)) {
      Cursor stored = requireNonNull(holder.base);
      int from = holder.baseSlot(slot);
      long old = stored.scalar(from);
      Cursor oldList = stored.type(from).reference == null ? null : stored.referencedList(from);
      if (oldList != null && oldList.contains(old)) {
        return position(StoredEntry.of(oldList, (int) old), list, oldList.element(), listName);
      } else if (stored.type(from).reference == null || !omitted(stored, from)) {
        return old;
      }
    }
    if (list != null && list.size() > 0 && !parent.hasUnknownFields()) {
      throw parent.locate(
          Problem.MISSING_REFERENCE.fault(parent.plan().fields[slot].name, listName));
    }
    return 0;
  }

  private static Object key(Node entry) {
    Cursor base = entry.base;
    return base != null && base.parent != null && base.parent.isList()
        ? StoredEntry.of(base.parent, base.slot)
        : entry;
  }

  private int position(Object entry, @Nullable Cursor cursor, TypePlan type, String listName) {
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
    if (position < 0) {
      throw Problem.STRAY_TARGET.fault(type, listName);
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
