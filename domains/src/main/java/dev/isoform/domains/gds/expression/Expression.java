package dev.isoform.domains.gds.expression;

import dev.isoform.core.problem.Problem;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A parsed math expression. Its steps are in postfix order, so no depth needs recursion. */
public final class Expression {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");

  /** What an expression needs that a set of parameters cannot give, and the word that needs it. */
  public record Need(boolean path, String word) {
    @Override
    public String toString() {
      return (path ? "a scattering path" : "an array") + " for " + word;
    }
  }

  /** A value, and its derivative by each of the {@link #names}. */
  public static final class Result {
    public final double value;
    public final double[] slopes;

    private Result(double value, double[] slopes) {
      this.value = value;
      this.slopes = slopes;
    }
  }

  sealed interface Step {}

  record Constant(double value) implements Step {}

  record Variable(int name) implements Step {}

  record Apply(Operation operation) implements Step {}

  /** The names that it uses, in lower case, each once. */
  public final List<String> names;

  /** The arrays that it uses, which Ifeffit names like {@code data.chi}. */
  public final List<String> arrays;

  public final @Nullable Need need;
  private final List<Step> steps;

  Expression(List<Step> steps, List<String> names, List<String> arrays, @Nullable Need need) {
    this.arrays = arrays;
    this.steps = steps;
    this.names = names;
    this.need = need;
  }

  /** Parses text, or throws the fault that says what is wrong with it. */
  public static Expression parse(String text) {
    return new Parser(text).parse();
  }

  /** Whether text is one decimal number, which Demeter prints differently from a formula. */
  public static boolean numeric(String text) {
    return NUMBER.matcher(text.strip()).matches();
  }

  /** Evaluates an expression that has no {@link #need}, given the value of each name. */
  public Result evaluate(double[] inputs) {
    double[] values = new double[steps.size()];
    int[] firstStep = new int[steps.size()];
    double[] arguments = new double[Operation.MOST_ARGUMENTS];
    int[] sources = new int[Operation.MOST_ARGUMENTS];
    for (int i = 0; i < values.length; i++) {
      firstStep[i] = i;
      if (steps.get(i) instanceof Apply apply) {
        gather(i, apply.operation.arity, values, firstStep, arguments, sources);
        firstStep[i] = firstStep[sources[0]];
        values[i] = apply.operation.value(arguments);
        if (!Double.isFinite(values[i])) {
          throw Problem.NO_VALUE.fault(describe(apply.operation, arguments) + " is not finite");
        }
      } else if (steps.get(i) instanceof Variable variable) {
        values[i] = inputs[variable.name];
      } else {
        values[i] = ((Constant) steps.get(i)).value;
      }
    }
    // The chain rule runs backwards, so the cost does not grow with the number of names.
    double[] weights = new double[values.length];
    double[] slopes = new double[names.size()];
    weights[values.length - 1] = 1;
    for (int i = values.length - 1; i >= 0; i--) {
      if (steps.get(i) instanceof Variable variable) {
        slopes[variable.name] += weights[i];
      } else if (weights[i] != 0 && steps.get(i) instanceof Apply apply) {
        gather(i, apply.operation.arity, values, firstStep, arguments, sources);
        for (int by = 0; by < apply.operation.arity; by++) {
          weights[sources[by]] = weights[i] * apply.operation.slope(arguments, by, values[i]);
        }
      }
    }
    return new Result(values[values.length - 1], slopes);
  }

  /** Finds a step's arguments: each ends just before the first step of the next. */
  private static void gather(
      int step, int arity, double[] values, int[] firstStep, double[] arguments, int[] sources) {
    int source = step - 1;
    for (int k = arity - 1; k >= 0; k--) {
      sources[k] = source;
      arguments[k] = values[source];
      source = firstStep[source] - 1;
    }
  }

  private static String describe(Operation operation, double[] arguments) {
    StringJoiner text =
        operation.function()
            ? new StringJoiner(", ", operation.spelling() + "(", ")")
            : new StringJoiner(" " + operation.spelling() + " ");
    for (int k = 0; k < operation.arity; k++) {
      text.add(Decimals.exact(arguments[k]));
    }
    return text.toString();
  }
}
