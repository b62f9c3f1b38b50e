package dev.isoform.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads numbers from text, whatever the locale. Each result is the scalar's bits. */
public final class Numbers {
  /** The NaNs that text spells as a word. Any other has a payload, and needs an escape. */
  public static final long FLOAT_NAN = 0x7fc00000L;

  public static final long DOUBLE_NAN = 0x7ff8000000000000L;

  /** Far more than any integer needs, and few enough that big arithmetic stays quick. */
  private static final int LONGEST_INTEGER = 400;

  private Numbers() {}

  public static long integer(String text, Kind kind) {
    byte[] bytes = text.getBytes(UTF_8);
    return integer(bytes, 0, bytes.length, kind);
  }

  /** From UTF-8. */
  public static long integer(byte[] bytes, int offset, int length, Kind kind) {
    int end = offset + length;
    boolean negative = length > 0 && bytes[offset] == '-';
    int at = negative ? offset + 1 : offset;
    if (at < end && end - at <= 20) {
      long value = 0;
      for (; at < end; at++) {
        int digit = bytes[at] - '0';
        if (digit < 0 || digit > 9 || value < 0 || value >= 1844674407370955161L) {
          break;
        }
        value = value * 10 + digit;
      }
      long most = kind.signed() ? kind.mask() >>> 1 : kind.mask();
      if (at == end && Long.compareUnsigned(value, most) <= 0 && (kind.signed() || !negative)) {
        return (negative ? -value : value) & kind.mask();
      }
    }
    return unusualInteger(new String(bytes, offset, length, UTF_8).strip(), kind);
  }

  private static long unusualInteger(String text, Kind kind) {
    BigInteger least =
        kind.signed() ? BigInteger.ONE.shiftLeft(kind.bits - 1).negate() : BigInteger.ZERO;
    BigInteger most = least.add(BigInteger.ONE.shiftLeft(kind.bits)).subtract(BigInteger.ONE);
    BigDecimal value = exact(text);
    if (value == null) {
      throw Problem.WRONG_TYPE.fault(Problem.quote(text), "an integer (" + kind + ")");
    }
    if (value.compareTo(new BigDecimal(least)) < 0 || value.compareTo(new BigDecimal(most)) > 0) {
      throw Problem.OUT_OF_RANGE.fault(text, kind, least, most);
    }
    if (value.stripTrailingZeros().scale() > 0) {
      throw Problem.FRACTION.fault(text, kind);
    }
    return value.signum() == 0 ? 0 : value.longValue() & kind.mask();
  }

  private static @Nullable BigDecimal exact(String text) {
    if (text.length() > LONGEST_INTEGER) {
      return null;
    }
    try {
      if (text.matches("[-+]?0[xX][0-9a-fA-F]+")) {
        return new BigDecimal(new BigInteger(text.replaceFirst("0[xX]", ""), 16));
      } else if (text.matches("0o[0-7]+")) {
        return new BigDecimal(new BigInteger(text.substring(2), 8));
      }
      return decimal(text.toCharArray(), 0, text.length()) ? new BigDecimal(text) : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** From UTF-8. */
  public static long real(byte[] bytes, int offset, int length, Kind kind) {
    double value = ShortDecimals.parse(bytes, offset, length, kind);
    if (Double.isNaN(value)) {
      char[] chars = new String(bytes, offset, length, UTF_8).toCharArray();
      return real(chars, 0, chars.length, kind);
    }
    return bits(value, kind);
  }

  public static long real(char[] chars, int offset, int length, Kind kind) {
    if (!decimal(chars, offset, length)) {
      return unusualReal(new String(chars, offset, length), kind);
    }
    // A float is rounded once, from the digits, and never by way of a double.
    double value =
        kind == Kind.FLOAT32
            ? NumberInput.parseFloat(chars, offset, length, true)
            : NumberInput.parseDouble(chars, offset, length, true);
    if (Double.isInfinite(value)) {
      String most = kind == Kind.FLOAT32 ? "3.4028235e38" : "1.7976931348623157e308";
      throw Problem.OUT_OF_RANGE.fault(
          Problem.quote(new String(chars, offset, length)), kind, "-" + most, most);
    }
    return bits(value, kind);
  }

  private static long unusualReal(String text, Kind kind) {
    String bare = text.strip();
    if (bare.length() < text.length()) {
      return real(bare.toCharArray(), 0, bare.length(), kind);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan", ".nan" -> kind == Kind.FLOAT32 ? FLOAT_NAN : DOUBLE_NAN;
      case "inf", "+inf", ".inf", "+.inf", "infinity", "+infinity" ->
          bits(Double.POSITIVE_INFINITY, kind);
      case "-inf", "-.inf", "-infinity" -> bits(Double.NEGATIVE_INFINITY, kind);
      default -> throw Problem.WRONG_TYPE.fault(Problem.quote(text), "a number (" + kind + ")");
    };
  }

  public static long bits(double value, Kind kind) {
    return kind == Kind.FLOAT32
        ? Float.floatToRawIntBits((float) value) & kind.mask()
        : Double.doubleToRawLongBits(value);
  }

  public static double real(long bits, Kind kind) {
    return kind == Kind.FLOAT32 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
  }

  /** Whether the characters are a signed decimal with an optional point and exponent. */
  public static boolean decimal(char[] chars, int offset, int length) {
    int end = offset + length;
    int start = afterSign(chars, offset, end);
    int at = afterDigits(chars, start, end);
    int digits = at - start;
    if (at < end && chars[at] == '.') {
      start = at + 1;
      at = afterDigits(chars, start, end);
      digits += at - start;
    }
    if (at < end && (chars[at] | 0x20) == 'e') {
      start = afterSign(chars, at + 1, end);
      at = afterDigits(chars, start, end);
      return digits > 0 && at > start && at == end;
    }
    return digits > 0 && at == end;
  }

  private static int afterSign(char[] chars, int at, int end) {
    return at < end && (chars[at] == '-' || chars[at] == '+') ? at + 1 : at;
  }

  private static int afterDigits(char[] chars, int from, int end) {
    int at = from;
    while (at < end && chars[at] >= '0' && chars[at] <= '9') {
      at++;
    }
    return at;
  }
}
