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
import org.jspecify.annotations.Nullable;

/**
 * Checks that each reference is to an entry of its list, and labels the entries whose names will
 * not do. One object may be in several lists, so a label is unique in the whole message.
 */
final class LabelAssigner extends ReferenceWalk {
  /** JAXB does not say whether an object is the root, and a root's class may recur inside it. */
  private record Run(ModelStruct root, Marshaller marshaller, Set<ModelStruct> inner) {}

  private static final ThreadLocal<Run> RUN = new ThreadLocal<>();

  private final Set<ModelStruct> possibleRoots = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<ModelStruct> labelledBefore = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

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
      LabelAssigner labeller = new LabelAssigner();
      labeller.walk(root);
      labeller.assign();
      labeller.possibleRoots.remove(root);
      RUN.set(new Run(root, marshaller, labeller.possibleRoots));
    }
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
  void field(ModelStruct owner, FieldMapping mapping, List<?> target) {
    if (owner.kept(mapping) == null) {
      refer((ModelStruct) mapping.get(owner), mapping, target);
    }
  }

  @Override
  void list(List<?> references, FieldMapping mapping, List<?> target) {
    int index = 0;
    for (Object reference : references) {
      if (ItemList.note(references, index++).escape() == null) {
        refer((ModelStruct) reference, mapping, target);
      }
    }
  }

  private void refer(@Nullable ModelStruct struct, FieldMapping mapping, List<?> target) {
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
  }
}
