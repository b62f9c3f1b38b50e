package dev.isoform.domains.xdi.format;

import dev.isoform.core.text.Numbers;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of a number that C's {@code strtod} reads, and those that only Fortran writes. */
public final class Numerals {
  static final String DECIMAL = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";

  private static final Pattern LEADING = Pattern.compile(DECIMAL);
  private static final Pattern SPECIAL =
      Pattern.compile("(?i)[-+]?(?:(inf|infinity)|nan(?:\\(\\w*+\\))?)");
  private static final Pattern HEXADECIMAL =
      Pattern.compile("(?i)[-+]?0x(?:[\\da-f]++\\.?[\\da-f]*+|\\.[\\da-f]++)(p[-+]?\\d++)?");

  /** Fortran marks double precision with D, and drops the letter from an exponent of 3 digits. */
  private static final Pattern FORTRAN =
      Pattern.compile(
          "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[dD]([-+]?\\d++)|(?<=\\.\\d{1,40})([-+]\\d{3}))");

  private Numerals() {}

  /** The value of a word that is wholly a number, in any spelling. */
  public static OptionalDouble parse(String word) {
    if (LEADING.matcher(word).matches()) {
      return OptionalDouble.of(Double.parseDouble(word));
    }
    Matcher parts = SPECIAL.matcher(word);
    if (parts.matches()) {
      long bits =
          parts.group(1) == null
              ? Numbers.DOUBLE_NAN
              : Double.doubleToLongBits(Double.POSITIVE_INFINITY);
      return OptionalDouble.of(
          Double.longBitsToDouble(word.startsWith("-") ? bits | Long.MIN_VALUE : bits));
    }
    parts = HEXADECIMAL.matcher(word);
    if (parts.matches()) {
      return OptionalDouble.of(Double.parseDouble(parts.group(1) == null ? word + "p0" : word));
    }
    parts = FORTRAN.matcher(word);
    if (parts.matches()) {
      String exponent = parts.group(2) == null ? parts.group(3) : parts.group(2);
      return OptionalDouble.of(Double.parseDouble(parts.group(1) + "e" + exponent));
    }
    return OptionalDouble.empty();
  }

  /** The number that a value starts with, whatever units follow it. */
  public static OptionalDouble leading(String value) {
    List<String> words = Scan.words(value);
    OptionalDouble whole = words.isEmpty() ? OptionalDouble.empty() : parse(words.get(0));
    Matcher start = LEADING.matcher(value);
    // The 3 of "3,1355" is not its value.
    return whole.isEmpty() && start.lookingAt() && ".,".indexOf(value.charAt(start.end())) < 0
        ? parse(start.group())
        : whole;
  }

  static boolean fortran(String word) {
    return FORTRAN.matcher(word).matches();
  }

  static boolean hexadecimal(String word) {
    return HEXADECIMAL.matcher(word).matches();
  }

  /** Whether libxdifile takes it for a number. */
  static boolean usable(String word) {
    return !fortran(word) && !Double.isNaN(parse(word).orElse(Double.NaN));
  }
}
