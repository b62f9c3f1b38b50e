package dev.isoform.core.text;

import dev.isoform.core.plan.Kind;

/**
 * Converts between floats and decimals of few digits, with no object made. Where the digits and the
 * power of ten are both exact as doubles, one multiplication or division rounds correctly (Clinger,
 * 1990). All other cases are left to the caller.
 */
final class ShortDecimals {
  private static final int MOST_EXACT_POWER = 22;
  private static final double[] POWERS = new double[MOST_EXACT_POWER + 1];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private ShortDecimals() {}

  /** The value of a decimal such as {@code -1.5e-3}, as a float of a kind; else NaN. */
  static double parse(byte[] bytes, int offset, int length, Kind kind) {
    int end = offset + length;
    int start = length > 0 && bytes[offset] == '-' ? offset + 1 : offset;
    int point = -1;
    long digits = 0;
    int at = start;
    for (; at < end && digits < 1L << 53; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (bytes[at] == '.' && point < 0 && at > start) {
        point = at;
      } else {
        break;
      }
    }
    if (at == start || digits >= 1L << 53 || length > 64) {
      return Double.NaN;
    }
    int power = (point < 0 ? 0 : point + 1 - at) + (at == end ? 0 : exponent(bytes, at, end));
    double value = value(digits, power, kind);
    return start > offset ? -value : value;
  }

  /** What an ending such as {@code e-3} says; for anything else, more than can be used. */
  private static int exponent(byte[] bytes, int start, int end) {
    int unusable = 1000;
    int at = start + 1;
    boolean negative = at < end && bytes[at] == '-';
    at += negative || (at < end && bytes[at] == '+') ? 1 : 0;
    if ((bytes[start] | 0x20) != 'e' || at == end || end - at > 2) {
      return unusable;
    }
    int value = 0;
    for (; at < end; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return unusable;
      }
      value = value * 10 + bytes[at] - '0';
    }
    return negative ? -value : value;
  }

  /** Digits times a power of ten, rounded once to a float of a kind; NaN where that is not sure. */
  private static double value(long digits, int power, Kind kind) {
    if (Math.abs(power) > MOST_EXACT_POWER) {
      return Double.NaN;
    }
    double value = power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
    if (kind != Kind.FLOAT32) {
      return value;
    }
    // A second rounding goes wrong only from the very middle between two floats.
    boolean middle = (Double.doubleToRawLongBits(value) & 0x1fffffff) == 0x10000000;
    return middle ? Double.NaN : (float) value;
  }

  /**
   * The decimal of at most 6 digits, or 15 for a double, that reads back as a positive value. No
   * two such decimals read as the same, so it is the shortest.
   *
   * @return the digits times 256, plus the power of ten as a signed byte; 0 if none was found
   */
  static long shortest(double value, Kind kind) {
    int most = kind == Kind.FLOAT32 ? 6 : 15;
    // The power of ten of the first digit, or one less.
    int magnitude = (Math.getExponent(value) * 1233) >> 12;
    int power = Math.max(magnitude + 1 - most, -MOST_EXACT_POWER);
    long digits = power >= MOST_EXACT_POWER ? 0 : scale(value, power);
    if (digits >= POWERS[most]) {
      digits = scale(value, ++power);
    }
    if (digits == 0 || digits >= POWERS[most] || value(digits, power, kind) != value) {
      return 0;
    }
    for (; digits % 10_000 == 0; power += 4) {
      digits /= 10_000;
    }
    for (; digits % 10 == 0; power++) {
      digits /= 10;
    }
    return digits << 8 | (power & 0xff);
  }

  private static long scale(double value, int power) {
    return (long) ((power < 0 ? value * POWERS[-power] : value / POWERS[power]) + 0.5);
  }
}
