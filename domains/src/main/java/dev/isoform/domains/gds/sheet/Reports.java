package dev.isoform.domains.gds.sheet;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.Estimate;
import dev.isoform.domains.gds.Kind;
import dev.isoform.domains.gds.expression.Decimals;
import dev.isoform.domains.gds.expression.Expression;
import dev.isoform.domains.gds.sheet.Evaluation.Outcome;
import java.util.List;

/** Parameters as people read them. The log and the full report are laid out as Demeter's are. */
public final class Reports {
  private static final List<Kind> SECTIONS =
      List.of(Kind.GUESS, Kind.LGUESS, Kind.SET, Kind.DEF, Kind.RESTRAIN, Kind.AFTER);

  private Reports() {}

  /** The parameters' part of a fit's log. */
  public static String log(List<Row> rows) {
    StringBuilder text = new StringBuilder();
    for (Kind kind : SECTIONS) {
      List<Row> section =
          rows.stream()
              .filter(row -> row.kind() == kind && row.struct().getBoolean("use"))
              .toList();
      if (!section.isEmpty()) {
        text.append(kind).append(" parameters:\n");
        section.forEach(row -> line(text, "  " + named(row) + logged(row)));
        text.append('\n');
      }
    }
    return text.toString();
  }

  private static String logged(Row row) {
    String value = Decimals.fixed(row.bestFit());
    String expression = row.expression();
    if (row.kind() == Kind.GUESS) {
      return value + "    # +/- " + Decimals.fixed(row.error()) + "     [" + expression + "]";
    } else if ((row.kind() == Kind.SET || row.kind() == Kind.LGUESS)
        && Expression.numeric(expression)) {
      return Decimals.fixed(Double.parseDouble(expression.strip()));
    }
    return value + "    # [" + (row.kind() == Kind.RESTRAIN ? ":= " : "") + expression + "]";
  }

  /** A paragraph for each parameter. */
  public static String full(List<Row> rows) {
    StringBuilder text = new StringBuilder();
    for (Row row : rows) {
      line(text, row.name());
      line(text, "  " + row.kind() + " parameter");
      if (row.active()) {
        line(text, "  math expression: " + row.expression());
        line(text, "  evaluates to " + row.result());
        line(text, "  annotation: \"" + row.text("note") + "\"");
      }
    }
    return text.toString();
  }

  /** A warning where a report shows only zeros, since nothing has been fitted. */
  public static List<Fault> unfitted(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.kind() == Kind.GUESS)
            && rows.stream().allMatch(row -> row.bestFit() == 0 && row.error() == 0)
        ? List.of(Problem.NOT_FITTED.fault().asWarning())
        : List.of();
  }

  /** A line for each outcome. */
  public static String values(List<Outcome> outcomes) {
    StringBuilder text = new StringBuilder();
    for (Outcome outcome : outcomes) {
      line(
          text, padded(outcome.row().kind().toString(), 9) + named(outcome.row()) + value(outcome));
    }
    return text.toString();
  }

  private static String value(Outcome outcome) {
    Estimate estimate = outcome.estimate();
    if (estimate == null) {
      return outcome.need() == null ? "(no value)" : "(needs " + outcome.need() + ")";
    }
    return Decimals.readable(estimate.value())
        + (estimate.error() == 0 ? "" : " +/- " + Decimals.readable(estimate.error()))
        + (outcome.propagated()
            ? "  # propagated, taking guesses as uncorrelated"
            : outcome.row().varied() && !outcome.row().fitted() ? "  # starting value" : "");
  }

  private static String named(Row row) {
    return padded(row.name(), 18) + " = ";
  }

  static String padded(String word, int width) {
    return word + " ".repeat(Math.max(0, width - word.length()));
  }

  /** Appends one line, whatever breaks and control characters users' text has brought into it. */
  static void line(StringBuilder text, String line) {
    line.chars().forEach(c -> text.append(Character.isISOControl(c) && c != '\t' ? ' ' : (char) c));
    text.append('\n');
  }
}
