package dev.isoform.ops.diff;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import java.util.HashMap;
import java.util.Map;

/**
 * Aligns the lists of two messages for one round of comparison.
 *
 * <p>A list that references point into is aligned when it is first needed, from hashes in which a
 * reference stands for its target's name. That depends on no other alignment, so references may
 * point forward or in cycles. It cannot tell equal entries apart; the references to them can, and
 * their votes go to the next round.
 */
final class Aligner {
  private record Lists(long old, long now) {}

  private final Hasher oldHasher;
  private final Hasher newHasher;
  private final boolean fromEnd;
  private final Map<Lists, AlignmentHints> earlier;
  private final Map<Lists, AlignmentHints> cast = new HashMap<>();

  /** Paths may reach a list through several cursors, and pair it with more than one other. */
  private final Map<Lists, Pairing> remote = new HashMap<>();

  private boolean doubtful;

  Aligner(Hasher oldHasher, Hasher newHasher, boolean fromEnd) {
    this(oldHasher, newHasher, fromEnd, Map.of());
  }

  private Aligner(
      Hasher oldHasher, Hasher newHasher, boolean fromEnd, Map<Lists, AlignmentHints> earlier) {
    this.oldHasher = oldHasher;
    this.newHasher = newHasher;
    this.fromEnd = fromEnd;
    this.earlier = earlier;
  }

  /** Whether some references differed that another alignment might reconcile. */
  boolean doubtful() {
    return doubtful;
  }

  /** The aligner for another round, which follows this one's votes. */
  Aligner next() {
    return new Aligner(oldHasher, newHasher, fromEnd, cast);
  }

  /** Aligns lists that nothing refers into, apart from elements at each end that are equal. */
  Pairing pair(Cursor oldList, Cursor newList, int head, int tail) {
    boolean informed = !earlier.isEmpty();
    return new Pairing(
        new Pairing.Version(
            oldHasher, oldList, head, tail, informed ? this::oldTarget : oldHasher.byName),
        new Pairing.Version(
            newHasher, newList, head, tail, informed ? this::newTarget : newHasher.byName),
        null,
        fromEnd);
  }

  /** Aligns lists that references may point into. */
  Pairing pair(ReferencedList old, ReferencedList now) {
    if (requireNonNull(old.list.field()).remote) {
      return remote.computeIfAbsent(lists(old, now), key -> newPairing(old, now));
    } else if (old.pairing == null) {
      old.pairing = newPairing(old, now);
    }
    return old.pairing;
  }

  private Pairing newPairing(ReferencedList old, ReferencedList now) {
    AlignmentHints hints = earlier.get(lists(old, now));
    Pairing pairing =
        new Pairing(
            new Pairing.Version(oldHasher, old.list, 0, 0, oldHasher.byName),
            new Pairing.Version(newHasher, now.list, 0, 0, newHasher.byName),
            hints,
            fromEnd);
    if (hints != null) {
      cast.put(lists(old, now), votes(pairing));
    }
    return pairing;
  }

  /** Whether two references name the same entry. Either way they vote for that. */
  boolean agree(ReferencedList old, int oldIndex, ReferencedList now, int newIndex) {
    Pairing pairing = pair(old, now);
    votes(pairing).cast(oldIndex, newIndex);
    if (pairing.alignment.forward[oldIndex] == newIndex) {
      return true;
    }
    if (oldHasher.names(old)[oldIndex] == newHasher.names(now)[newIndex]
        || pairing.unsettled(oldIndex, newIndex)) {
      doubtful = true;
      cast.put(lists(old, now), votes(pairing));
    }
    return false;
  }

  private static AlignmentHints votes(Pairing pairing) {
    if (pairing.hints == null) {
      pairing.hints = new AlignmentHints(pairing.alignment.forward.length);
    }
    return pairing.hints;
  }

  private long oldTarget(ReferencedList old, int index) {
    return old.counterpart() == null ? oldHasher.byName.hash(old, index) : index;
  }

  private long newTarget(ReferencedList now, int index) {
    ReferencedList old = now.counterpart();
    return old == null
        ? newHasher.byName.hash(now, index)
        : pair(old, now).alignment.backward[index];
  }

  private static Lists lists(ReferencedList old, ReferencedList now) {
    return new Lists(old.list.identity(), now.list.identity());
  }
}
