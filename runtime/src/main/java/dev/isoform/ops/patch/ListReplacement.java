package dev.isoform.ops.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.edit.NodeCursor;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Ints;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says which entry of a list's replacement each of its old entries has become. */
final class ListReplacement {
  private final Cursor old;
  private final Cursor fresh;
  private final LabelIndex oldNames;
  private final LabelIndex freshNames;

  /** By old position: the new entry that has the old one's label as its own. */
  private final Ints claimed = new Ints();

  private final Ints known = new Ints();
  private @Nullable ContentIndex catalog;

  /** Whether all successors are known from the start. */
  private boolean complete;

  ListReplacement(Cursor old, Cursor fresh) {
    this.old = old;
    this.fresh = fresh;
    oldNames = LabelIndex.of(old);
    freshNames = LabelIndex.of(fresh);
    for (int i = 0; i < fresh.size(); i++) {
      byte[] label = LabelIndex.label(fresh, i);
      int was = label == null ? -1 : oldNames.find(label);
      if (was >= 0) {
        claimed.set(was, i);
      }
    }
  }

  /** For a table, where an entry's successor is the row that lies over it. */
  static ListReplacement ofRows(Cursor old, Cursor fresh) {
    ListReplacement rows = new ListReplacement(old, fresh);
    rows.complete = true;
    for (int i = 0; i < fresh.size(); i++) {
      if (fresh.at(i) instanceof NodeCursor row && row.base != null) {
        rows.known.set(row.base.slot, i);
      }
    }
    return rows;
  }

  /** The new value of a reference. One that had no target must not gain one. */
  long of(long index) {
    if (!old.contains(index)) {
      if (fresh.contains(index)) {
        throw Problem.GAINED_TARGET.fault(index, Records.name(old));
      }
      return index;
    } else if (known.get((int) index) < 0) {
      known.set((int) index, find((int) index));
    }
    return known.get((int) index);
  }

  private int find(int index) {
    Cursor entry = old.at(index);
    byte[] name = LabelIndex.name(entry);
    boolean named = oldNames.named(name) == index;
    if (complete) {
      throw named
          ? Problem.LOST_ROW.fault(
              Records.name(old),
              index,
              "does not have exactly one row named "
                  + Problem.quote(new String(requireNonNull(name), UTF_8)))
          : Problem.LOST_ROW.fault(
              Records.name(old),
              index,
              "has no row that is clearly the same, as no key tells it apart");
    } else if (named && freshNames.named(name) >= 0) {
      return freshNames.named(name);
    }
    Predicate<Cursor> same = other -> ContentIndex.same(other, entry, fresh);
    int guess = claimed.get(index) >= 0 ? claimed.get(index) : index;
    if (fresh.contains(guess) && same.test(fresh.at(guess))) {
      return guess;
    }
    catalog = catalog == null ? new ContentIndex(fresh) : catalog;
    int equal = catalog.find(entry, same);
    if (equal < 0 && claimed.get(index) < 0) {
      String label =
          named ? new String(requireNonNull(name), UTF_8) : LabelIndex.letter(old) + index;
      throw Problem.LOST_TARGET.fault(Records.name(old), index, Problem.quote(label));
    }
    return equal >= 0 ? equal : claimed.get(index);
  }
}
