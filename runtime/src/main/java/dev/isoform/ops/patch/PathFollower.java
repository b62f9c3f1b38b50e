package dev.isoform.ops.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Follows a path through a message. */
final class PathFollower {
  /** Whether the way may lead through null structs and unchosen union members. */
  private final boolean creating;

  private String text = "";

  private PathFollower(boolean creating) {
    this.creating = creating;
  }

  /** The value at the end, which may be a null pointer. */
  static Cursor existing(Cursor root, FilePath path) {
    return new PathFollower(false).follow(root, path);
  }

  /** The place at the end, where a patch may put a value. */
  static Cursor place(Cursor root, FilePath path) {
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
    FieldPlan field = value.field();
    boolean container = value.isList() || value.type.kind == Kind.STRUCT;
    return container
            && field != null
            && field.declaration != null
            && field.declaration.defaultValue().isPresent()
        ? StoredMessage.defaultValue(value.parent, field)
        : value;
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
    Cursor entry = from.at((int) index);
    return from.type.element().kind == entry.type.kind ? entry : entry.at(0);
  }

  private Cursor field(Cursor struct, String name) {
    if (struct.isList()) {
      throw failed("found a list; choose an entry first, like [0] or [name=x]");
    }
    FieldPlan field = field(struct.type, name);
    if (!creating && !struct.has(field.index)) {
      FieldPlan[] union = struct.plan().union;
      int which = struct.discriminant();
      throw failed(
          "the union holds " + (which < union.length ? union[which].name : "an unknown member"));
    }
    return struct.at(field.index);
  }

  private FieldPlan field(TypePlan type, String name) {
    if (!type.hasFields()) {
      throw failed("found " + type + ", which has no fields");
    }
    StructPlan plan = type.struct();
    FieldPlan field = plan.field(name);
    if (field == null) {
      throw failed(Problem.UNKNOWN_KEY.unknown(name, plan.name, plan.names()).getMessage());
    }
    return field;
  }

  private int match(Cursor list, DataPath.Match match) {
    FieldPlan field = field(list.type.element(), match.field());
    Predicate<Cursor> test = test(field, match.value());
    int found = -1;
    for (int i = 0; i < list.size(); i++) {
      Cursor entry = list.child(i);
      if (entry.has(field.index) && test.test(entry)) {
        if (found >= 0) {
          throw failed("entries [" + found + "] and [" + i + "] both match; give a position");
        }
        found = i;
      }
    }
    if (found < 0) {
      throw failed("no entry matches" + LabelIndex.hint(match.value(), list, field));
    }
    return found;
  }

  private Predicate<Cursor> test(FieldPlan field, String value) {
    TypePlan type = field.type;
    byte[] bytes = value.getBytes(UTF_8);
    if (type.isText()) {
      return entry -> Arrays.equals(entry.read(field.index), bytes);
    } else if (type.reference != null) {
      Map<Cursor, Integer> wanted = new HashMap<>();
      return entry -> {
        Cursor list = entry.referencedList(field.index);
        return list != null
            && entry.scalar(field.index)
                == wanted.computeIfAbsent(list, key -> LabelIndex.of(key).find(bytes));
      };
    } else if (type.kind.bits == 0) {
      throw failed(field.name + " is " + type + ", expected a field with a single value");
    }
    try {
      long bits = ScalarSpelling.bits(type, value);
      return entry -> entry.scalar(field.index) == bits;
    } catch (Fault fault) {
      throw failed(fault.getMessage());
    }
  }

  private Fault failed(String why) {
    return Problem.PATH_STEP.fault(Problem.quote(text), why);
  }
}
