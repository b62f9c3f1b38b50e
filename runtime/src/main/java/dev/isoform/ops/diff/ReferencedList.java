package dev.isoform.ops.diff;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import org.jspecify.annotations.Nullable;

/** A list that references may point into, and what one pass has worked out about it. */
final class ReferencedList {
  final Cursor list;

  /** See {@link Hasher#names}. */
  int @Nullable [] names;

  /** Its alignment with the new list, if this is the old one. */
  @Nullable Pairing pairing;

  private ReferencedList(Cursor list) {
    this.list = list;
  }

  /** For a cursor that {@link Cursor#list} gave. */
  static ReferencedList of(Cursor list) {
    ReferencedList known =
        list.note instanceof ReferencedList noted ? noted : new ReferencedList(list);
    list.note = known;
    return known;
  }

  /** The list in which the reference in a slot names an entry; null where it names none. */
  static @Nullable ReferencedList target(Cursor parent, int slot) {
    Cursor list = parent.referencedList(slot);
    return list != null && list.contains(parent.scalar(slot)) ? of(list) : null;
  }

  /** The same list in the struct that its holder is being compared with. */
  @Nullable ReferencedList counterpart() {
    Cursor other =
        requireNonNull(list.parent).note instanceof Cursor partner
            ? partner.list(requireNonNull(list.field()))
            : null;
    return other == null || !other.exists() ? null : of(other);
  }
}
