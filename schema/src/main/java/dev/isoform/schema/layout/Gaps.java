package dev.isoform.schema.layout;

import java.util.Arrays;

/**
 * The padding between fields, kept as a buddy allocator's free list. Fields are aligned powers of
 * two and take the smallest gap that fits, so there is never more than one gap of a scale.
 */
final class Gaps {
  static final int NONE = -1;

  private final int[] positions = {NONE, NONE, NONE, NONE, NONE, NONE};

  /** The scale of the smallest gap that holds a field of this scale, or {@link #NONE}. */
  int smallestFor(int scale) {
    for (int candidate = scale; candidate < Space.WORD; candidate++) {
      if (positions[candidate] != NONE) {
        return candidate;
      }
    }
    return NONE;
  }

  /** Takes the start of the smallest gap that fits. Returns its position, or {@link #NONE}. */
  int take(int scale) {
    int found = smallestFor(scale);
    if (found == NONE) {
      return NONE;
    }
    int position = positions[found];
    positions[found] = NONE;
    freeTail(position, scale, found);
    return position;
  }

  /**
   * Records that of the block at this position, only the first {@code 2^usedScale} bits are used.
   */
  void freeTail(int position, int usedScale, int blockScale) {
    for (int scale = usedScale; scale < blockScale; scale++) {
      positions[scale] = position + (1 << scale);
    }
  }

  /** Takes all the gaps that a run needs to reach a larger scale, or none of them. */
  boolean absorb(int position, int scale, int newScale) {
    if (newScale > Space.WORD) {
      return false;
    }
    for (int step = scale; step < newScale; step++) {
      if (positions[step] != position + (1 << step)) {
        return false;
      }
    }
    Arrays.fill(positions, scale, newScale, NONE);
    return true;
  }
}
