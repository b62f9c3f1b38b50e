package dev.isoform.ops.patch;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.values.Copier;
import dev.isoform.core.values.Walker;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record in binary: a message of the root type that has only one value, the way to it, and the
 * strings and entries that it uses. Any reader of the format can therefore read it.
 */
final class BinaryRecord extends Copier {
  /** For each struct and list, the slots that are kept whole; and those that are kept at all. */
  private final Map<Cursor, BitSet> whole = new HashMap<>();

  private final Map<Cursor, BitSet> kept = new HashMap<>();
  private final Map<Cursor, int[]> positions = new HashMap<>();
  private final Deque<Cursor> waiting = new ArrayDeque<>();
  private final Cursor value;

  BinaryRecord(Cursor value, ResourceLimits limits) {
    super(value.root.plan().schemaPlan, limits, null);
    this.value = value;
    keep(value);
    new Walker() {
      void run() {
        for (Cursor next = waiting.poll(); next != null; next = waiting.poll()) {
          value(requireNonNull(next.parent), next.slot, next.type);
        }
      }

      @Override
      protected void leaf(Cursor parent, int slot, TypePlan type) {
        Cursor list = type.indexed() ? source(parent, slot) : null;
        if (list != null) {
          keep(list.at((int) parent.scalar(slot)));
        }
      }
    }.run();
  }

  private void keep(Cursor wanted) {
    if (!isWhole(wanted)) {
      whole.computeIfAbsent(requireNonNull(wanted.parent), key -> new BitSet()).set(wanted.slot);
      for (Cursor level : wanted.descent()) {
        kept.computeIfAbsent(requireNonNull(level.parent), key -> new BitSet()).set(level.slot);
      }
      waiting.add(wanted);
    }
  }

  /** The table or list that has the entry of an index. */
  private static @Nullable Cursor source(Cursor parent, int slot) {
    Cursor list = parent.type(slot).interned ? parent.table() : parent.referencedList(slot);
    return list != null && list.contains(parent.scalar(slot)) ? list : null;
  }

  private boolean isWhole(Cursor cursor) {
    for (Cursor level = cursor; level.parent != null; level = level.parent) {
      if (marked(whole, level.parent, level.slot)) {
        return true;
      }
    }
    return value.parent == null;
  }

  private static boolean marked(Map<Cursor, BitSet> marks, Cursor parent, int slot) {
    BitSet slots = marks.get(parent);
    return slot >= 0 && slots != null && slots.get(slot);
  }

  @Override
  protected boolean keeps(Cursor parent, int slot) {
    return marked(kept, parent, slot) || isWhole(parent);
  }

  @Override
  protected long index(Cursor parent, int slot, TypePlan type) {
    Cursor list = source(parent, slot);
    return list == null ? parent.scalar(slot) : position(list, (int) parent.scalar(slot));
  }

  private int position(Cursor list, int index) {
    return isWhole(list)
        ? index
        : Arrays.binarySearch(
            positions.computeIfAbsent(
                list, key -> requireNonNull(kept.get(key)).stream().toArray()),
            index);
  }

  /** Where the value lies in the record. */
  String path() {
    return "."
        + value.path(
            entry -> new DataPath.Position(position(requireNonNull(entry.parent), entry.slot)),
            false);
  }
}
