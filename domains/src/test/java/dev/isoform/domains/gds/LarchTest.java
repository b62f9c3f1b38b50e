package dev.isoform.domains.gds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isoform.core.edit.NodeTree;
import dev.isoform.core.problem.Fault;
import dev.isoform.domains.gds.expression.Expression;
import dev.isoform.domains.gds.forms.GdsFormat;
import dev.isoform.domains.gds.sheet.Row;
import dev.isoform.domains.gds.sheet.Script;
import dev.isoform.domains.gds.sheet.Sheet;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.bridge.Internals;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is written for Larch means in Python what it means to Isoform, or has a warning. */
class LarchTest {
  /** Runs the commands, and prints each parameter's value. */
  private static final String PYTHON =
      """
      import math, sys, types
      known = dict(vars(math), sign=lambda x: (x > 0) - (x < 0))
      gds = types.SimpleNamespace()
      def param(value=None, expr=None, vary=False):
          value = value if expr is None else expr
          return eval(value, known, vars(gds)) if isinstance(value, str) else value
      exec(sys.stdin.read())
      for value in vars(gds).values():
          print(float(value))
      """;

  private final Random random = new Random(1);

  @TempDir Path folder;

  @Test
  void pythonGivesRandomExpressionsTheValuesThatIsoformDoes() throws IOException {
    StringBuilder text = new StringBuilder("set a = 1.25\n");
    List<Double> expected = new ArrayList<>(List.of(1.25));
    while (expected.size() < 2000) {
      String expression = scatter(expression(2));
      try {
        expected.add(Expression.parse(expression).evaluate(new double[] {1.25}).value);
        text.append(pick("def", "set") + " p" + expected.size() + " = " + expression + "\n");
      } catch (Fault notFinite) {
        assertThat(notFinite).hasMessageContaining("not finite");
      }
    }
    List<Row> rows = rows(text.toString());
    assertThat(Script.LARCH.faults(rows)).isEmpty();
    byte[] printed =
        Tools.run(Script.LARCH.commands(rows).getBytes(UTF_8), "python3", "-c", PYTHON);
    List<String> values = new String(printed, UTF_8).lines().toList();
    assertThat(values).hasSameSizeAs(expected);
    for (int i = 0; i < values.size(); i++) {
      assertThat(Double.parseDouble(values.get(i)))
          .as(rows.get(i).expression())
          .isCloseTo(expected.get(i), within(1e-9 * Math.max(1, Math.abs(expected.get(i)))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "def b = a**3**2|expr='(a**3)**2'",
        "def b = 2^-a^2^3|expr='2**-(a**2)**3'",
        "guess b = 05|5, vary=True",
        "guess b = - 1D-3|-1e-3, vary=True",
        "set b = 0|0, vary=False",
        "def b = 1e-9|expr='1e-9'",
        "def b = LN(A) + coth(a)|expr='log(a) + (1/tanh(a))'",
        "def b = abs(2)^-1|expr='abs(2.0)**-1.0'",
        "def b = sqrt(a**2 + 1)|expr='sqrt(a**2 + 1)'"
      })
  void onlyWhatPythonReadsDifferentlyIsRewritten(String line, String arguments) throws IOException {
    List<Row> rows = rows("set a = 2\n" + line);
    assertThat(Script.LARCH.faults(rows)).isEmpty();
    assertThat(Script.LARCH.commands(rows)).endsWith("gds.b = param(" + arguments + ")\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set Lambda = 1|Lambda",
        "set eval = 1|eval",
        "set a&b = 1|a&b",
        "set a = 1; set A = 2|only the last",
        "set sin = 1; def b = sin(2)|not the function",
        "def b = gauss(1,2,3)|gauss",
        "def b = floor(2.5)|floor",
        "def b = debye(300,400)|sigma2_debye",
        "def b = 2*e|no parameter",
        "guess b = 2*pi|does not vary"
      })
  void whatLarchCannotTakeHasAWarning(String lines, String words) throws IOException {
    List<Fault> faults = Script.LARCH.faults(rows(lines.replace("; ", "\n")));
    assertThat(faults).hasSize(1).allMatch(Fault::warning);
    assertThat(faults.get(0)).hasMessageContainingAll("Larch", words);
  }

  private List<Row> rows(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("in.gds"), text);
    return Internals.using(
        Isoform.withoutSchema(),
        Input.of(file),
        (source, options) ->
            Sheet.rows(
                NodeTree.root(
                    InputReader.open(source, options).next(),
                    GdsFormat.INSTANCE.root(),
                    options.limits())));
  }

  private String expression(int depth) {
    StringBuilder text = new StringBuilder(operand(depth));
    for (int more = random.nextInt(4); more > 0; more--) {
      text.append(pick("+", "-", "*", "/", "^", "**", "^")).append(operand(depth));
    }
    return text.toString();
  }

  private String operand(int depth) {
    return pick("", "", "", "", "-", "+", "-+")
        + switch (depth == 0 ? 0 : random.nextInt(8)) {
          case 1 -> "(" + expression(depth - 1) + ")";
          case 2 ->
              pick("abs", "atan", "coth", "erf", "erfc", "exp", "ln", "log10", "sqrt", "tanh")
                  + ("(" + expression(depth - 1) + ")");
          case 3 -> pick("min(", "max(") + expression(depth - 1) + "," + operand(0) + ")";
          default -> pick("a", "pi", "etok", "2", "3", "02", "1.", ".5", "01.5", "15d-1", "2e+0");
        };
  }

  /** Blanks and capitals may stand anywhere. */
  private String scatter(String expression) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < expression.length(); i++) {
      char c = expression.charAt(i);
      text.append(random.nextInt(5) == 0 ? Character.toUpperCase(c) : c);
      text.append(random.nextInt(10) == 0 ? pick(" ", "\t") : "");
    }
    return text.toString();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
