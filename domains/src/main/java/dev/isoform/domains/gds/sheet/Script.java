package dev.isoform.domains.gds.sheet;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.Kind;
import dev.isoform.domains.gds.expression.Expression;
import java.util.ArrayList;
import java.util.List;

/** The commands that give parameters to a fitting program, spelled as Demeter spells them. */
public enum Script {
  IFEFFIT,
  LARCH;

  /**
   * What stands in the way, and warnings for what the program will read differently. A name or an
   * expression that is malformed could be taken for further commands, so it is an error.
   */
  public List<Fault> faults(List<Row> rows) {
    List<Fault> faults = new ArrayList<>();
    List<Row> active = rows.stream().filter(Row::active).toList();
    Larch larch = new Larch(active);
    for (Row row : active) {
      Fault bad = Checks.badName(row);
      if (bad != null) {
        faults.add(bad);
      }
      try {
        Expression.parse(row.expression());
        if (this == LARCH) {
          faults.addAll(larch.warnings(row));
        }
      } catch (Fault fault) {
        faults.add(row.at("expression", fault));
      }
      if (row.kind() == Kind.PENALTY && this == IFEFFIT) {
        Fault fault = Problem.NOT_PORTABLE.fault("Ifeffit", "has no penalty command");
        faults.add(row.at("kind", fault.asWarning()));
      }
    }
    return faults;
  }

  /** One line for each parameter, where {@link #faults} has found no error. */
  public String commands(List<Row> rows) {
    StringBuilder text = new StringBuilder();
    rows.forEach(row -> Reports.line(text, this == LARCH ? Larch.command(row) : ifeffit(row)));
    return text.toString();
  }

  static Kind declared(Row row) {
    return switch (row.kind()) {
      case AFTER, RESTRAIN -> Kind.DEF;
      case LGUESS -> Kind.SET;
      default -> row.kind();
    };
  }

  private static String ifeffit(Row row) {
    return Reports.padded((row.active() ? "" : "# ") + declared(row), 7)
        + (" " + row.name() + " = " + row.expression());
  }
}
