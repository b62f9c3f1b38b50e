package dev.isoform.jaxb.support;

import jakarta.xml.bind.Marshaller;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that each reference is to an entry of its list, and labels the entries whose names will
 * not do. One object may be in several lists, so a label is unique in the whole message.
 */
final class LabelAssigner extends ReferenceWalk {
  /** JAXB does not say whether an object is the root, and a root's class may recur inside it. */
  private record Run(
      ModelStruct root, Marshaller marshaller, Set<ModelStruct> inner, WrittenLabels written) {}

  private static final ThreadLocal<Run> RUN = new ThreadLocal<>();

  private final Set<ModelStruct> possibleRoots = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<ModelStruct> labelledBefore = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  private final WrittenLabels written = new WrittenLabels();

  /** Each parallel list that belongs to a list of structs, whose labels are made last. */
  private final List<Map.Entry<HeldField, HeldField>> ownedByStructs = new ArrayList<>();

  /** The entries that need a label, in a repeatable order. */
  private final List<ModelStruct> unnamed = new ArrayList<>();

  /** For each list, how each entry can be told from the others. */
  private final IdentityHashMap<List<?>, IdentityHashMap<ModelStruct, Entry>> lists =
      new IdentityHashMap<>();

  private enum Entry {
    NAMED,
    UNNAMED,
    REPEATED
  }

  static void begin(ModelStruct root, Marshaller marshaller) {
    Run run = RUN.get();
    if (run == null || run.marshaller() != marshaller || !run.inner().contains(root)) {
      RUN.remove();
      LabelAssigner labeller = new LabelAssigner();
      labeller.walk(root);
      labeller.assign();
      labeller.possibleRoots.remove(root);
      RUN.set(new Run(root, marshaller, labeller.possibleRoots, labeller.written));
    }
  }

  /** The labels of the root that this thread is marshalling; null where there is none. */
  static @Nullable WrittenLabels current() {
    Run run = RUN.get();
    return run == null ? null : run.written();
  }

  static boolean isRoot(ModelStruct struct) {
    Run run = RUN.get();
    return run != null && run.root() == struct;
  }

  static void end(ModelStruct root) {
    Run run = RUN.get();
    if (run == null || run.root() == root) {
      RUN.remove();
    }
  }

  @Override
  void struct(ModelStruct struct) {
    if (ClassMapping.of(struct).root) {
      possibleRoots.add(struct);
    }
    if (struct.id != null) {
      labelledBefore.add(struct);
    }
  }

  @Override
  void reference(HeldField field, @Nullable HeldField target) {
    FieldMapping mapping = field.mapping();
    Object labels =
        field.holder().kept(mapping) == null
            ? refer(field.value(), mapping.lists, mapping, target)
            : null;
    if (labels != null) {
      written.setReference(field, labels);
    }
  }

  /**
   * Takes references inside so many lists. Gives their labels if they are to text, or else null.
   */
  private @Nullable Object refer(
      @Nullable Object value, int depth, FieldMapping mapping, @Nullable HeldField target) {
    if (depth == 0) {
      if (value instanceof String text) {
        if (target == null) {
          throw mapping.invalid('"' + text + '"', "an entry of " + mapping.target);
        }
        ItemLabels labels = written.items(target);
        return labels.label(labels.find(text, mapping));
      }
      referToStruct((ModelStruct) value, mapping, target == null ? List.of() : target.entries());
      return null;
    }
    if (!(value instanceof List<?> list)) {
      return null;
    }
    ItemList<@Nullable Object> labels = mapping.refersToText() ? ItemList.emptyLike(list) : null;
    int index = 0;
    for (Object element : list) {
      ItemList.Note note = ItemList.note(list, index++);
      Object label = note.escape() == null ? refer(element, depth - 1, mapping, target) : null;
      if (labels != null) {
        labels.append(label, note);
      }
    }
    return labels;
  }

  @Override
  void parallel(HeldField list, @Nullable HeldField owners) {
    if (owners != null) {
      (list.value() instanceof ItemList<?> items ? items.pairing : Pairing.NONE)
          .check(list, owners);
    }
    if (owners == null || owners.entries().size() != list.entries().size()) {
      written.setOwners(list, List.of());
    } else if (!owners.mapping().listsStructs()) {
      ItemLabels labels = written.items(owners);
      written.setOwners(
          list, IntStream.range(0, list.entries().size()).mapToObj(labels::label).toList());
    } else {
      List<?> entries = owners.entries();
      if (lists.computeIfAbsent(entries, this::index).size() < entries.size()) {
        // An object that is in the list twice cannot have two labels.
        written.setOwners(list, List.of());
        return;
      }
      entries.forEach(entry -> referToStruct((ModelStruct) entry, list.mapping(), entries));
      ownedByStructs.add(Map.entry(list, owners));
    }
  }

  private void referToStruct(@Nullable ModelStruct struct, FieldMapping mapping, List<?> target) {
    if (struct == null && target.isEmpty()) {
      return;
    }
    Entry entry = struct == null ? null : lists.computeIfAbsent(target, this::index).get(struct);
    if (struct == null || entry == null) {
      String found = struct == null ? "null" : "an object that is not in the list";
      throw mapping.invalid(found, "an entry of " + mapping.target);
    } else if (entry == Entry.REPEATED) {
      throw mapping.invalid(
          "an object that is in the list twice", "one entry of " + mapping.target);
    } else if (entry == Entry.UNNAMED) {
      unnamed.add(struct);
    }
  }

  private IdentityHashMap<ModelStruct, Entry> index(List<?> list) {
    IdentityHashMap<ModelStruct, Entry> entries = new IdentityHashMap<>();
    Map<String, ModelStruct> byName = new HashMap<>();
    for (Object element : list) {
      if (element instanceof ModelStruct struct) {
        String name = struct.name();
        boolean usable = name != null && PercentText.fitsLabel(name);
        ModelStruct namesake = usable ? byName.putIfAbsent(name, struct) : null;
        Entry entry = usable && namesake == null ? Entry.NAMED : Entry.UNNAMED;
        entries.merge(struct, entry, (first, second) -> Entry.REPEATED);
        if (namesake != null) {
          entries.replace(namesake, Entry.NAMED, Entry.UNNAMED);
        }
      }
    }
    names.addAll(byName.keySet());
    return entries;
  }

  /**
   * Writes only final labels, so threads that marshal the same objects do not disturb each other.
   */
  private void assign() {
    IdentityHashMap<ModelStruct, String> labels = new IdentityHashMap<>();
    int count = 0;
    for (ModelStruct struct : unnamed) {
      String letter = Character.toString(struct.getClass().getSimpleName().charAt(0) | 0x20);
      while (!labels.containsKey(struct)) {
        String label = letter + count++;
        if (!names.contains(label)) {
          labels.put(struct, label);
          struct.id = label;
        }
      }
    }
    labelledBefore.forEach(struct -> struct.id = labels.get(struct));
    for (Map.Entry<HeldField, HeldField> pair : ownedByStructs) {
      written.setOwners(
          pair.getKey(),
          pair.getValue().entries().stream()
              .map(owner -> String.valueOf(((ModelStruct) owner).label()))
              .toList());
    }
  }
}
