package dev.isoform.ops.patch;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.Node;
import dev.isoform.core.edit.NodeCursor;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.values.Copier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copies a message with a fragment in it, and keeps the indices outside the fragment right. */
final class Splice extends Copier {
  private final Cursor fragment;
  private final FragmentBinder binder;

  /** The lists that have been replaced, and the names of those and of all that grow. */
  private final Map<Cursor, ListReplacement> replaced = new HashMap<>();

  private final Set<String> changed = new HashSet<>();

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
      replaced.put(old, new ListReplacement(old, fresh));
      changed.add(field.name);
    }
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
    Cursor list =
        changed.contains(reference.list()) && !given ? parent.referencedList(reference) : null;
    if (list == null || parent.within(fragment)) {
      return index;
    }
    ListReplacement replacement = replaced.get(list);
    long now = replacement == null ? index : replacement.of(index);
    if (now >= list.size() && now < list.size() + gained(list).size()) {
      throw Problem.GAINED_TARGET.fault(index, reference.list());
    }
    return now;
  }
}
