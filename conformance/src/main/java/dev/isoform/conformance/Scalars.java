package dev.isoform.conformance;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Random numbers, text and data as XML content, with a leaning to the edges of each type. */
final class Scalars {
  private static final List<String> WORDS =
      List.of(
          "",
          "a",
          "clock",
          "top/q[3]",
          "two words",
          " padded ",
          "007",
          "true",
          "null",
          "no",
          "1e3",
          "# a: b",
          "&lt;&amp;&gt;\"'\\",
          "line\nfeed",
          "tab\t&#13;",
          "caf\u00e9",
          "\u65e5\u672c",
          "\ud83d\ude00");
  private static final List<String> SPECIAL_FLOATS = List.of("-0", "0.1", "INF", "-INF", "NaN");

  private final Random random;

  Scalars(Random random) {
    this.random = random;
  }

  String next(TypePlan type) {
    if (type.interned) {
      // Few enough for the narrowest index, and so that strings recur.
      return any(WORDS);
    }
    return switch (type.kind) {
      case VOID -> "";
      case BOOL -> Boolean.toString(random.nextBoolean());
      case ENUM -> any(type.enumeration().names);
      case TEXT -> any(WORDS) + (random.nextBoolean() ? "" : any(WORDS));
      case DATA -> data();
      case FLOAT32 -> real(Float.intBitsToFloat(random.nextInt()));
      case FLOAT64 -> real(Double.longBitsToDouble(random.nextLong()));
      default -> integer(type.kind);
    };
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String data() {
    byte[] bytes = new byte[random.nextInt(12)];
    random.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  private String real(double anyBits) {
    int choice = random.nextInt(4);
    if (choice == 0 || !Double.isFinite(anyBits)) {
      return any(SPECIAL_FLOATS);
    }
    return choice == 1
        ? Double.toString(anyBits)
        : BigDecimal.valueOf(random.nextInt(2_000_000) - 1_000_000, 3).toString();
  }

  private String integer(Kind kind) {
    long top = 1L << (kind.bits - 1);
    long[] choices = {-1, top, top - 1, random.nextInt(100), random.nextLong(), random.nextLong()};
    long bits = choices[random.nextInt(choices.length)] & kind.mask();
    return kind.signed() ? Long.toString(kind.extend(bits)) : Long.toUnsignedString(bits);
  }
}
