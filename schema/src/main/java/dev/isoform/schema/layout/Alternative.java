package dev.isoform.schema.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member of a union: it packs its fields into the union's storage as if it were alone there.
 */
final class Alternative implements Space {
  private final UnionOverlay union;
  private final List<Share> shares = new ArrayList<>();
  private int pointers;
  private boolean admitted;

  /**
   * A nested union would have to widen all that its enclosing member holds in a block. Cap'n Proto
   * up to 0.5 gave overlapping offsets there, and later releases refuse the schema.
   */
  static final class DisputedLayout extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** This member's part of one block: a prefix whose width is a power of two, less some gaps. */
  private static final class Share {
    private static final int EMPTY = -1;

    final UnionOverlay.Block block;
    final Gaps gaps = new Gaps();
    int prefixScale = EMPTY;

    Share(UnionOverlay.Block block) {
      this.block = block;
    }

    /** The scale that the prefix needs for one more field, when no gap takes it. */
    int prefixFor(int scale) {
      return prefixScale == EMPTY ? scale : Math.max(prefixScale, scale) + 1;
    }

    /** The scale of the free run that the field would go into, or {@link Gaps#NONE}. */
    int roomFor(int scale) {
      int gap = gaps.smallestFor(scale);
      if (gap != Gaps.NONE || prefixFor(scale) > block.scale()) {
        return gap;
      }
      return prefixScale == EMPTY ? block.scale() : Math.max(prefixScale, scale);
    }

    int take(int scale) {
      if (prefixScale == EMPTY) {
        prefixScale = scale;
        return block.position;
      }
      if (gaps.smallestFor(scale) == Gaps.NONE) {
        int wider = prefixFor(scale);
        gaps.freeTail(block.position, prefixScale, wider);
        prefixScale = wider;
      }
      return gaps.take(scale);
    }
  }

  Alternative(UnionOverlay union) {
    this.union = union;
  }

  @Override
  public void claimNothing() {
    admit();
    union.outer().claimNothing();
  }

  @Override
  public int claimBits(int scale) {
    admit();
    List<UnionOverlay.Block> blocks = union.blocks();
    while (shares.size() < blocks.size()) {
      shares.add(new Share(blocks.get(shares.size())));
    }
    Share share = tightestFit(scale);
    return (share != null ? share : makeRoom(scale)).take(scale);
  }

  @Override
  public int claimPointer() {
    admit();
    return union.pointer(pointers++);
  }

  @Override
  public boolean widen(int position, int scale, int newScale) {
    for (Share share : shares) {
      if (share.block.contains(position)) {
        if (share.prefixScale == scale && share.block.reach(newScale)) {
          throw new DisputedLayout();
        }
        return share.gaps.absorb(position, scale, newScale);
      }
    }
    throw new IllegalStateException("bit " + position + " was not claimed here");
  }

  private void admit() {
    if (!admitted) {
      admitted = true;
      union.admitMember();
    }
  }

  /** The earliest block wins a tie. */
  private @Nullable Share tightestFit(int scale) {
    Share best = null;
    int bestRoom = Integer.MAX_VALUE;
    for (Share share : shares) {
      int room = share.roomFor(scale);
      if (room != Gaps.NONE && room < bestRoom) {
        best = share;
        bestRoom = room;
      }
    }
    return best;
  }

  private Share makeRoom(int scale) {
    for (Share share : shares) {
      if (share.block.reach(share.prefixFor(scale))) {
        return share;
      }
    }
    Share share = new Share(union.addBlock(scale));
    shares.add(share);
    return share;
  }
}
