package dev.isoform.ops.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.edit.ListNode;
import dev.isoform.core.edit.Node;
import dev.isoform.core.edit.NodeCursor;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.PathSteps;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.values.Copier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies a message with a fragment in it, and keeps the indices outside the fragment right. */
final class Splice extends Copier {
  private final Cursor fragment;
  private final FragmentBinder binder;

  /** The lists that have been replaced, and the names of those and of all that grow. */
  private final Map<Cursor, ListReplacement> replaced = new HashMap<>();

  private final Set<String> changed = new HashSet<>();

  /** For an old list and the one that its path now leads to. */
  private final Map<List<Cursor>, ListReplacement> rerouted = new HashMap<>();

  private final PathSteps steps =
      PathSteps.of((parent, slot) -> index(parent, slot, parent.type(slot)));

  Splice(Cursor old, Cursor fragment, FragmentBinder binder, ResourceLimits limits) {
    super(old.root.plan().schemaPlan, limits, inTable(old) ? null : binder.strings);
    this.fragment = fragment;
    this.binder = binder;
    binder.added.keySet().forEach(list -> changed.add(Records.name(list)));
    watch(old, fragment);
    for (Cursor was = old, is = fragment;
        was.parent != null;
        was = was.parent, is = requireNonNull(is.parent)) {
      Cursor owner = was.parent;
      Cursor successor = requireNonNull(is.parent);
      int which = owner.discriminant();
      // Choosing another member of a union does away with the one that it held.
      if (which != successor.discriminant() && which < owner.plan().union.length) {
        int dropped = owner.plan().union[which].index;
        watch(owner.at(dropped), successor.at(dropped));
      }
    }
    if (inTable(old)) {
      checkTable(requireNonNull(old.table()), requireNonNull(fragment.table()));
    }
  }

  /** The same place, in a message that has a value there. */
  static Cursor replace(Cursor place, Object value) {
    Object inner = value;
    for (Cursor level = place; level.parent != null; level = level.parent) {
      Node outer = Node.over(level.parent);
      outer.put(level.slot, inner);
      inner = outer;
    }
    Cursor fresh = NodeCursor.root(place.root.type, (Node) inner);
    for (Cursor level : place.descent()) {
      fresh = fresh.at(level.slot);
    }
    return fresh;
  }

  private static boolean inTable(Cursor place) {
    Cursor table = place.table();
    return table != null && place.within(table);
  }

  private void watch(Cursor old, Cursor fresh) {
    FieldPlan field = old.field();
    if (field != null && field.targeted) {
      replaced.put(old, follow(old, fresh));
      changed.add(field.name);
    }
  }

  private ListReplacement follow(Cursor old, Cursor fresh) {
    return binder.rows != null && fresh.equals(fragment) && old.equals(fragment)
        ? binder.rows
        : new ListReplacement(old, fresh);
  }

  /** Whether the fragment gives a value, and so has bound its indices. */
  private boolean fromFragment(Cursor value) {
    return value.within(fragment) && !binder.kept(value);
  }

  private static void checkTable(Cursor table, Cursor fresh) {
    for (int i = 0; i < table.size(); i++) {
      if (!fresh.contains(i) || !Arrays.equals(fresh.read(i), table.read(i))) {
        throw table.locate(i, Problem.CHANGED_TABLE.fault());
      }
    }
  }

  @Override
  protected List<Cursor> gained(Cursor list) {
    return binder.added.isEmpty() ? List.of() : binder.added.getOrDefault(list, List.of());
  }

  @Override
  protected long index(Cursor parent, int slot, TypePlan type) {
    long index = parent.scalar(slot);
    boolean given = NodeCursor.given(parent, slot) != null;
    Reference reference = type.reference;
    if (reference == null) {
      if (index >= binder.strings.storedSize() && index < binder.strings.size() && !given) {
        throw Problem.GAINED_TARGET.fault(index, "the string table");
      }
      return index;
    }
    if (given
        || !(reference.dotted() || changed.contains(reference.list()))
        || fromFragment(parent)) {
      return index;
    }
    Cursor list = parent.referencedList(reference, steps);
    Cursor old = reference.dotted() ? oldList(parent, reference) : list;
    if (list == null || old == null) {
      if (old != null && old.contains(index)) {
        throw Problem.STRAY_TARGET.fault(old.element(), reference.path());
      } else if (list != null && list.contains(index)) {
        throw Problem.GAINED_TARGET.fault(index, reference.path());
      }
      return index;
    }
    ListReplacement replacement = reference.dotted() ? replacement(old, list) : replaced.get(list);
    long now = replacement == null ? index : replacement.of(index);
    if (now >= list.size() && now < list.size() + gained(list).size()) {
      throw Problem.GAINED_TARGET.fault(index, reference.list());
    }
    return now;
  }

  /** Refuses a patch after which an entry is not beside the one that it belongs to. */
  @Override
  protected void parallel(Cursor list, Reference owners) {
    Cursor now = list.referencedList(owners, steps);
    if (now == null) {
      return;
    } else if (NodeCursor.newNode(list) instanceof ListNode given) {
      checkOwners(list, given.owners, now, owners);
      return;
    }
    Cursor old = fromFragment(list) ? null : oldList(list, owners);
    ListReplacement replacement = old == null ? null : replacement(old, now);
    TypePlan element = now.element();
    // Numbers have no identity, so a list of as many is taken to have been edited in place.
    boolean edited =
        !element.hasFields()
            && !element.indexed()
            && !element.isText()
            && now.size() == list.size();
    for (int i = 0;
        old != null && replacement != null && !edited && i < Math.min(list.size(), old.size());
        i++) {
      try {
        if (replacement.of(i) != i) {
          throw Problem.MISPLACED_ENTRY.fault(i, "the former entry " + i, owners.path());
        }
      } catch (Fault fault) {
        throw list.locate(i, fault);
      }
    }
  }

  private static void checkOwners(
      Cursor list, Map<Integer, byte[]> marks, Cursor other, Reference owners) {
    marks.forEach(
        (index, label) -> {
          LabelIndex labels = LabelIndex.of(other);
          int found = labels.find(label);
          if ((found == LabelIndex.NONE ? labels.generated(label) : found) != index) {
            throw list.locate(
                index,
                Problem.MISPLACED_ENTRY.fault(
                    index, Problem.quote(new String(label, UTF_8)), owners.path()));
          }
        });
    if (!marks.isEmpty() && other.size() != list.size()) {
      throw list.locate(Problem.UNEQUAL_LENGTHS.fault(list.size(), other.size(), owners.path()));
    }
  }

  /** The list that a path led to before the patch. */
  private static @Nullable Cursor oldList(Cursor from, Reference path) {
    Cursor stored = ((NodeCursor) from).base;
    return stored == null ? null : stored.referencedList(path);
  }

  /** Null where a path leads to the list that it did, and the fragment does not replace that. */
  private @Nullable ListReplacement replacement(Cursor old, Cursor now) {
    boolean same = now.within(fragment) ? old.equals(binder.keptBase(now)) : old.equals(now);
    return same && old.size() == now.size()
        ? null
        : rerouted.computeIfAbsent(List.of(old, now), key -> follow(old, now));
  }
}
