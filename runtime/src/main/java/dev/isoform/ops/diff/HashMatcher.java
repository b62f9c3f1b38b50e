package dev.isoform.ops.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Pairs the unpaired positions of two lists whose hashes are equal, in order where it can. */
final class HashMatcher {
  /** The search for a shortest edit keeps about half the square of this many numbers. */
  private static final int MOST_EDITS = 1024;

  /** How many comparisons for each position that search may take before it gives up. */
  private static final int PATIENCE = 64;

  private final Alignment alignment;
  private final int[] old;
  private final int[] now;
  private final boolean fromEnd;

  /** Of a run of equal entries the first are paired first or, {@code fromEnd}, the last. */
  HashMatcher(Alignment alignment, int[] old, int[] now, boolean fromEnd) {
    this.alignment = alignment;
    this.old = old;
    this.now = now;
    this.fromEnd = fromEnd;
  }

  void run() {
    alignment.gaps(this::inOrder);
    // Where the edits were too many to search, unique entries cut the lists into smaller gaps.
    if (anywhere(true)) {
      alignment.gaps(this::inOrder);
    }
    anywhere(false);
  }

  private void inOrder(int oldFrom, int oldTo, int newFrom, int newTo) {
    int room = Math.min(oldTo - oldFrom, newTo - newFrom);
    int tail = fromEnd ? run(oldTo - 1, newTo - 1, -1, room) : 0;
    int head = run(oldFrom, newFrom, 1, room - tail);
    tail = fromEnd ? tail : run(oldTo - 1, newTo - 1, -1, room - head);
    if (head + tail < room) {
      shortestEdit(
          Alignment.unpaired(alignment.forward, oldFrom + head, oldTo - tail),
          Alignment.unpaired(alignment.backward, newFrom + head, newTo - tail));
    }
  }

  private int run(int oldStart, int newStart, int step, int most) {
    int count = 0;
    for (int i = oldStart, j = newStart;
        count < most && old[i] == now[j] && alignment.free(i, j);
        i += step, j += step) {
      alignment.pair(i, j);
      count++;
    }
    return count;
  }

  /** Myers's greedy search. Row d holds how far d edits reach with 0 to d of them deletions. */
  private void shortestEdit(int[] left, int[] right) {
    List<int[]> rows = new ArrayList<>();
    long budget = PATIENCE * ((long) left.length + right.length);
    for (int edits = 0; edits <= MOST_EDITS && budget > 0; edits++) {
      int[] row = new int[edits + 1];
      rows.add(row);
      for (int deleted = 0; deleted <= edits; deleted++) {
        int start = start(rows, edits, deleted);
        int x = start;
        int y = x + edits - 2 * deleted;
        while (x < left.length && y < right.length && old[left[x]] == now[right[y]]) {
          x++;
          y++;
        }
        budget -= x - start + 1;
        row[deleted] = x;
        if (x >= left.length && y >= right.length) {
          retrace(rows, deleted, left, right);
          return;
        }
      }
    }
  }

  private void retrace(List<int[]> rows, int deletions, int[] left, int[] right) {
    for (int edits = rows.size() - 1, deleted = deletions; edits >= 0; edits--) {
      for (int x = start(rows, edits, deleted); x < rows.get(edits)[deleted]; x++) {
        alignment.pair(left[x], right[x + edits - 2 * deleted]);
      }
      if (edits > 0 && deletes(rows.get(edits - 1), deleted)) {
        deleted--;
      }
    }
  }

  private static int start(List<int[]> rows, int edits, int deleted) {
    if (edits == 0) {
      return 0;
    }
    int[] previous = rows.get(edits - 1);
    return deletes(previous, deleted) ? previous[deleted - 1] + 1 : previous[deleted];
  }

  private static boolean deletes(int[] previous, int deleted) {
    return deleted == previous.length
        || (deleted > 0 && previous[deleted - 1] >= previous[deleted]);
  }

  /** Pairs equal entries wherever they are, the nth with the nth. Returns whether it found any. */
  private boolean anywhere(boolean onlyUnique) {
    long[] left = sorted(alignment.forward, old);
    long[] right = sorted(alignment.backward, now);
    boolean found = false;
    for (int x = 0, y = 0; x < left.length && y < right.length; ) {
      long order = (left[x] >> 32) - (right[y] >> 32);
      if (order == 0 && (!onlyUnique || (unique(left, x) && unique(right, y)))) {
        alignment.pair((int) left[x], (int) right[y]);
        found = true;
      }
      x += order <= 0 ? 1 : 0;
      y += order >= 0 ? 1 : 0;
    }
    return found;
  }

  private static boolean unique(long[] sorted, int at) {
    return (at == 0 || sorted[at - 1] >> 32 != sorted[at] >> 32)
        && (at + 1 == sorted.length || sorted[at + 1] >> 32 != sorted[at] >> 32);
  }

  /** Each unpaired position, under its hash. */
  private static long[] sorted(int[] partners, int[] hashes) {
    int[] positions = Alignment.unpaired(partners, 0, partners.length);
    long[] sorted = new long[positions.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = (long) hashes[positions[i]] << 32 | positions[i];
    }
    Arrays.sort(sorted);
    return sorted;
  }
}
