package dev.isoform.jaxb.support;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the labels that were read with the entries that they name, and checks what the entries
 * of parallel lists say they belong to.
 */
final class ReferenceLinker extends ReferenceWalk {
  private static final int AMBIGUOUS = -1;

  /** The overlays that the text says it was written under. */
  private final List<String> overlays;

  /** For each list, the positions of its entries by label. */
  private final Map<HeldField, Map<String, Integer>> labels = new HashMap<>();

  ReferenceLinker(List<String> overlays) {
    this.overlays = overlays;
  }

  @Override
  void struct(ModelStruct struct) {}

  @Override
  void passing(HeldField field, @Nullable HeldField target) {
    if (field.mapping().lists == 0) {
      reference(field, target);
    }
  }

  @Override
  void reference(HeldField field, @Nullable HeldField target) {
    FieldMapping mapping = field.mapping();
    ModelStruct owner = field.holder();
    if (mapping.lists > 0) {
      if (mapping.targeted) {
        labels(field); // Its entries are named by the labels that are about to go.
      }
      list(field.value(), mapping, target);
      return;
    }
    String label = owner.takeLabel(mapping);
    if (label == null) {
      boolean leftOut = field.value() == null && owner.kept(mapping) == null;
      boolean empty = target == null || target.entries().isEmpty();
      if (!leftOut || !hasDefault(mapping) || (empty && mapping.defaultIndex == 0)) {
        return;
      }
      label = Long.toUnsignedString(mapping.defaultIndex);
    }
    Object entry = entry(label, mapping, target);
    mapping.set(owner, entry);
    if (entry == null) {
      owner.keep(mapping, Map.of("index", label));
    }
  }

  /** Whether the text may be from when a reference was a plain number. */
  private boolean hasDefault(FieldMapping mapping) {
    return mapping.overlay.isEmpty() ? mapping.refersToText() : !overlays.contains(mapping.overlay);
  }

  @SuppressWarnings("unchecked") // The decoder made the list, and it holds labels until now.
  private void list(@Nullable Object value, FieldMapping mapping, @Nullable HeldField target) {
    if (!(value instanceof ItemList<?>)) {
      return;
    }
    ItemList<@Nullable Object> list = (ItemList<@Nullable Object>) value;
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i) instanceof String label) {
        Object entry = entry(label, mapping, target);
        list.values.set(i, entry);
        if (entry == null) {
          list.setNote(i, ItemList.note(list, i).with(Map.of("index", label)));
        }
      } else {
        list(list.get(i), mapping, target);
      }
    }
  }

  /** What a label or a bare position names; null for a position beyond the list. */
  private @Nullable Object entry(String label, FieldMapping mapping, @Nullable HeldField target) {
    List<?> entries = target == null ? List.of() : target.entries();
    int index;
    if ((mapping.refersToText() || hasDefault(mapping)) && PercentText.allDigits(label)) {
      index = new BigInteger(label).min(BigInteger.valueOf(entries.size())).intValue();
    } else {
      index = find(label, requireNonNull(mapping.target), target);
    }
    if (target == null || index == entries.size()) {
      return null;
    }
    labels(target); // This gives every entry an identity.
    return target.identity(entries, index);
  }

  private int find(String label, ListPath path, @Nullable HeldField list) {
    int index = list == null ? AMBIGUOUS : labels(list).getOrDefault(label, AMBIGUOUS);
    if (index == AMBIGUOUS) {
      throw path.source().invalid('"' + label + '"', "the label of one entry of " + path);
    }
    return index;
  }

  @Override
  void parallel(HeldField list, @Nullable HeldField owners) {
    ListPath path = requireNonNull(list.mapping().parallel);
    ItemList<?> entries = (ItemList<?>) list.entries();
    boolean marked = false;
    for (int i = 0; i < entries.size(); i++) {
      String owner =
          list.mapping().listsStructs() && entries.get(i) instanceof ModelStruct struct
              ? struct.owner
              : entries.marks(i).owner;
      if (owner != null && find(owner, path, owners) != i) {
        throw list.mapping()
            .invalid("the entry for \"" + owner + "\" at position " + i, "the order of " + path);
      }
      marked |= owner != null;
    }
    if (owners != null) {
      labels(owners); // This gives every entry an identity.
      if (marked) {
        Pairing.NONE.check(list, owners);
      }
      entries.pairing = Pairing.of(list, owners);
    }
  }

  private Map<String, Integer> labels(HeldField list) {
    return labels.computeIfAbsent(list, ReferenceLinker::index);
  }

  /** A label that is given outright wins over names. */
  private static Map<String, Integer> index(HeldField list) {
    if (!(list.value() instanceof ItemList<?> entries)) {
      return Map.of();
    }
    Map<String, Integer> named = new HashMap<>();
    Map<String, Integer> labelled = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      if (list.mapping().listsStructs() && entries.get(i) instanceof ModelStruct struct) {
        put(named, struct.name(), i);
        put(labelled, struct.id, i);
      } else {
        put(named, entries.get(i) instanceof String text ? text : null, i);
        put(labelled, entries.marks(i).label, i);
      }
    }
    for (int i = 0; list.mapping().listsText() && i < entries.size(); i++) {
      if (!(entries.get(i) instanceof String text)) {
        entries.marks(i).standIn = ValueDecoder.distinct("");
        list.holder().addTwin(requireNonNull(entries.marks(i).standIn));
      } else if (named.getOrDefault(text, i) == AMBIGUOUS) {
        list.holder().addTwin(text);
      }
    }
    named.putAll(labelled);
    return named;
  }

  private static void put(Map<String, Integer> positions, @Nullable String label, int index) {
    if (label != null) {
      positions.merge(label, index, (first, second) -> AMBIGUOUS);
    }
  }
}
