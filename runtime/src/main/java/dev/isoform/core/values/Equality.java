package dev.isoform.core.values;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.TypePlan;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Compares values by meaning: strings by their text, and references by what they lead to. It does
 * not recurse, so chains of references may be of any length, and may form cycles.
 */
public final class Equality {
  private record Pair(Cursor a, Cursor b) {}

  private final BiPredicate<Cursor, Cursor> sameEntry;
  private final Deque<Pair> waiting = new ArrayDeque<>();

  /** The pairs of entries that have been met, which are equal unless something else is not. */
  private final Set<Pair> assumed = new HashSet<>();

  private Equality(BiPredicate<Cursor, Cursor> sameEntry) {
    this.sameEntry = sameEntry;
  }

  /**
   * Whether two values are equal.
   *
   * @param sameEntry says which two targets of references count as equal without being compared
   */
  public static boolean equal(Cursor a, Cursor b, BiPredicate<Cursor, Cursor> sameEntry) {
    Equality equality = new Equality(sameEntry);
    for (Pair pair = new Pair(a, b); pair != null; pair = equality.waiting.poll()) {
      if (!equality.values(pair.a, pair.b)) {
        return false;
      }
    }
    return true;
  }

  private boolean values(Cursor a, Cursor b) {
    if (!a.isList() && !a.type.hasFields()) {
      return slots(requireNonNull(a.parent), a.slot, requireNonNull(b.parent), b.slot);
    }
    boolean equal =
        a.slots() == b.slots()
            && a.discriminant() == b.discriminant()
            && Objects.equals(a.unknownFields(), b.unknownFields());
    for (int i = 0; equal && i < a.slots(); i++) {
      equal = !a.has(i) || slots(a, i, b, i);
    }
    return equal;
  }

  private boolean slots(Cursor a, int i, Cursor b, int j) {
    TypePlan type = a.type(i);
    if (type.kind != b.type(j).kind || a.holds(i) != b.holds(j)) {
      return false;
    } else if (a.holds(i)) {
      return waiting.add(new Pair(a.child(i), b.child(j)));
    } else if (type.reference != null) {
      Cursor first = a.referencedEntry(i);
      Cursor second = b.referencedEntry(j);
      if (first != null && second != null) {
        Pair entries = new Pair(first, second);
        return sameEntry.test(first, second) || !assumed.add(entries) || waiting.add(entries);
      } else if (first != null || second != null) {
        return false;
      }
    } else if (type.interned || type.kind.pointer()) {
      byte[] first = a.read(i);
      byte[] second = b.read(j);
      if (first != null || second != null) {
        return Arrays.equals(first, second);
      }
    }
    return type.kind.bits == 0 || a.scalar(i) == b.scalar(j);
  }
}
