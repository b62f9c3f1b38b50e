package dev.isoform.domains.gds.sheet;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.Estimate;
import dev.isoform.domains.gds.Kind;
import dev.isoform.domains.gds.expression.Expression;
import dev.isoform.domains.gds.expression.Expression.Need;
import dev.isoform.domains.gds.sheet.Links.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The value of each active parameter. Errors are followed back to the guesses themselves, so one
 * that enters by two routes adds or cancels as it should.
 */
public final class Evaluation {
  /**
   * What became of a parameter. One with neither estimate nor need has a fault, or uses one that
   * has.
   */
  public record Outcome(Row row, @Nullable Estimate estimate, @Nullable Need need) {
    /** Whether its error comes from the guesses that it uses. */
    public boolean propagated() {
      return estimate != null && estimate.error() != 0 && !row.varied();
    }
  }

  private final List<Fault> faults = new ArrayList<>();
  private final @Nullable Outcome[] byRow;

  /** By row: how far each guess's error moves the value. Dropped once nothing more will ask. */
  private final Map<Integer, Map<Integer, Double>> shifts = new HashMap<>();

  private final int[] users;

  public Evaluation(List<Row> rows) {
    byRow = new Outcome[rows.size()];
    users = new int[rows.size()];
    Links links = new Links(rows);
    faults.addAll(links.faults);
    for (Node node : links.order) {
      node.uses.forEach(used -> users[used.row.index()]++);
    }
    for (Node node : links.order) {
      Row row = node.row;
      if (Checks.builtIn(row)) {
        faults.add(Checks.reserved(row));
      }
      try {
        byRow[row.index()] = outcome(node);
      } catch (Fault fault) {
        faults.add(row.at("expression", fault));
        byRow[row.index()] = new Outcome(row, null, null);
      }
      for (Node used : node.uses) {
        if (--users[used.row.index()] == 0) {
          shifts.remove(used.row.index());
        }
      }
    }
  }

  public List<Fault> faults() {
    return faults;
  }

  /** In the order of the file. */
  public List<Outcome> outcomes() {
    List<Outcome> outcomes = new ArrayList<>();
    for (Outcome outcome : byRow) {
      if (outcome != null) {
        outcomes.add(outcome);
      }
    }
    return outcomes;
  }

  private Outcome outcome(Node node) {
    Row row = node.row;
    Expression expression = node.expression;
    if (row.fitted()) {
      keep(row, row.error() == 0 ? Map.of() : Map.of(row.index(), row.error()));
      return new Outcome(row, new Estimate(row.bestFit(), row.error()), null);
    } else if (expression == null) {
      return new Outcome(row, null, null);
    } else if (expression.need != null) {
      return needing(row, expression.need, "");
    } else if (node.uses.size() < expression.names.size()) {
      if (row.kind() == Kind.GUESS) {
        throw Problem.NO_VALUE.fault(
            Problem.quote(row.name()) + " has no best fit, and starts from an undefined name");
      }
      return new Outcome(row, null, null);
    }
    double[] inputs = new double[node.uses.size()];
    for (int i = 0; i < inputs.length; i++) {
      // In a cycle, some have not had their turn.
      Outcome used = byRow[node.uses.get(i).row.index()];
      if (used != null && used.need != null) {
        return needing(row, used.need, ", through " + Problem.quote(used.row.name()));
      } else if (used == null || used.estimate == null) {
        return new Outcome(row, null, null);
      }
      inputs[i] = used.estimate.value();
    }
    Expression.Result result = expression.evaluate(inputs);
    double error = row.varied() || row.kind() == Kind.SET ? 0 : propagate(node, result.slopes);
    return new Outcome(row, new Estimate(result.value, error), null);
  }

  private Outcome needing(Row row, Need need, String route) {
    Problem problem = need.path() ? Problem.NEEDS_PATH : Problem.NEEDS_ARRAY;
    Fault fault = problem.fault(Problem.quote(row.name()), Problem.line(need.word()) + route);
    faults.add(row.at("expression", fault.asWarning()));
    return new Outcome(row, null, need);
  }

  private double propagate(Node node, double[] slopes) {
    Map<Integer, Double> total = new HashMap<>();
    for (int i = 0; i < slopes.length; i++) {
      double slope = slopes[i];
      shifts
          .getOrDefault(node.uses.get(i).row.index(), Map.of())
          .forEach((guess, shift) -> total.merge(guess, slope * shift, Double::sum));
    }
    total.values().removeIf(shift -> shift == 0);
    keep(node.row, total);
    double error = total.values().stream().reduce(0.0, StrictMath::hypot);
    if (!Double.isFinite(error)) {
      faults.add(
          node.row.at(
              "expression", Problem.NO_ERROR.fault(Problem.quote(node.row.name())).asWarning()));
    }
    return error;
  }

  private void keep(Row row, Map<Integer, Double> moves) {
    if (users[row.index()] > 0) {
      shifts.put(row.index(), moves);
    }
  }
}
