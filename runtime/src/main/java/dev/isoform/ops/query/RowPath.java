package dev.isoform.ops.query;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The path that gives a query its rows: which messages of a file, and which values in each. */
final class RowPath {
  /** Null where the path does not say, which suits only a file of one message. */
  private final DataPath.@Nullable Step messages;

  private final FilePath path;
  private final Step[] steps;
  private final List<TypeScope> types;

  /** How many steps must lead somewhere, since no wildcard comes before them. */
  private final int definite;

  /** What the rows are for. */
  enum Use {
    /** A list at the end gives its entries, and a match keeps every entry that passes. */
    ENTRIES,
    /** A list at the end is one row. */
    LISTS,
    /** As for {@code get}: before any wildcard, a match must be the only one. */
    VALUES
  }

  RowPath(SchemaPlan plan, String text, Use use) {
    List<DataPath.Step> given = FilePath.steps(text, DataPath::parseRows);
    DataPath.Step first = given.isEmpty() ? null : given.get(0);
    boolean numbered = first instanceof DataPath.Position || first instanceof DataPath.Slice;
    if (first instanceof DataPath.Slice slice && (slice.from() < 0 || slice.to() < 0)) {
      throw PathFollower.failed(
          slice, "messages are counted from the first, and not from the last");
    }
    boolean one = first instanceof DataPath.Name || (first == null && use == Use.VALUES);
    messages = numbered ? first : one ? null : DataPath.Slice.ALL;
    path = new FilePath(text, -1, numbered ? given.subList(1, given.size()) : given);

    boolean wild = messages instanceof DataPath.Slice;
    CompiledPath compiled =
        new CompiledPath(List.of(new TypeScope(plan.root())), use == Use.VALUES && !wild);
    int count = 0;
    DataPath.Step last = null;
    for (DataPath.Step step : path.steps()) {
      compiled.add(step);
      wild |= step instanceof DataPath.Slice || step instanceof DataPath.AnyDepth;
      count += wild ? 0 : 1;
      wild |= step instanceof DataPath.Match && use != Use.VALUES;
      last = step;
    }
    if (use == Use.ENTRIES
        && (last instanceof DataPath.Name || last instanceof DataPath.AnyDepth)
        && compiled.types().stream().allMatch(TypeScope::isList)) {
      compiled.add(DataPath.Slice.ALL);
    }
    definite = count;
    steps = compiled.steps();
    types = compiled.types();
  }

  List<TypeScope> types() {
    return types;
  }

  /** Whether it can give more than one row. */
  boolean hasWildcard() {
    return messages instanceof DataPath.Slice || definite < steps.length;
  }

  /** The number of the first message that it leads into. */
  long firstMessage() {
    return messages instanceof DataPath.Slice slice
        ? slice.from()
        : messages instanceof DataPath.Position position ? position.index() : 0;
  }

  /** The number of the message after the last. */
  long endMessage() {
    return messages instanceof DataPath.Slice slice ? slice.to() : firstMessage() + 1;
  }

  /** Whether it suits only a file of one message. */
  boolean needsOneMessage() {
    return messages == null;
  }

  Fault severalMessages() {
    return Problem.WHICH_MESSAGE
        .fault(DataPath.ROOT.at(0).then(path.steps()))
        .advise("for all of them, " + DataPath.ROOT.then(DataPath.Slice.ALL).then(path.steps()));
  }

  /** Raises a fault if it names a message that a file of so many lacks. */
  void checkCount(long count) {
    if (messages instanceof DataPath.Position position && position.index() >= count) {
      throw FilePath.pastTheEnd(position.index(), count - 1);
    }
  }

  /** After all rows: what its filters have to warn of. */
  List<Fault> doubts() {
    return Stream.of(steps)
        .flatMap(step -> step instanceof Filter filter ? filter.doubts() : Stream.empty())
        .toList();
  }

  /** Finds the rows of one message after another. */
  Selection selection() {
    return new Selection();
  }

  /** The matches in a message, depth first. */
  final class Selection {
    private final Step.Matches[] open = new Step.Matches[steps.length];
    private final int[] stepOf = new int[steps.length];
    private int depth;
    private @Nullable Cursor root;

    /** The first row of a message; null if it has none. */
    @Nullable Cursor first(Cursor message) {
      root = message;
      Cursor row = descend(message, 0);
      return row != null ? row : next();
    }

    /** Null after the last. */
    @Nullable Cursor next() {
      while (depth > 0) {
        Cursor value = open[depth - 1].next();
        if (value == null) {
          open[--depth] = Step.Matches.NONE;
          continue;
        }
        Cursor row = descend(value, stepOf[depth - 1] + 1);
        if (row != null) {
          return row;
        }
      }
      root = null;
      return null;
    }

    /** Takes the steps from one on, with the first match of each. */
    private @Nullable Cursor descend(Cursor start, int from) {
      Cursor value = start;
      for (int at = from; at < steps.length; at++) {
        if (steps[at] instanceof Step.ToOne step) {
          value = step.from(value);
        } else {
          open[depth] = ((Step.ToMany) steps[at]).from(value);
          stepOf[depth] = at;
          value = open[depth++].next();
        }
        if (value == null) {
          if (at < definite) {
            explain(at);
          }
          return null;
        }
      }
      return value;
    }

    /** Raises the fault that {@code get} has for a step that leads nowhere. */
    private void explain(int failed) {
      var unused =
          PathFollower.existing(
              requireNonNull(root),
              new FilePath(path.text(), -1, path.steps().subList(0, failed + 1)));
    }
  }
}
