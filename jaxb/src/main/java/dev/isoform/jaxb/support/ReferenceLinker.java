package dev.isoform.jaxb.support;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Replaces the labels that were read with the entries that they name. */
final class ReferenceLinker extends ReferenceWalk {
  /** For each list, its entries by label; null for a label that two have. */
  private final IdentityHashMap<List<?>, Map<String, ModelStruct>> labels = new IdentityHashMap<>();

  @Override
  void struct(ModelStruct struct) {}

  @Override
  void field(ModelStruct owner, FieldMapping mapping, List<?> target) {
    String label = owner.takeLabel(mapping);
    if (label != null) {
      mapping.set(owner, find(label, mapping, target));
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The decoder made the list, and it holds labels until now.
  void list(List<?> references, FieldMapping mapping, List<?> target) {
    ((ItemList<Object>) references)
        .values.replaceAll(value -> value instanceof String s ? find(s, mapping, target) : value);
  }

  private ModelStruct find(String label, FieldMapping mapping, List<?> target) {
    ModelStruct entry = labels.computeIfAbsent(target, ReferenceLinker::index).get(label);
    if (entry == null) {
      throw mapping.invalid('"' + label + '"', "the label of one entry of " + mapping.target);
    }
    return entry;
  }

  /** A label that is given outright wins over names. */
  private static Map<String, ModelStruct> index(List<?> list) {
    Map<String, ModelStruct> named = new HashMap<>();
    Map<String, ModelStruct> labelled = new HashMap<>();
    for (Object element : list) {
      ModelStruct entry = (ModelStruct) element;
      String name = entry.name();
      named.put(name, named.containsKey(name) ? null : entry);
      labelled.put(entry.id, labelled.containsKey(entry.id) ? null : entry);
    }
    named.putAll(labelled);
    return named;
  }
}
