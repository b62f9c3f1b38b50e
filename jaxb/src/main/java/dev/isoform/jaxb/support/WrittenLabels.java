package dev.isoform.jaxb.support;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The labels of one marshalling that no object can hold: those of text, and of owners. */
final class WrittenLabels {
  /** Stands where an entry has no owner to show, or has two. No label is empty. */
  private static final String NO_OWNER = "";

  private final Map<HeldField, ItemLabels> items = new HashMap<>();

  /** The value of each reference into text, with labels in place of the texts. */
  private final Map<HeldField, Object> references = new HashMap<>();

  /** By entry of each parallel list that holds no structs; empty for none. */
  private final Map<HeldField, List<String>> itemOwners = new HashMap<>();

  private final IdentityHashMap<Object, String> structOwners = new IdentityHashMap<>();

  ItemLabels items(HeldField list) {
    return items.computeIfAbsent(list, ItemLabels::new);
  }

  /** One object may stand in two places, where its references have other lists. */
  void setReference(HeldField field, Object labels) {
    Object before = references.put(field, labels);
    if (before != null && !before.equals(labels)) {
      throw field
          .mapping()
          .invalid("an object in two places, where it needs other labels", "a copy for each");
    }
  }

  /** Takes the owners' labels for a parallel list, or none. Marks that disagree are left out. */
  void setOwners(HeldField list, List<String> labels) {
    if (!list.mapping().listsStructs()) {
      itemOwners.merge(list, labels, (first, second) -> first.equals(second) ? first : List.of());
      return;
    }
    List<?> entries = list.entries();
    for (int i = 0; i < entries.size(); i++) {
      structOwners.merge(
          entries.get(i),
          labels.isEmpty() ? NO_OWNER : labels.get(i),
          (first, second) -> first.equals(second) ? first : NO_OWNER);
    }
  }

  @Nullable String owner(ModelStruct entry) {
    String owner = structOwners.get(entry);
    return Objects.equals(owner, NO_OWNER) ? null : owner;
  }

  /** A field's value as it is to be written. */
  @Nullable Object value(HeldField field) {
    Object value = references.containsKey(field) ? references.get(field) : field.value();
    ItemLabels own = items.get(field);
    List<String> owners = itemOwners.getOrDefault(field, List.of());
    if (!(value instanceof List<?> list) || (own == null && owners.isEmpty())) {
      return value;
    }
    ItemList<@Nullable Object> marked = ItemList.emptyLike(list);
    for (int i = 0; i < list.size(); i++) {
      EntryMarks marks =
          new EntryMarks(
              own == null ? null : own.explicit[i], owners.isEmpty() ? null : owners.get(i));
      marked.append(list.get(i), ItemList.note(list, i).with(marks));
    }
    marked.marked = true;
    return marked;
  }
}
