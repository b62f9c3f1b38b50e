package dev.isoform.schema.layout;

import java.util.ArrayList;
import java.util.List;

/** The storage that a union has claimed from the space around it, and that its members share. */
final class UnionOverlay {
  private static final int DISCRIMINANT_SCALE = 4;

  private final Space outer;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Integer> pointers = new ArrayList<>();
  private int members;
  private int discriminantOffset = -1;

  /** One run of shared data bits. It can widen, but never moves. */
  final class Block {
    final int position;
    private int scale;

    private Block(int position, int scale) {
      this.position = position;
      this.scale = scale;
    }

    int scale() {
      return scale;
    }

    boolean contains(int bit) {
      return bit >= position && bit < position + (1 << scale);
    }

    /** Whether the block has, or could be widened to, at least this scale. */
    boolean reach(int newScale) {
      if (newScale > scale && outer.widen(position, scale, newScale)) {
        scale = newScale;
      }
      return newScale <= scale;
    }
  }

  UnionOverlay(Space outer) {
    this.outer = outer;
  }

  Space outer() {
    return outer;
  }

  List<Block> blocks() {
    return blocks;
  }

  Block addBlock(int scale) {
    Block block = new Block(outer.claimBits(scale), scale);
    blocks.add(block);
    return block;
  }

  /** The struct's index for the pointer that each member uses as its {@code n}th. */
  int pointer(int n) {
    if (n == pointers.size()) {
      pointers.add(outer.claimPointer());
    }
    return pointers.get(n);
  }

  /**
   * Counts a member whose first field is about to be placed. The discriminant waits for the second,
   * which is what lets an existing field move into a new union.
   */
  void admitMember() {
    if (++members == 2) {
      placeDiscriminant();
    }
  }

  void placeDiscriminant() {
    if (discriminantOffset < 0) {
      discriminantOffset = outer.claimBits(DISCRIMINANT_SCALE) >> DISCRIMINANT_SCALE;
    }
  }

  /** In 16-bit units; -1 until it is placed. */
  int discriminantOffset() {
    return discriminantOffset;
  }
}
