package dev.isoform.core.message;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Reference;
import org.jspecify.annotations.Nullable;

/** Says which entry a reference leads to, where that reference is a step of another's path. */
public interface PathSteps {
  /** The entries that the references name as they stand. */
  PathSteps AS_STORED =
      (parent, slot) -> {
        Cursor entry = parent.referencedEntry(slot);
        return entry == null || entry.slot < 0 ? entry : requireNonNull(entry.parent).shared(entry);
      };

  /** Gives the index that a slot is to have. */
  interface Indices {
    long of(Cursor parent, int slot);
  }

  /** The entry; null where the reference has none. */
  @Nullable Cursor entry(Cursor parent, int slot);

  /** The steps of a message whose indices are still being worked out. */
  static PathSteps of(Indices indices) {
    return new PathSteps() {
      @Override
      public @Nullable Cursor entry(Cursor parent, int slot) {
        long index = indices.of(parent, slot);
        Cursor list = parent.referencedList(requireNonNull(parent.type(slot).reference), this);
        return list != null && list.contains(index) ? list.shared(list.at((int) index)) : null;
      }
    };
  }

  /** The list at the end of a path that starts in a struct; null where a step leads nowhere. */
  default @Nullable Cursor follow(Reference path, Cursor start) {
    Cursor level = start;
    for (String name : path.via()) {
      FieldPlan step = level.plan().field(name);
      if (step == null || !level.has(step.index)) {
        return null;
      }
      level =
          step.type.reference != null
              ? entry(level, step.index)
              : level.holds(step.index) ? level.list(step) : null;
      if (level == null || !level.type.hasFields()) {
        return null;
      }
    }
    FieldPlan list = path.listIn(level.plan());
    return list == null ? null : level.list(list);
  }
}
