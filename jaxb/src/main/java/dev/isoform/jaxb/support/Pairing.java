package dev.isoform.jaxb.support;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a parallel list stood to the list that it belongs to when they were read. */
final class Pairing {
  /** For a list that a program made. */
  static final Pairing NONE = new Pairing(0);

  /** How many more entries it had. A file whose lengths differ is written back as it was. */
  private final int surplus;

  private final IdentityHashMap<Object, Object> ownerByEntry = new IdentityHashMap<>(1);

  private Pairing(int surplus) {
    this.surplus = surplus;
  }

  static Pairing of(HeldField list, HeldField owners) {
    List<?> entries = list.entries();
    List<?> others = owners.entries();
    Pairing pairing = new Pairing(entries.size() - others.size());
    for (int i = 0; pairing.surplus == 0 && i < entries.size(); i++) {
      pairing.ownerByEntry.put(entry(list, entries, i), owners.identity(others, i));
    }
    return pairing;
  }

  /** A value that is set in another place is a new value there, even if it is the same String. */
  private static @Nullable Object entry(HeldField list, List<?> entries, int index) {
    return list.mapping().listsStructs()
        ? entries.get(index)
        : ItemList.note(entries, index).marks();
  }

  /** Fails if the lengths have come apart, or an entry has left an owner that is still there. */
  void check(HeldField list, HeldField owners) {
    FieldMapping mapping = list.mapping();
    List<?> entries = list.entries();
    List<?> others = owners.entries();
    if (entries.size() != others.size()) {
      if (entries.size() - others.size() != surplus) {
        throw mapping.invalid(
            entries.size() + " entries",
            others.size() + ", one for each entry of " + mapping.parallel);
      }
      return;
    }
    Set<Object> present = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; !ownerByEntry.isEmpty() && i < others.size(); i++) {
      present.add(owners.identity(others, i));
    }
    for (int i = 0; i < entries.size(); i++) {
      Object owner = ownerByEntry.get(entry(list, entries, i));
      if (owner != null && owner != owners.identity(others, i) && present.contains(owner)) {
        throw mapping.invalid(
            "an entry at position " + i + " whose owner is at another",
            "the order of " + mapping.parallel);
      }
    }
  }
}
