package dev.isoform.ops.diff;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.values.ValueHasher;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the values of one message. Hashes only steer alignment: what they pair is still compared,
 * so a collision cannot hide a difference.
 */
final class Hasher extends ValueHasher {
  /** Says what a reference to an entry adds to a hash. */
  interface Targets extends References {
    long hash(ReferencedList target, int index);

    @Override
    default long hash(Cursor parent, int slot) {
      ReferencedList target = ReferencedList.target(parent, slot);
      return target == null ? ~parent.scalar(slot) : hash(target, (int) parent.scalar(slot));
    }
  }

  private static final Targets IGNORED = (target, index) -> 0;

  /** Hashes a reference as its target's {@link #names name}, which needs no alignment. */
  final Targets byName = (target, index) -> names(target)[index];

  private final StringTable strings;

  Hasher(StringTable strings) {
    this.strings = strings;
  }

  /** The two messages share a pool, so an id stands for its text. */
  @Override
  protected long string(Cursor parent, int slot) {
    int id = strings.id(parent.scalar(slot));
    return id < 0 ? ~parent.scalar(slot) : id;
  }

  /** A hash for each of some consecutive elements. */
  int[] elements(Cursor list, int from, int count, Targets targets) {
    int[] hashes = new int[count];
    Arrays.setAll(hashes, i -> of(list, from + i, targets));
    return hashes;
  }

  /** A hash for each entry's key or, without keys, for its content apart from references. */
  int[] names(ReferencedList entries) {
    if (entries.names == null) {
      Cursor list = entries.list;
      entries.names = key(list) == null ? elements(list, 0, list.size(), IGNORED) : keys(list);
    }
    return entries.names;
  }

  /** The field that names a list's entries. */
  static @Nullable FieldPlan key(Cursor list) {
    return list.element().kind == Kind.STRUCT ? list.element().struct().key : null;
  }

  int[] keys(Cursor list) {
    int[] hashes = new int[list.size()];
    Arrays.setAll(hashes, i -> key(list, i));
    return hashes;
  }

  int key(Cursor list, int index) {
    return of(list.child(index), requireNonNull(key(list)).index, IGNORED);
  }

  /** A hash for each field of an entry; none for an element that is not a struct. */
  int[] fields(Cursor list, int index, Targets targets) {
    if (list.element().kind != Kind.STRUCT) {
      return new int[0];
    }
    Cursor entry = list.child(index);
    int[] hashes = new int[entry.slots()];
    Arrays.setAll(hashes, i -> entry.has(i) ? of(entry, i, targets) : 0);
    return hashes;
  }
}
