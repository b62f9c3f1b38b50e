package dev.isoform.domains.gds.sheet;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.gds.Kind;
import dev.isoform.domains.gds.expression.Expression;
import dev.isoform.domains.gds.expression.PythonExpression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes parameters for Larch, whose expressions are Python's, and finds what it cannot take. */
final class Larch {
  /** Larch cannot vary a parameter away from zero, so Demeter starts it here. */
  private static final double SMALLEST = 1e-7;

  /** Python's parser takes no more. */
  private static final int DEEPEST_BRACKETS = 200;

  /** Python's keywords, then the words that Larch's evaluator also reserves. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for"
              + "|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while"
              + "|with|yield|__debug__|eval|exec|execfile|__import__|__package__|__fstring__");

  /** The functions that Larch has, with Ifeffit's meaning. */
  private static final Pattern SHARED_FUNCTION =
      Pattern.compile(
          "abs|acos|asin|atan|cos|erf|erfc|exp|gamma|log|log10|max|min|sign|sin|sinh|sqrt|tan|tanh");

  private static final Set<String> OWN_NAMES = Set.of("pi", "reff");

  /** The first parameter of each name. */
  private final Map<String, Integer> defined = new HashMap<>();

  Larch(List<Row> active) {
    active.forEach(row -> defined.putIfAbsent(row.key(), row.index()));
  }

  /** The warnings for an active parameter whose expression is well formed. */
  List<Fault> warnings(Row row) {
    List<Fault> warnings = new ArrayList<>();
    if (!allowed(row.key()) || OWN_NAMES.contains(row.key())) {
      warnings.add(row.at("name", warning("does not allow the name " + Problem.quote(row.name()))));
    } else if (defined.getOrDefault(row.key(), row.index()) != row.index()) {
      warnings.add(
          row.at("name", warning("keeps only the last parameter " + Problem.quote(row.key()))));
    }
    for (String reason : differences(row, new PythonExpression(row.expression()))) {
      warnings.add(row.at("expression", warning(reason)));
    }
    return warnings;
  }

  private List<String> differences(Row row, PythonExpression python) {
    List<String> reasons = new ArrayList<>();
    for (String function : python.functions) {
      if (function.equals("debye") || function.equals("eins")) {
        reasons.add("has sigma2_" + function + " in place of " + function);
      } else if (!SHARED_FUNCTION.matcher(function).matches()) {
        reasons.add("has no function that means what " + function + " means in Ifeffit");
      } else if (defined.containsKey(function)) {
        reasons.add("takes " + function + " for the parameter of that name, not the function");
      }
    }
    for (String name : python.names) {
      if (!defined.containsKey(name) && !OWN_NAMES.contains(name)) {
        reasons.add("gets no parameter " + Problem.quote(name) + " from this file");
      }
    }
    if (row.kind() == Kind.GUESS && !Expression.numeric(python.text)) {
      reasons.add("does not vary a guess that starts from a formula; give it a number");
    }
    if (depth(python.text) > DEEPEST_BRACKETS) {
      reasons.add("reads at most " + DEEPEST_BRACKETS + " levels of brackets");
    }
    return reasons;
  }

  private static boolean allowed(String name) {
    return name.matches("\\w*") && !RESERVED.matcher(name).matches();
  }

  private static int depth(String text) {
    int deepest = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private static Fault warning(String reason) {
    return Problem.NOT_PORTABLE.fault("Larch", reason).asWarning();
  }

  /** The line for a parameter. An inactive one is a comment, and is not translated. */
  static String command(Row row) {
    String expression =
        row.active() ? new PythonExpression(row.expression()).text : row.expression();
    boolean numeric = Expression.numeric(expression);
    if (numeric && (row.varied() || !row.active())) {
      double value = Double.parseDouble(expression.strip());
      expression = Math.abs(value) >= SMALLEST ? expression : value < 0 ? "-1e-07" : "1e-07";
    }
    String quoted = "'" + expression.replace("\\", "\\\\").replace("'", "\\'") + "'";
    String arguments =
        Script.declared(row) == Kind.DEF
            ? "expr=" + quoted
            : (numeric ? expression : quoted)
                + (row.kind() == Kind.GUESS ? ", vary=True" : ", vary=False");
    return (row.active() ? "" : "## (" + row.kind() + ") ")
        + ("gds." + row.key() + " = param(" + arguments + ")");
  }
}
