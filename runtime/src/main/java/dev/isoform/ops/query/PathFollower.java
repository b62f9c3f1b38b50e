package dev.isoform.ops.query;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;

/** Follows a path to one value of a message, and says why where a step fails. */
public final class PathFollower {
  /** Whether the way may lead through null structs and unchosen union members. */
  private final boolean creating;

  private String text = "";

  private PathFollower(boolean creating) {
    this.creating = creating;
  }

  /** The value at the end, which may be a null pointer. */
  public static Cursor existing(Cursor root, FilePath path) {
    return new PathFollower(false).follow(root, path);
  }

  /** The place at the end, where a patch may put a value. */
  public static Cursor place(Cursor root, FilePath path) {
    return new PathFollower(true).follow(root, path);
  }

  private Cursor follow(Cursor root, FilePath path) {
    Cursor at = root;
    for (DataPath.Step step : path.steps()) {
      text = step.toString();
      try {
        at = step(enter(at), step);
      } catch (Fault fault) {
        throw at.locate(fault);
      }
    }
    return at;
  }

  /** What a step starts from: a value, its default, or the entry that it refers to. */
  private Cursor enter(Cursor value) {
    if (value.type.reference != null) {
      Cursor entry = requireNonNull(value.parent).referencedEntry(value.slot);
      if (entry == null) {
        throw failed("the reference has no target");
      }
      return entry;
    } else if (!value.type.kind.pointer() || value.exists()) {
      return value;
    } else if (!creating) {
      throw failed("the " + value.type + " before it is not set");
    }
    Cursor filled = Cells.filled(value);
    return filled == null ? value : filled;
  }

  private Cursor step(Cursor from, DataPath.Step step) {
    if (step instanceof DataPath.Name name) {
      return field(from, name.name());
    } else if (!from.isList()) {
      throw failed("found " + from.type + ", expected a list");
    }
    long index =
        step instanceof DataPath.Match match
            ? match(from, match)
            : ((DataPath.Position) step).index();
    if (!from.contains(index)) {
      throw failed(
          from.size() == 0 ? "the list is empty" : "the last entry is [" + (from.size() - 1) + "]");
    }
    return from.entry((int) index);
  }

  private Cursor field(Cursor struct, String name) {
    if (struct.isList()) {
      throw failed("found a list; choose an entry first, like [0] or [name=x]");
    }
    FieldPlan field = TypeScope.field(struct.type, name, text);
    if (!creating && !struct.has(field.index)) {
      FieldPlan[] union = struct.plan().union;
      int which = struct.discriminant();
      throw failed(
          "the union holds " + (which < union.length ? union[which].name : "an unknown member"));
    }
    return struct.at(field.index);
  }

  private int match(Cursor list, DataPath.Match match) {
    FieldPlan field = TypeScope.field(list.type.element(), match.field(), text);
    ValueTest test = ValueTest.of(field.type, match);
    int found = -1;
    for (int i = 0; i < list.size(); i++) {
      Cursor entry = list.child(i);
      // Unlike a query's filter, this does not match a null pointer by its default.
      boolean set =
          entry.has(field.index) && (!field.type.kind.pointer() || entry.present(field.index));
      if (set && test.passes(entry, field.index)) {
        if (found >= 0) {
          throw bothMatch(match, found, i);
        }
        found = i;
      }
    }
    if (found < 0) {
      throw failed("no entry matches" + LabelIndex.hint(match.value(), list, field));
    }
    return found;
  }

  private Fault failed(String why) {
    return failed(text, why);
  }

  static Fault bothMatch(DataPath.Match match, int one, int other) {
    return failed(match, "entries [" + one + "] and [" + other + "] both match; give a position");
  }

  /** The fault of a step that cannot be taken. */
  public static Fault failed(Object step, String why) {
    return Problem.PATH_STEP.fault(Problem.quote(step.toString()), why);
  }
}
