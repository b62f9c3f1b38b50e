package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GdsCommandTest {
  private static final String KINDS =
      "after z = a;restrain r = 10*a;def d = a*2;set t = pi;set s = 2;lguess l = -1e-9;"
          + "guess Amp = 0;guess a = 1;skip k = it's;merge m = 3";

  private static Cli gds(String lines, String action, String... options) {
    return Cli.attempt(lines.replace(';', '\n').getBytes(UTF_8), "gds", action, "-", options);
  }

  private static String text(Cli result) {
    assertThat(result.exit).as(result.err).isZero();
    return new String(result.out, UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gds-yaml", "binary", "packed", "xml", "json", "yaml"})
  void reportIsThatOfTheRealLog(String encoding) throws IOException {
    byte[] fit =
        Cli.run(
            Cli.NOTHING, "convert", Tools.shared("data/gds/mds.gds.yaml"), "-", "--to", encoding);
    assertThat(Cli.run(fit, "gds", "report", "-"))
        .isEqualTo(Files.readAllBytes(Tools.shared("data/gds/mds.report.txt")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dmt.gds.yaml", "mds.gds.yaml", "fuzzy.gds.txt", "vpath.gds.txt"})
  void realFilesPassTheChecks(String name) {
    assertThat(Cli.run(Cli.NOTHING, "gds", "check", Tools.shared("data/gds/" + name))).isEmpty();
    assertThat(Cli.run(Cli.NOTHING, "validate", Tools.shared("data/gds/" + name))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          guess 2a = 1            | 2:7: error: found the name "2a"
          guess a-b = 1           | 2:7: error: found the name "a-b"
          guess Reff = 1          | 2:7: error: the name "Reff" is reserved
          guess e0 = 1            | 2:7: error: the name "e0" is reserved
          set AMP = 1             | 2:5: error: the name "AMP" is already that of parameters[0]
          def b = apm             | 2:9: error: "apm" is used by "b", but is undefined; did you mean "amp"?
          def b = c;skip c = 1    | 2:9: error: "c" is used by "b", but is undefined; it is a skip
          def b = [cv]            | 2:9: error: "cv" is used by "b", but is undefined; only a path
          def b = b               | 2:9: error: the definitions form a cycle: b -> b
          def b = c;def c = amp*B | 2:9: error: the definitions form a cycle: b -> c -> b
          def b = (amp            | 2:9: error: unbalanced brackets
          def b = amp--1          | 2:9: error: malformed expression
          def b = cosh(amp)       | 2:9: error: "cosh" in "cosh(amp)" is not a function
          merge amp = 2           | 2:1: error: "amp" is an unresolved merge
          """)
  void checkNamesTheLine(String lines, String message) {
    String set = "guess amp = 1;" + lines;
    assertThat(gds(set, "check").refusal()).startsWith("<stdin>:" + message);
    assertThat(Cli.attempt(set.replace(';', '\n').getBytes(UTF_8), "validate", "-").refusal())
        .startsWith("<stdin>:2:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gds-yaml", "xml", "json", "yaml"})
  void findingsHaveLinesInEveryText(String encoding) {
    byte[] file =
        Cli.run("set a = 1\ndef b = oops\n".getBytes(UTF_8), "convert", "-", "-", "--to", encoding);
    long line =
        new String(file, UTF_8).lines().takeWhile(text -> !text.contains("oops")).count() + 1;
    assertThat(Cli.attempt(file, "gds", "check", "-").refusal())
        .startsWith("<stdin>:" + line + ":");
  }

  @Test
  void checkAllowsWhatIfeffitAllows() {
    String lines = "guess a&b?:_ = 1e-3;skip a&b?:_ = ((;def ss = eins(300, a&b?:_)*reff";
    assertThat(gds(lines, "check").err).isEmpty();
    assertThat(gds("set " + "n".repeat(64) + " = 1", "check").exit).isZero();
    assertThat(gds("set " + "n".repeat(65) + " = 1", "check").refusal()).contains("1 to 64");
  }

  @Test
  void evalLabelsPropagatedErrors() {
    String fit = "name: b;gds: def;mathexp: 3*a;---;name: a;mathexp: 1;bestfit: 2e-6;error: 0.5";
    assertThat(text(gds(fit, "eval")))
        .isEqualTo(
            """
            def      b                  =        6e-06 +/-   1.50000000  \
            # propagated, taking guesses as uncorrelated
            guess    a                  =        2e-06 +/-   0.50000000
            """);
    assertThat(text(gds(fit, "eval", "--report", "json")))
        .contains("\"error\" : 1.5", "\"propagation\" : \"uncorrelated\"");
  }

  @Test
  void evalSaysWhatNeedsAPathOrAnArray() {
    Cli result = gds("def a = 2*b;def b = debye(300, t);def c = ceil(1.5);guess t = 400", "eval");
    assertThat(text(result).lines())
        .satisfiesExactly(
            a -> assertThat(a).endsWith("(needs a scattering path for debye)"),
            b -> assertThat(b).endsWith("(needs a scattering path for debye)"),
            c -> assertThat(c).endsWith("(needs an array for ceil)"),
            t -> assertThat(t).endsWith("400.00000000  # starting value"));
    assertThat(result.err).hasLineCount(3).contains(":1:9: warning:", "through \"b\"");
  }

  @Test
  void evalGoesOnPastAFault() {
    Cli result = gds("def a = 1/0;def b = a;def c = 2", "eval");
    assertThat(result.refusal()).startsWith("<stdin>:1:9: error: cannot evaluate");
    assertThat(new String(result.out, UTF_8)).contains("(no value)", "2.00000000");
    assertThat(gds("guess a = b", "eval").exit).isEqualTo(1);
  }

  @Test
  void writeSpellsEachKind() {
    assertThat(text(gds(KINDS, "write")))
        .isEqualTo(
            """
            def     z = a
            def     r = 10*a
            def     d = a*2
            set     t = pi
            set     s = 2
            set     l = -1e-9
            guess   Amp = 0
            guess   a = 1
            # skip  k = it's
            # merge m = 3
            """);
    assertThat(text(gds(KINDS, "write", "--to", "larch")))
        .isEqualTo(
            """
            gds.z = param(expr='a')
            gds.r = param(expr='10*a')
            gds.d = param(expr='a*2')
            gds.t = param('pi', vary=False)
            gds.s = param(2, vary=False)
            gds.l = param(-1e-07, vary=False)
            gds.amp = param(1e-07, vary=True)
            gds.a = param(1, vary=True)
            ## (skip) gds.k = param('it\\'s', vary=False)
            ## (merge) gds.m = param(3, vary=False)
            """);
  }

  @Test
  void writeRefusesWhatCouldBeAnotherCommand() {
    Cli result = gds("set a = 1, b = 2", "write");
    assertThat(result.refusal()).contains("malformed expression");
    assertThat(result.out).isEmpty();
  }

  @Test
  void writeForLarchTranslatesOrWarns() {
    assertThat(text(gds("set a = 2\ndef b = a**3**2\nguess c = 05", "write", "--to", "larch")))
        .endsWith("gds.b = param(expr='(a**3)**2')\ngds.c = param(5, vary=True)\n");
    assertThat(gds("set a = gauss(1,2,3)", "write", "--to", "larch").err)
        .contains("warning: Larch");
  }

  @Test
  void reportGroupsKindsAsTheLogDoes() {
    Cli result = gds(KINDS, "report");
    assertThat(text(result))
        .isEqualTo(
            """
            guess parameters:
              Amp                =   0.00000000    # +/-   0.00000000     [0]
              a                  =   0.00000000    # +/-   0.00000000     [1]

            lguess parameters:
              l                  =  -0.00000000

            set parameters:
              t                  =   0.00000000    # [pi]
              s                  =   2.00000000

            def parameters:
              d                  =   0.00000000    # [a*2]

            restrain parameters:
              r                  =   0.00000000    # [:= 10*a]

            after parameters:
              z                  =   0.00000000    # [a]

            """);
    assertThat(result.err).contains("no best fit is stored");
  }

  @Test
  void fullReportHasAParagraphForEach() {
    String fit =
        "name: a;mathexp: 1;bestfit: 2;error: 0.5;note: hi;---;name: b;gds: skip;---;"
            + "name: c;gds: def;mathexp: a;bestfit: 2";
    assertThat(text(gds(fit, "report", "--full")))
        .isEqualTo(
            """
            a
              guess parameter
              math expression: 1
              evaluates to   2.00000000 +/-   0.50000000
              annotation: "hi"
            b
              skip parameter
            c
              def parameter
              math expression: a
              evaluates to   2.00000000
              annotation: ""
            """);
  }

  @Test
  void anotherActionsOptionIsWrongUsage() {
    assertThat(gds("set a = 1", "eval", "--full").exit).isEqualTo(2);
    assertThat(gds("set a = 1", "fit").exit).isEqualTo(2);
  }
}
