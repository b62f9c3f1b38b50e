package dev.isoform.ops.query;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Watches the fields that got no column, so that a warning names only those that held data. */
final class DroppedFields {
  private static final int MOST_NAMED = 8;

  /** Those that no row has had a value for so far, and the names of the others. */
  private final List<ColumnPlan> unseen;

  private final List<String> dropped = new ArrayList<>();

  DroppedFields(List<ColumnPlan> leftOut) {
    unseen = new ArrayList<>(leftOut);
  }

  void note(Cursor row) {
    for (int i = 0; i < unseen.size(); i++) {
      Cursor value = unseen.get(i).valueIn(row);
      if (value != null && (!value.isList() || value.size() > 0)) {
        dropped.add(unseen.remove(i--).name);
      }
    }
  }

  /** After the last row: warns, if any of them held data. */
  void report(Consumer<Fault> warnings) {
    if (!dropped.isEmpty()) {
      String names = String.join(", ", dropped.subList(0, Math.min(MOST_NAMED, dropped.size())));
      int more = dropped.size() - MOST_NAMED;
      warnings.accept(
          Problem.NO_COLUMN.fault(more > 0 ? names + " and " + more + " more" : names).asWarning());
    }
  }
}
