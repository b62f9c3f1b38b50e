package dev.isoform.ops.diff;

import java.util.Arrays;
import java.util.BitSet;

/** Pairs positions of an old list with positions of a new one, each at most once. */
final class Alignment {
  /** For each old position its new one, or -1. */
  final int[] forward;

  /** For each new position its old one, or -1. */
  final int[] backward;

  /** The positions between two pairs that kept their order. Each end is exclusive. */
  interface Gap {
    void fill(int oldFrom, int oldTo, int newFrom, int newTo);
  }

  Alignment(int oldSize, int newSize) {
    forward = new int[oldSize];
    backward = new int[newSize];
    Arrays.fill(forward, -1);
    Arrays.fill(backward, -1);
  }

  Alignment copy() {
    Alignment copy = new Alignment(forward.length, backward.length);
    System.arraycopy(forward, 0, copy.forward, 0, forward.length);
    System.arraycopy(backward, 0, copy.backward, 0, backward.length);
    return copy;
  }

  void pair(int old, int now) {
    forward[old] = now;
    backward[now] = old;
  }

  void release(int old) {
    backward[forward[old]] = -1;
    forward[old] = -1;
  }

  boolean free(int old, int now) {
    return forward[old] < 0 && backward[now] < 0;
  }

  /** The fewest old positions that must have moved for all other pairs to have kept their order. */
  BitSet moved() {
    BitSet moved = new BitSet();
    if (ordered()) {
      return moved;
    }
    // A longest increasing subsequence: ends[n] is where the best one of n + 1 pairs ends.
    int[] ends = new int[Math.min(forward.length, backward.length)];
    int[] before = new int[forward.length];
    int longest = 0;
    for (int i = 0; i < forward.length; i++) {
      if (forward[i] < 0) {
        continue;
      }
      int low = longest > 0 && forward[ends[longest - 1]] < forward[i] ? longest : 0;
      for (int high = longest; low < high; ) {
        int middle = (low + high) >>> 1;
        if (forward[ends[middle]] < forward[i]) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      before[i] = low == 0 ? -1 : ends[low - 1];
      ends[low] = i;
      longest = Math.max(longest, low + 1);
      moved.set(i);
    }
    for (int i = ends[longest - 1]; i >= 0; i = before[i]) {
      moved.clear(i);
    }
    return moved;
  }

  private boolean ordered() {
    int last = -1;
    for (int now : forward) {
      if (now >= 0 && now < last) {
        return false;
      }
      last = Math.max(last, now);
    }
    return true;
  }

  /** Visits each gap that has positions on both sides. Some of those may belong to moves. */
  void gaps(Gap gap) {
    BitSet moved = moved();
    int oldFrom = 0;
    int newFrom = 0;
    for (int i = 0; i <= forward.length; i++) {
      int now = i == forward.length ? backward.length : moved.get(i) ? -1 : forward[i];
      if (now >= 0) {
        if (oldFrom < i && newFrom < now) {
          gap.fill(oldFrom, i, newFrom, now);
        }
        oldFrom = i + 1;
        newFrom = now + 1;
      }
    }
  }

  /** The positions in a range of {@link #forward} or {@link #backward} that have no partner. */
  static int[] unpaired(int[] partners, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += partners[i] < 0 ? 1 : 0;
    }
    int[] positions = new int[count];
    for (int i = from, at = 0; at < count; i++) {
      if (partners[i] < 0) {
        positions[at++] = i;
      }
    }
    return positions;
  }
}
