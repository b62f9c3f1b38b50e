package dev.isoform.ops.diff;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Pairs the entries that are left in a gap, as edits of each other, by the members they share. */
final class SimilarityMatcher implements Alignment.Gap {
  /** A gap with more possible pairs than this is paired by position. */
  private static final int MOST_PAIRS = 10_000;

  private final Alignment alignment;
  private final IntFunction<int[]> oldMembers;
  private final IntFunction<int[]> newMembers;
  private final boolean keyed;

  SimilarityMatcher(
      Alignment alignment,
      IntFunction<int[]> oldMembers,
      IntFunction<int[]> newMembers,
      boolean keyed) {
    this.alignment = alignment;
    this.oldMembers = oldMembers;
    this.newMembers = newMembers;
    this.keyed = keyed;
  }

  @Override
  public void fill(int oldFrom, int oldTo, int newFrom, int newTo) {
    int[] left = Alignment.unpaired(alignment.forward, oldFrom, oldTo);
    int[] right = Alignment.unpaired(alignment.backward, newFrom, newTo);
    long pairs = (long) left.length * right.length;
    if (pairs > 1 && pairs <= MOST_PAIRS) {
      best(left, right);
      return;
    }
    for (int i = 0; i < Math.min(left.length, right.length); i++) {
      if (!keyed || score(oldMembers.apply(left[i]), newMembers.apply(right[i])) > 0) {
        alignment.pair(left[i], right[i]);
      }
    }
  }

  private void best(int[] left, int[] right) {
    int[][] olds = Arrays.stream(left).mapToObj(oldMembers).toArray(int[][]::new);
    int[][] news = Arrays.stream(right).mapToObj(newMembers).toArray(int[][]::new);
    int[][] rest = new int[left.length + 1][right.length + 1];
    for (int x = left.length - 1; x >= 0; x--) {
      for (int y = right.length - 1; y >= 0; y--) {
        int paired = score(olds[x], news[y]) + rest[x + 1][y + 1];
        rest[x][y] = Math.max(paired, Math.max(rest[x + 1][y], rest[x][y + 1]));
      }
    }
    for (int x = 0, y = 0; x < left.length && y < right.length; ) {
      int score = score(olds[x], news[y]);
      if (score > 0 && rest[x][y] == score + rest[x + 1][y + 1]) {
        alignment.pair(left[x++], right[y++]);
      } else if (rest[x][y] == rest[x + 1][y]) {
        x++;
      } else {
        y++;
      }
    }
  }

  /** Entries with different keys are one entry renamed only if half of their members agree. */
  private int score(int[] old, int[] now) {
    int shared = 0;
    for (int i = 0; i < old.length; i++) {
      shared += old[i] == now[i] ? 1 : 0;
    }
    return keyed && 2 * shared < old.length ? 0 : 1 + shared;
  }
}
