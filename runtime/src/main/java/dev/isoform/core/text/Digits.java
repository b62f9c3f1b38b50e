package dev.isoform.core.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.isoform.core.plan.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Spells numbers in ASCII. Each method needs {@link #ROOM} bytes, and returns the new end. */
public final class Digits {
  public static final int ROOM = 32;

  private Digits() {}

  public static int integer(long bits, Kind kind, byte[] into, int at) {
    if (kind != Kind.UINT64 || bits >= 0) {
      return NumberOutput.outputLong(kind.extend(bits), into, at);
    }
    long tens = (bits >>> 1) / 5;
    int end = NumberOutput.outputLong(tens, into, at);
    into[end] = (byte) ('0' + (bits - tens * 10));
    return end + 1;
  }

  public static int integer(int value, byte[] into, int at) {
    return NumberOutput.outputInt(value, into, at);
  }

  /**
   * A finite float in the fewest digits that read back as the same value.
   *
   * @param yaml give an exponent form the point and the sign without which YAML 1.1 sees a string
   */
  public static int real(long bits, Kind kind, boolean yaml, byte[] into, int from) {
    double value = Math.abs(Numbers.real(bits, kind));
    int at = from;
    if (bits >>> (kind.bits - 1) != 0) {
      into[at++] = '-';
    }
    if (value == 0) {
      // Minus zero keeps its point, or parsers that tell integers from floats lose the sign.
      into[at] = '0';
      into[at + 1] = '.';
      into[at + 2] = '0';
      return at > from ? at + 3 : at + 1;
    }
    long decimal = ShortDecimals.shortest(value, kind);
    if (decimal != 0) {
      return decimal(decimal >>> 8, (byte) decimal, yaml, into, at);
    }
    return longDecimal(shortest(value, kind), yaml, into, at);
  }

  /** Respells what Java gives for a positive float. */
  private static int longDecimal(String java, boolean yaml, byte[] into, int at) {
    int mark = java.indexOf('E');
    int end = mark < 0 ? java.length() : mark;
    int point = java.indexOf('.');
    int power =
        point + 1 - end + (mark < 0 ? 0 : Integer.parseInt(java, mark + 1, java.length(), 10));
    long digits = 0;
    for (int i = 0; i < end; i++) {
      digits = i == point ? digits : digits * 10 + java.charAt(i) - '0';
    }
    for (; digits % 10 == 0; power++) {
      digits /= 10;
    }
    return decimal(digits, power, yaml, into, at);
  }

  /** Spells digits times a power of ten. It has no exponent from 0.001 to just under 1e15. */
  private static int decimal(long digits, int power, boolean yaml, byte[] into, int start) {
    int count = NumberOutput.outputLong(digits, into, start) - start;
    int exponent = count - 1 + power;
    boolean plain = exponent >= -3 && exponent < 15;
    if (plain && power >= 0) {
      Arrays.fill(into, start + count, start + count + power, (byte) '0');
      return start + count + power;
    } else if (plain && exponent < 0) {
      System.arraycopy(into, start, into, start + 1 - exponent, count);
      Arrays.fill(into, start, start + 1 - exponent, (byte) '0');
      into[start + 1] = '.';
      return start + 1 - exponent + count;
    }
    int whole = plain ? exponent + 1 : 1;
    int at = start + count;
    if (count > 1 || yaml) {
      into[at] = '0';
      int fraction = Math.max(1, count - whole);
      System.arraycopy(into, start + whole, into, start + whole + 1, fraction);
      into[start + whole] = '.';
      at = start + whole + 1 + fraction;
    }
    if (plain) {
      return at;
    }
    into[at++] = 'e';
    if (yaml && exponent > 0) {
      into[at++] = '+';
    }
    return NumberOutput.outputInt(exponent, into, at);
  }

  /** Any number as a string. A float that is not finite has Java's word. */
  public static String text(long bits, Kind kind) {
    boolean real = kind == Kind.FLOAT32 || kind == Kind.FLOAT64;
    if (real && !Double.isFinite(Numbers.real(bits, kind))) {
      return Double.toString(Numbers.real(bits, kind));
    }
    byte[] digits = new byte[ROOM];
    int end = real ? real(bits, kind, false, digits, 0) : integer(bits, kind, digits, 0);
    return new String(digits, 0, end, ISO_8859_1);
  }

  /** XML Schema's word for a float that is not finite. */
  public static String word(double value) {
    return Double.isNaN(value) ? "NaN" : value > 0 ? "INF" : "-INF";
  }

  private static String shortest(double value, Kind kind) {
    boolean single = kind == Kind.FLOAT32;
    String java =
        single ? NumberOutput.toString((float) value, true) : NumberOutput.toString(value, true);
    if (value < (single ? Float.MIN_NORMAL : Double.MIN_NORMAL) && java.indexOf('E') == 3) {
      // Java's form has two digits at least, which is one too many for the least subnormals.
      BigDecimal rounded = new BigDecimal(java).round(new MathContext(1));
      if ((single ? rounded.floatValue() : rounded.doubleValue()) == value) {
        return rounded.unscaledValue() + ".0E" + -rounded.scale();
      }
    }
    return java;
  }
}
