package dev.isoform.domains.gds.sheet;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.Kind;
import dev.isoform.domains.gds.expression.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Those of Demeter's checks before a fit that need neither data nor paths. */
public final class Checks {
  static final int LONGEST_NAME = 64;

  private static final Pattern NAME = Pattern.compile("[A-Za-z&?:_][\\w&?:]*");
  private static final Pattern DOUBLED_SIGN = Pattern.compile("\\+\\+|--");
  private static final Set<String> BUILT_IN = Set.of("pi", "etok", "reff", "cv");
  private static final Pattern PROGRAM_VARIABLE =
      Pattern.compile(
          "chi_(reduced|square)|core_width|correl_min|cursor_[xy]|d[kr][12]?|dk[12]_spl"
              + "|data_(set|total)|e0|edge_step|epsilon_[kr]|k(min|max|weight)(_spl)?|kmax_suggest"
              + "|kwindow|n_idp|n_varys|ncolumn_label|nknots|norm[12]|norm_c[012]|path_index"
              + "|pre[12]|pre_(offset|slope)|qmax_out|qsp|r_factor|rbkg|rmax(_out)?|rmin|rsp"
              + "|rweight|rwin(dow)?|toler");
  private static final int MOST_GUESSES = 128;
  private static final int MOST_RESTRAINTS = 10;

  private Checks() {}

  public static List<Fault> all(List<Row> rows) {
    List<Fault> faults = new ArrayList<>();
    for (Row row : rows) {
      Fault bad = badName(row);
      if (bad != null) {
        faults.add(bad);
      }
    }
    faults.addAll(beyondSchema(rows));
    return faults;
  }

  /** All but the spelling of names, which the schema's constraints cover. */
  public static List<Fault> beyondSchema(List<Row> rows) {
    List<Fault> faults = new ArrayList<>();
    for (Row row : rows) {
      String name = Problem.quote(row.name());
      if (builtIn(row)) {
        faults.add(reserved(row));
      } else if (row.active() && PROGRAM_VARIABLE.matcher(row.key()).matches()) {
        faults.add(
            row.at(
                "name", Problem.RESERVED_NAME.fault(name, "Ifeffit has a variable of that name")));
      }
      if (row.kind() == Kind.MERGE) {
        faults.add(row.at("kind", Problem.UNRESOLVED_MERGE.fault(name)));
      }
    }
    Links links = new Links(rows);
    faults.addAll(links.faults);
    for (Links.Node node : links.order) {
      if (node.expression != null) {
        refusedByDemeter(node.row, node.expression, faults);
      }
    }
    limit(rows, Kind.GUESS, MOST_GUESSES, faults);
    limit(rows, Kind.RESTRAIN, MOST_RESTRAINTS, faults);
    return faults;
  }

  static @Nullable Fault badName(Row row) {
    String name = row.name();
    return name.length() <= LONGEST_NAME && NAME.matcher(name).matches()
        ? null
        : row.at("name", Problem.BAD_NAME.fault(Problem.quote(name), LONGEST_NAME));
  }

  static boolean builtIn(Row row) {
    return BUILT_IN.contains(row.key());
  }

  static Fault reserved(Row row) {
    return row.at(
        "name",
        Problem.RESERVED_NAME.fault(
            Problem.quote(row.name()), "it has a meaning of its own in expressions"));
  }

  private static void refusedByDemeter(Row row, Expression expression, List<Fault> faults) {
    Matcher doubled = DOUBLED_SIGN.matcher(row.expression());
    if (doubled.find()) {
      faults.add(
          row.at(
              "expression",
              Problem.BAD_EXPRESSION.fault(
                  Problem.quote(row.expression()),
                  Problem.quote(doubled.group()) + " at character " + (doubled.start() + 1),
                  "one sign, or brackets around the second")));
    }
    for (String array : expression.arrays) {
      faults.add(
          row.at(
              "expression",
              Problem.UNDEFINED_NAME
                  .fault(
                      Problem.quote(array),
                      Problem.quote(row.name()),
                      "; it names an array, which the session must have")
                  .asWarning()));
    }
  }

  private static void limit(List<Row> rows, Kind kind, int most, List<Fault> faults) {
    List<Row> found = rows.stream().filter(row -> row.kind() == kind).toList();
    if (found.size() > most) {
      Fault fault = Problem.TOO_MANY_PARAMETERS.fault(found.size(), kind, most);
      faults.add(found.get(most).at("kind", fault.asWarning()));
    }
  }
}
