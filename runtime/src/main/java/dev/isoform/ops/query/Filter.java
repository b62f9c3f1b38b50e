package dev.isoform.ops.query;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The step {@code [field=value]}. It keeps a struct that matches, or each such entry of a list. */
final class Filter implements Step.ToMany {
  private static final Step.ToEntries ALL = new Step.ToEntries(DataPath.Slice.ALL);

  private final DataPath.Match match;
  private final Step.ToOne[] way;
  private final Map<TypePlan, ValueTest> tests = new HashMap<>();

  /** Raises a fault unless one of the types has the field, and it can have the value. */
  Filter(DataPath.Match match, List<TypeScope> entries) {
    this.match = match;
    CompiledPath field = new CompiledPath(entries, true);
    for (String name : match.field().split("\\.", -1)) {
      field.add(new DataPath.Name(name));
    }
    way = field.singleSteps();
    CompiledPath.any(
        field.types(),
        scope -> {
          tests.put(scope.type, ValueTest.of(scope.type, match));
          return scope;
        });
  }

  @Override
  public Step.Matches from(Cursor value) {
    Cursor entered = Cells.entered(value);
    if (entered == null) {
      return Step.Matches.NONE;
    } else if (!entered.isList()) {
      Iterator<Cursor> kept = (passes(value) ? List.of(value) : List.<Cursor>of()).iterator();
      return () -> kept.hasNext() ? kept.next() : null;
    }
    Step.Matches entries = ALL.from(entered);
    return () -> {
      Cursor entry = entries.next();
      while (entry != null && !passes(entry)) {
        entry = entries.next();
      }
      return entry;
    };
  }

  /** After all rows: warnings of labels that are probably misspelt. */
  Stream<Fault> doubts() {
    return tests.values().stream().map(ValueTest::doubt).filter(Objects::nonNull);
  }

  /** The same step, where a second match is a fault. */
  Step.ToOne only() {
    return value -> {
      Step.Matches matches = from(value);
      Cursor first = matches.next();
      Cursor second = first == null ? null : matches.next();
      if (first != null && second != null) {
        throw value.locate(PathFollower.bothMatch(match, first.slot, second.slot));
      }
      return first;
    };
  }

  private boolean passes(Cursor entry) {
    Cursor value = Step.follow(way, entry);
    ValueTest test = value == null ? null : tests.get(value.type);
    return value != null && test != null && test.passes(requireNonNull(value.parent), value.slot);
  }
}
