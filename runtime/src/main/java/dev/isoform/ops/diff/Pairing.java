package dev.isoform.ops.diff;

import dev.isoform.core.message.Cursor;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Two versions of a list, aligned: by votes, then content, then key, and last by likeness. */
final class Pairing {
  /** Some consecutive elements of one version, with their hashes. */
  static final class Version {
    private final Hasher hasher;
    private final Cursor list;
    private final Hasher.Targets references;
    private final int[] hashes;

    /** Leaves out {@code head} and {@code tail} elements, which only a list of scalars may. */
    Version(Hasher hasher, Cursor list, int head, int tail, Hasher.Targets references) {
      this.hasher = hasher;
      this.list = list;
      this.references = references;
      hashes = hasher.elements(list, head, list.size() - head - tail, references);
    }

    private int[] members(int index) {
      return hasher.fields(list, index, references);
    }

    private int key(int index) {
      return hasher.key(list, index);
    }

    /** Hashes an entry again, with each reference into this same list as a number. */
    private int linked(int entry, IntUnaryOperator number) {
      Hasher.Targets linked =
          (target, index) ->
              target.list.identity() == list.identity()
                  ? number.applyAsInt(index)
                  : references.hash(target, index);
      return hasher.of(list, entry, linked);
    }
  }

  final Alignment alignment;

  /** Cast while references are compared through this alignment. */
  @Nullable AlignmentHints hints;

  private final int[] oldHashes;
  private final int[] newHashes;

  Pairing(Version old, Version now, @Nullable AlignmentHints earlier, boolean fromEnd) {
    oldHashes = old.hashes;
    newHashes = now.hashes;
    alignment = new Alignment(oldHashes.length, newHashes.length);
    if (Arrays.equals(oldHashes, newHashes) && earlier == null) {
      byPosition();
      return;
    }
    boolean keyed = Hasher.key(old.list) != null;
    if (earlier != null) {
      byVotes(old, now, earlier, fromEnd);
    }
    new HashMatcher(alignment, oldHashes, newHashes, fromEnd).run();
    if (keyed) {
      matchRest(old::key, now::key, fromEnd);
    }
    if (earlier != null) {
      follow(earlier, false);
    }
    alignment.gaps(new SimilarityMatcher(alignment, old::members, now::members, keyed));
    if (!keyed && earlier == null && editedInPlace()) {
      byPosition();
    }
  }

  /** Whether two entries have the same hash. */
  boolean alike(int old, int now) {
    return oldHashes[old] == newHashes[now];
  }

  /** Whether neither of two entries has found its like. */
  boolean unsettled(int old, int now) {
    int newPartner = alignment.forward[old];
    int oldPartner = alignment.backward[now];
    return (newPartner < 0 || !alike(old, newPartner))
        && (oldPartner < 0 || !alike(oldPartner, now));
  }

  private void byPosition() {
    for (int i = 0; i < oldHashes.length; i++) {
      alignment.pair(i, i);
    }
  }

  private void follow(AlignmentHints earlier, boolean onlyAlike) {
    for (int i = 0; i < oldHashes.length; i++) {
      int j = earlier.winner(i);
      if (j >= 0 && alignment.free(i, j) && (!onlyAlike || alike(i, j))) {
        alignment.pair(i, j);
      }
    }
  }

  private void byVotes(Version old, Version now, AlignmentHints earlier, boolean fromEnd) {
    follow(earlier, true);
    // Votes from wrongly paired entries land anywhere, so at first only those in order count.
    int[] moved = alignment.moved().stream().toArray();
    Arrays.stream(moved).forEach(alignment::release);
    Alignment guess = alignment.copy();
    new HashMatcher(guess, oldHashes, newHashes, fromEnd).run();
    IntUnaryOperator oldLinks = i -> old.linked(i, to -> guess.forward[to] < 0 ? -1 : to);
    IntUnaryOperator newLinks = j -> now.linked(j, to -> guess.backward[to]);
    boolean few = moved.length <= 2 + oldHashes.length / 100;
    for (int i = 0; few && i < moved.length; i++) {
      int partner = earlier.winner(moved[i]);
      if (oldLinks.applyAsInt(moved[i]) == newLinks.applyAsInt(partner)) {
        alignment.pair(moved[i], partner);
      }
    }
    // Equal entries that got no votes can still differ in which entries they refer to.
    matchRest(oldLinks, newLinks, fromEnd);
  }

  /** Pairs what is still unpaired by another hash. */
  private void matchRest(IntUnaryOperator old, IntUnaryOperator now, boolean fromEnd) {
    int[] olds = ofUnpaired(alignment.forward, old);
    new HashMatcher(alignment, olds, ofUnpaired(alignment.backward, now), fromEnd).run();
  }

  private static int[] ofUnpaired(int[] partners, IntUnaryOperator hash) {
    int[] hashes = new int[partners.length];
    Arrays.setAll(hashes, i -> partners[i] < 0 ? hash.applyAsInt(i) : 0);
    return hashes;
  }

  /** Among few distinct values, a search for insertions can explain plain edits the long way. */
  private boolean editedInPlace() {
    if (oldHashes.length != newHashes.length) {
      return false;
    }
    int inPlace = 0;
    int aligned = alignment.moved().cardinality();
    for (int i = 0; i < oldHashes.length; i++) {
      inPlace += alike(i, i) ? 0 : 1;
      aligned += alignment.forward[i] < 0 || !alike(i, alignment.forward[i]) ? 1 : 0;
      aligned += alignment.backward[i] < 0 ? 1 : 0;
    }
    return inPlace <= aligned;
  }
}
