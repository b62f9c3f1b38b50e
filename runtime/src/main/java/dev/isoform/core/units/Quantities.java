package dev.isoform.core.units;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A quantity as one string. */
public final class Quantities {
  private static final String NUMBER =
      "[-+]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|(?:NaN|INF|Infinity|nan|inf)\\b)";
  private static final Pattern FORM =
      Pattern.compile(
          "(?s)(" + NUMBER + ")\\s*+(?:(?:\\+/-|\\+-|\u00b1)\\s*+(" + NUMBER + ")\\s*+)?(.*)");

  /** What would be taken for part of the number. A comma there is a decimal one, and is refused. */
  private static final String NOT_A_UNIT = "+\u00b1,.";

  private Quantities() {}

  public static Measurement parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches() || !(parts.group(3).isEmpty() || spellable(parts.group(3)))) {
      throw Problem.WRONG_TYPE.fault(
          Problem.quote(text), "a quantity like \"8.979 keV\" or \"8.979 +/- 0.002 keV\"");
    }
    return new Measurement(
        number(parts.group(1)),
        parts.group(3),
        parts.group(2) == null ? 0 : number(parts.group(2)));
  }

  public static String spell(Measurement quantity) {
    boolean exact = Double.doubleToRawLongBits(quantity.uncertainty()) == 0;
    return spell(quantity.value())
        + (exact ? "" : " +/- " + spell(quantity.uncertainty()))
        + (quantity.unit().isEmpty() ? "" : " " + quantity.unit());
  }

  /** Whether a unit reads back as itself. */
  public static boolean spellable(String unit) {
    return !unit.isEmpty() && unit.equals(unit.strip()) && NOT_A_UNIT.indexOf(unit.charAt(0)) < 0;
  }

  public static String spell(double value) {
    if (!Double.isFinite(value)) {
      return Digits.word(value);
    }
    byte[] digits = new byte[Digits.ROOM];
    return new String(
        digits,
        0,
        Digits.real(Double.doubleToRawLongBits(value), Kind.FLOAT64, false, digits, 0),
        UTF_8);
  }

  private static double number(String text) {
    return Double.longBitsToDouble(
        Numbers.real(text.toCharArray(), 0, text.length(), Kind.FLOAT64));
  }
}
