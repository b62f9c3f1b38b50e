package dev.isoform.ops.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.Utf8;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Prints a value that is no message, and so has no codec, as {@code capnp eval} does. */
final class BareText {
  /** The longest item, and the longest fields of a struct in all, that share one line. */
  private static final int INLINE_ITEM = 24;

  private static final int INLINE_FIELDS = 64;

  private static final String ESCAPED = "\007\b\f\n\r\t\013'\"\\";
  private static final String ESCAPES = "abfnrtv'\"\\";

  private BareText() {}

  /** The cursor is of a raw plan, and is not the root. */
  static String of(Cursor value) {
    return value(requireNonNull(value.parent), value.slot, 1, false);
  }

  private static String value(Cursor parent, int slot, int level, boolean afterName) {
    TypePlan type = parent.type(slot);
    if (type.kind == Kind.STRUCT && type.struct().declaration == null) {
      return value(parent.child(slot), 0, level, afterName);
    }
    return switch (type.kind) {
      case VOID -> "void";
      case ANY -> "<opaque pointer>";
      case TEXT, DATA ->
          quoted(Objects.requireNonNullElse(parent.read(slot), new byte[0]), type.kind);
      case LIST -> list(parent.at(slot), level, afterName);
      case STRUCT, GROUP -> fields(parent.at(slot), level, afterName);
      default -> scalar(type, parent.scalar(slot));
    };
  }

  private static String list(Cursor list, int level, boolean afterName) {
    List<String> items = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      items.add(value(list, i, level + 1, false));
    }
    return "[" + join(items, Long.MAX_VALUE, level, afterName) + "]";
  }

  private static String fields(Cursor struct, int level, boolean afterName) {
    List<String> items = new ArrayList<>();
    for (FieldPlan field : struct.plan().fields) {
      if (struct.has(field.index)
          && (field.discriminant > 0
              || !field.type.kind.pointer()
              || struct.present(field.index))) {
        items.add(field.name + " = " + value(struct, field.index, level + 1, true));
      }
    }
    return "(" + join(items, INLINE_FIELDS, level, afterName) + ")";
  }

  private static String join(List<String> items, long room, int level, boolean afterName) {
    long total = 0;
    boolean inline = true;
    for (String item : items) {
      int size = item.getBytes(UTF_8).length;
      total += size;
      inline &= size <= INLINE_ITEM && item.indexOf('\n') < 0;
    }
    if (inline && total <= room) {
      return String.join(", ", items);
    }
    String newLine = "\n" + "  ".repeat(level);
    return (afterName ? newLine : " ") + String.join("," + newLine, items) + " ";
  }

  private static String quoted(byte[] bytes, Kind kind) {
    StringBuilder out = new StringBuilder("\"");
    for (int at = 0; at < bytes.length; ) {
      int c = kind == Kind.TEXT ? Utf8.decode(bytes, at, bytes.length) : bytes[at];
      if (ESCAPED.indexOf(c) >= 0) {
        out.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
      } else if (c < ' ' || c == 0x7f) {
        out.append("\\%03o".formatted(bytes[at] & 0xff));
      } else {
        out.appendCodePoint(c);
      }
      at += c < 0 ? 1 : Utf8.length(c);
    }
    return out.append('"').toString();
  }

  private static String scalar(TypePlan type, long bits) {
    Kind kind = type.kind;
    if (kind == Kind.ENUM) {
      List<String> names = type.enumeration().names;
      return bits < names.size() ? names.get((int) bits) : "(" + bits + ")";
    } else if (kind == Kind.BOOL) {
      return Boolean.toString(bits != 0);
    } else if (kind == Kind.FLOAT32 || kind == Kind.FLOAT64) {
      return real(Numbers.real(bits, kind), kind == Kind.FLOAT32);
    }
    return kind.signed() ? Long.toString(kind.extend(bits)) : Long.toUnsignedString(bits);
  }

  /** C's {@code %g}, with the tool's digits. Where its eight would change a Float32, nine. */
  private static String real(double value, boolean single) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    } else if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    }
    String text = "";
    for (int digits : single ? List.of(6, 8, 9) : List.of(15, 17)) {
      text = rounded(value, digits);
      if ((single ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
        break;
      }
    }
    return text;
  }

  private static String rounded(double value, int digits) {
    BigDecimal number =
        new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    if (exponent >= -4 && exponent < digits) {
      return number.toPlainString();
    }
    return number.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e-" : "e")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }
}
