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
  /** What is kept of one struct or list. */
  private static final class Selection {
    /** The slots that are kept whole; and those that are kept at all. */
    final BitSet whole = new BitSet();

    final BitSet kept = new BitSet();

    /** For the slots that are kept in part. */
    final Map<Integer, Selection> parts = new HashMap<>();

    int @Nullable [] positions;
    boolean all;

    Selection at(int slot) {
      return all
          ? this
          : whole.get(slot) ? everything() : parts.computeIfAbsent(slot, key -> new Selection());
    }

    static Selection everything() {
      Selection selection = new Selection();
      selection.all = true;
      return selection;
    }
  }

  private final Selection top;
  private final Deque<Cursor> waiting = new ArrayDeque<>();
  private final Cursor value;

  BinaryRecord(Cursor value, ResourceLimits limits) {
    super(value.root.plan().schemaPlan, limits, null);
    this.value = value;
    top = value.parent == null ? Selection.everything() : new Selection();
    keep(value);
    new Walker() {
      void run() {
        for (Cursor next = waiting.poll(); next != null; next = waiting.poll()) {
          value(requireNonNull(next.parent), next.slot, next.type);
        }
      }

      @Override
      protected void leaf(Cursor parent, int slot, TypePlan type) {
        if (type.reference != null && type.reference.dotted()) {
          parent.referencedList(type.reference, BinaryRecord.this::keepStep);
        }
        Cursor list = type.indexed() ? source(parent, slot) : null;
        if (list != null) {
          keep(list.at((int) parent.scalar(slot)));
        }
      }
    }.run();
  }

  private @Nullable Cursor keepStep(Cursor parent, int slot) {
    keep(parent.at(slot));
    return parent.referencedEntry(slot);
  }

  private void keep(Cursor wanted) {
    Selection selection = top;
    for (Deque<Cursor> way = wanted.descent(); !way.isEmpty(); ) {
      int slot = way.remove().slot;
      if (selection.all || selection.whole.get(slot)) {
        return;
      }
      selection.kept.set(slot);
      if (way.isEmpty()) {
        selection.whole.set(slot);
        waiting.add(wanted);
      } else {
        selection = selection.parts.computeIfAbsent(slot, key -> new Selection());
      }
    }
  }

  /** The table or list that has the entry of an index. */
  private static @Nullable Cursor source(Cursor parent, int slot) {
    Cursor list = parent.type(slot).interned ? parent.table() : parent.referencedList(slot);
    return list != null && list.contains(parent.scalar(slot)) ? list : null;
  }

  /** What is kept of a value. Cursors note it, so that depth adds no cost. */
  private Selection selection(Cursor cursor) {
    if (cursor.note instanceof Selection noted) {
      return noted;
    }
    Deque<Cursor> unnoted = new ArrayDeque<>();
    Cursor level = cursor;
    for (; level.parent != null && !(level.note instanceof Selection); level = level.parent) {
      unnoted.push(level);
    }
    Selection selection = level.note instanceof Selection noted ? noted : top;
    for (Cursor inner : unnoted) {
      selection = selection.at(inner.slot);
      inner.note = selection;
    }
    return selection;
  }

  @Override
  protected boolean keeps(Cursor parent, int slot) {
    Selection selection = selection(parent);
    return selection.all || (slot >= 0 && selection.kept.get(slot));
  }

  @Override
  protected long index(Cursor parent, int slot, TypePlan type) {
    Cursor list = source(parent, slot);
    return list == null ? parent.scalar(slot) : position(list, (int) parent.scalar(slot));
  }

  private int position(Cursor list, int index) {
    Selection selection = selection(list);
    if (selection.all) {
      return index;
    } else if (selection.positions == null) {
      selection.positions = selection.kept.stream().toArray();
    }
    return Arrays.binarySearch(selection.positions, index);
  }

  /** Where the value lies in the record. */
  String path() {
    return "."
        + value.path(
            entry -> new DataPath.Position(position(requireNonNull(entry.parent), entry.slot)),
            false);
  }
}
