package dev.isoform.ops.patch;

import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.edit.NodeCursor;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.values.Equality;
import dev.isoform.core.values.ValueHasher;
import java.util.Arrays;
import java.util.function.Predicate;

/** Finds a list's entries by their content, at eight bytes for each. */
final class ContentIndex {
  private final Cursor list;

  /** Hash above and position below, sorted. */
  private final long[] entries;

  ContentIndex(Cursor list) {
    this.list = list;
    entries = new long[list.size()];
    ValueHasher hasher = new ValueHasher();
    Arrays.setAll(entries, i -> (long) hash(list.at(i), hasher) << 32 | i);
    Arrays.sort(entries);
  }

  static int hash(Cursor entry) {
    return hash(entry, new ValueHasher());
  }

  /** It follows references one step. */
  private static int hash(Cursor entry, ValueHasher hasher) {
    return hasher.of(
        entry,
        (parent, slot) -> {
          Cursor target = parent.referencedEntry(slot);
          return target == null ? 0 : hasher.of(target, (inner, at) -> 0);
        });
  }

  /** Whether an entry of the patched message means the same as another. */
  static boolean same(Cursor fresh, Cursor old, Cursor fragment) {
    return Equality.equal(
        fresh,
        old,
        (a, b) -> {
          // An edit to the target does not make another entry of the one that refers to it.
          if (fragment.within(b) || b.within(fragment)) {
            byte[] name = LabelIndex.name(a);
            return a.equals(b)
                || (a.slot >= 0 && name != null && Arrays.equals(name, LabelIndex.name(b)));
          }
          return a.equals(b) && NodeCursor.newNode(a) == null;
        });
  }

  /** The first entry that hashes like another and passes a test; -1 for none. */
  int find(Cursor like, Predicate<Cursor> test) {
    int hash = hash(like);
    int at = Arrays.binarySearch(entries, (long) hash << 32);
    for (at = at < 0 ? ~at : at; at < entries.length && entries[at] >> 32 == hash; at++) {
      if (test.test(list.at((int) entries[at]))) {
        return (int) entries[at];
      }
    }
    return -1;
  }
}
