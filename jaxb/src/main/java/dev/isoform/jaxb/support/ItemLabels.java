package dev.isoform.jaxb.support;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The labels to write for a list whose entries are no structs. */
final class ItemLabels {
  private static final int REPEATED = -1;

  /** By entry, the label that stands on it; null while it needs none. */
  final @Nullable String[] explicit;

  private final HeldField list;
  private final List<?> entries;
  private final IdentityHashMap<Object, Integer> byIdentity = new IdentityHashMap<>();
  private final Map<String, Integer> byText = new HashMap<>();

  ItemLabels(HeldField list) {
    this.list = list;
    entries = list.entries();
    explicit = new String[entries.size()];
    for (int i = 0; list.mapping().listsText() && i < entries.size(); i++) {
      byIdentity.merge(list.identity(entries, i), i, (first, second) -> REPEATED);
      if (entries.get(i) instanceof String text) {
        byText.merge(text, i, (first, second) -> REPEATED);
      }
    }
  }

  /**
   * The position of the entry that is this very String, or else of the only one that equals it. A
   * twin that was taken out of the list does not pass for the other.
   */
  int find(String text, FieldMapping reference) {
    Integer index = byIdentity.get(text);
    if (index == null && !list.holder().isTwin(text)) {
      index = byText.get(text);
    }
    if (index == null || index == REPEATED) {
      throw reference.invalid(
          '"' + text + "\", which is " + (index == null ? "not in the list" : "in the list twice"),
          "one entry of " + reference.target);
    }
    return index;
  }

  /** An entry's text where that will do. Otherwise the entry gets a label. */
  String label(int index) {
    if (entries.get(index) instanceof String text
        && byText.getOrDefault(text, REPEATED) == index
        && PercentText.fitsLabel(text)
        && !PercentText.allDigits(text)
        && ItemList.stored(entries) == null) {
      return text;
    }
    String prefix = "i";
    while (byText.containsKey(prefix + index)) {
      prefix += "_";
    }
    explicit[index] = prefix + index;
    return requireNonNull(explicit[index]);
  }
}
