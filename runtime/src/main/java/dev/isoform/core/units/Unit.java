package dev.isoform.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit, as an exact multiple of base units. Indriya, the usual library, lacks the electronvolt
 * and the angstrom, which scientific files use most.
 */
public final class Unit {
  private static final MathContext PRECISION = MathContext.DECIMAL128;
  private static final List<String> BASES = List.of("m", "g", "s", "A", "K", "mol", "cd", "rad");
  private static final String PREFIXES = "yzafpnum kMGTPEZY";
  private static final Map<String, Unit> NAMED = new HashMap<>();

  /** Names, a factor, and what they are that many of. */
  private static final String DERIVED =
      """
      Hz;1;1/s
      N;1;kg*m/s^2
      Pa;1;N/m^2
      J;1;N*m
      W;1;J/s
      C;1;A*s
      V;1;W/A
      F;1;C/V
      Ohm ohm \u03a9;1;V/A
      T;1;V*s/m^2
      H;1;V*s/A
      L l;0.001;m^3
      bar;100000;Pa
      eV;1.602176634e-19;J
      angstrom Angstrom \u00c5 \u212b;1e-10;m
      min;60;s
      h;3600;s
      radian radians;1;rad
      deg degree degrees \u00b0;0.01745329251994329576923690768488613;rad
      % percent;0.01;1
      """;

  private final BigDecimal factor;
  private final BigDecimal zero;
  private final int[] powers;

  static {
    for (String base : BASES) {
      int[] powers = new int[BASES.size()];
      powers[BASES.indexOf(base)] = 1;
      NAMED.put(base, new Unit(BigDecimal.ONE, BigDecimal.ZERO, powers));
    }
    for (String line : DERIVED.lines().toList()) {
      String[] parts = line.split(";", -1);
      for (String name : parts[0].split(" ", -1)) {
        NAMED.put(name, parse(parts[2]).scaled(new BigDecimal(parts[1])));
      }
    }
  }

  private Unit(BigDecimal factor, BigDecimal zero, int[] powers) {
    this.factor = factor;
    this.zero = zero;
    this.powers = powers;
  }

  /**
   * Reads names joined by {@code *}, {@code /} or a space, each with an optional {@code ^power}.
   */
  public static Unit parse(String text) {
    if (text.equals("degC") || text.equals("\u00b0C")) {
      return new Unit(BigDecimal.ONE, new BigDecimal("273.15"), named("K").powers);
    }
    BigDecimal factor = BigDecimal.ONE;
    int[] powers = new int[BASES.size()];
    Matcher term =
        Pattern.compile("\\G\\s*([*/]?)\\s*([^\\s*/^]+)(?:\\^(-?\\d{1,2}))?\\s*").matcher(text);
    int end = 0;
    while (term.find()) {
      end = term.end();
      if (!term.group(2).equals("1")) {
        Unit unit = named(term.group(2));
        int power =
            (term.group(1).equals("/") ? -1 : 1)
                * (term.group(3) == null ? 1 : Integer.parseInt(term.group(3)));
        factor = factor.multiply(unit.factor.pow(power, PRECISION), PRECISION);
        Arrays.setAll(powers, i -> powers[i] + power * unit.powers[i]);
      }
    }
    if (end < text.length()) {
      throw new IllegalArgumentException("\"" + text + "\" is not a unit");
    }
    return new Unit(factor, BigDecimal.ZERO, powers);
  }

  public boolean measuresLike(Unit other) {
    return Arrays.equals(powers, other.powers);
  }

  /** Works in decimal, so 8.979 keV is 8979 eV. A difference is not {@code absolute}. */
  public double convert(double value, Unit to, boolean absolute) {
    if (!Double.isFinite(value)) {
      return value;
    }
    BigDecimal base = new BigDecimal(Quantities.spell(value)).multiply(factor);
    return (absolute ? base.add(zero).subtract(to.zero) : base)
        .divide(to.factor, PRECISION)
        .doubleValue();
  }

  private Unit scaled(BigDecimal scale) {
    return new Unit(factor.multiply(scale), zero, powers);
  }

  private static Unit named(String name) {
    Unit unit = NAMED.get(name);
    Unit rest = NAMED.get(name.substring(1));
    char prefix = name.charAt(0) == '\u00b5' || name.charAt(0) == '\u03bc' ? 'u' : name.charAt(0);
    if (unit != null) {
      return unit;
    } else if (rest != null && PREFIXES.indexOf(prefix) >= 0) {
      return rest.scaled(
          BigDecimal.ONE.scaleByPowerOfTen(3 * (PREFIXES.indexOf(prefix) - PREFIXES.indexOf(' '))));
    } else if (rest != null && "cd h".indexOf(prefix) >= 0) {
      return rest.scaled(
          BigDecimal.ONE.scaleByPowerOfTen(prefix == 'h' ? 2 : "cd".indexOf(prefix) - 2));
    }
    throw new IllegalArgumentException("\"" + name + "\" is not a known unit");
  }
}
