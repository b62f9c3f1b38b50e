package dev.isoform.ops.query;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import org.jspecify.annotations.Nullable;

/** One step of a query, ready to be taken in a message. It serves one thread. */
sealed interface Step {
  /** A step that leads to at most one value. */
  non-sealed interface ToOne extends Step {
    /** Null where it leads nowhere. The value that it gives may be a null pointer. */
    @Nullable Cursor from(Cursor value);
  }

  /** A step that leads to any number of values. */
  non-sealed interface ToMany extends Step {
    Matches from(Cursor value);
  }

  /** Values, each found when it is asked for. */
  interface Matches {
    Matches NONE = () -> null;

    /** Null after the last. */
    @Nullable Cursor next();
  }

  /** The value at the end of some steps; null where one leads nowhere. */
  static @Nullable Cursor follow(ToOne[] steps, Cursor start) {
    Cursor value = start;
    for (int i = 0; i < steps.length && value != null; i++) {
      value = steps[i].from(value);
    }
    return value;
  }

  /** Into a field, unless its union holds another. */
  final class ToField implements ToOne {
    private final String name;

    /** The struct last met, and its field. After an any-depth step there may be several. */
    private @Nullable StructPlan owner;

    private @Nullable FieldPlan field;

    ToField(String name) {
      this.name = name;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A plan is one object.
    public @Nullable Cursor from(Cursor value) {
      Cursor struct = Cells.entered(value);
      if (struct == null || !struct.type.hasFields()) {
        return null;
      } else if (struct.plan() != owner) {
        owner = struct.plan();
        field = owner.field(name);
      }
      return field != null && struct.has(field.index) ? struct.at(field.index) : null;
    }
  }

  /** To an entry of a list. */
  record ToEntry(long index) implements ToOne {
    @Override
    public @Nullable Cursor from(Cursor value) {
      Cursor list = Cells.entered(value);
      return list != null && list.contains(index) ? list.entry((int) index) : null;
    }
  }

  /** To a run of a list's entries. */
  record ToEntries(DataPath.Slice slice) implements ToMany {
    @Override
    public Matches from(Cursor value) {
      Cursor list = Cells.entered(value);
      if (list == null) {
        return Matches.NONE;
      }
      int end = position(slice.to(), list.size());
      return new Matches() {
        private int at = position(slice.from(), list.size());

        @Override
        public @Nullable Cursor next() {
          return at < end ? list.entry(at++) : null;
        }
      };
    }

    private static int position(long bound, int size) {
      return (int) (bound < 0 ? Math.max(0, size + bound) : Math.min(size, bound));
    }
  }

  /** To the struct that holds a value, or to its message's root. */
  record ToOuter(DataPath.Outward where) implements ToOne {
    @Override
    public @Nullable Cursor from(Cursor value) {
      Cursor outer = where == DataPath.Outward.ROOT ? value.root : value.outer();
      return outer != null && outer.plan().declaration == null ? outer.outer() : outer;
    }
  }
}
