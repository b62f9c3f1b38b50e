package dev.isoform.core.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.isoform.core.plan.Kind;
import java.math.BigDecimal;
import java.math.MathContext;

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
    double value = Numbers.real(bits, kind);
    String java = shortest(Math.abs(value), kind);
    int at = from;
    if (bits >>> (kind.bits - 1) != 0) {
      into[at++] = '-';
    }
    int mark = java.indexOf('E');
    if (mark < 0) {
      // Minus zero keeps its point, or parsers that tell integers from floats lose the sign.
      boolean whole = java.endsWith(".0") && !(value == 0 && at > from);
      return copy(java, 0, java.length() - (whole ? 2 : 0), into, at);
    }
    // No more is asked of a negative exponent than that it is one.
    int exponent =
        java.charAt(mark + 1) == '-' ? -1 : Integer.parseInt(java, mark + 1, java.length(), 10);
    int end = mark == 3 && java.charAt(2) == '0' ? 1 : mark;
    if (exponent > 0 && exponent < 15) {
      into[at++] = (byte) java.charAt(0);
      for (int i = 2; i < Math.max(end, exponent + 2); i++) {
        if (i == exponent + 2) {
          into[at++] = '.';
        }
        into[at++] = (byte) (i < end ? java.charAt(i) : '0');
      }
      return at;
    }
    at = copy(java, 0, yaml ? mark : end, into, at);
    into[at++] = 'e';
    if (yaml && exponent > 0) {
      into[at++] = '+';
    }
    return copy(java, mark + 1, java.length(), into, at);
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

  private static int copy(String text, int start, int end, byte[] into, int from) {
    int at = from;
    for (int i = start; i < end; i++) {
      into[at++] = (byte) text.charAt(i);
    }
    return at;
  }
}
