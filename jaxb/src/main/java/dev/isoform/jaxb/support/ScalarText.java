package dev.isoform.jaxb.support;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Simple values as the text of attributes and elements. */
final class ScalarText {
  private ScalarText() {}

  /** A reference gives its label, which {@link ReferenceLinker} later replaces. */
  static Object parse(FieldMapping mapping, String text) {
    if (mapping.kind == ValueKind.TEXT || mapping.kind == ValueKind.INTERNED) {
      return text;
    }
    String word = text.strip();
    Object value;
    try {
      value =
          switch (mapping.kind) {
            case BOOL -> bool(word);
            case INT8 -> Byte.valueOf(word);
            case INT16 -> Short.valueOf(word);
            case INT32, UINT8, UINT16 -> Integer.valueOf(word);
            case INT64, UINT32 -> Long.valueOf(word);
            case UINT64 -> new BigInteger(word);
            case FLOAT32 -> Float.valueOf(word.replace("INF", "Infinity"));
            case FLOAT64 -> Double.valueOf(word.replace("INF", "Infinity"));
            case ENUM -> mapping.enumerants.get(word);
            case REFERENCE -> word;
            case DATA -> HexFormat.of().parseHex(word.replaceAll("\\s+", ""));
            default -> null;
          };
    } catch (IllegalArgumentException misspelt) {
      value = null;
    }
    if (value == null) {
      throw mapping.invalid('"' + word + '"', "a value of " + mapping.type.getSimpleName());
    }
    checkRange(mapping, value);
    return value;
  }

  private static @Nullable Boolean bool(String word) {
    return switch (word) {
      case "true", "1" -> Boolean.TRUE;
      case "false", "0" -> Boolean.FALSE;
      default -> null;
    };
  }

  /** Spells a value that needs no escape. */
  static String print(FieldMapping mapping, Object value) {
    checkRange(mapping, value);
    return switch (mapping.kind) {
      case FLOAT32, FLOAT64 -> value.toString().replace("Infinity", "INF");
      case ENUM -> requireNonNull(mapping.enumerantNames.get(value));
      case REFERENCE -> String.valueOf(value instanceof ModelStruct entry ? entry.label() : value);
      case DATA -> HexFormat.of().formatHex((byte[]) value);
      default -> value.toString();
    };
  }

  /** What leaving out the value of a boxed element means. */
  static @Nullable Object zero(FieldMapping mapping) {
    return switch (mapping.kind) {
      case INTERNED -> "";
      case ENUM -> mapping.enumerants.isEmpty() ? null : mapping.type.getEnumConstants()[0];
      case REFERENCE -> null;
      default -> mapping.kind.word() ? parse(mapping, "0") : null;
    };
  }

  /** Java has no unsigned types, so those values are held in wider ones. */
  static void checkRange(FieldMapping mapping, @Nullable Object value) {
    int bits =
        switch (mapping.kind) {
          case UINT8 -> 8;
          case UINT16 -> 16;
          case UINT32 -> 32;
          case UINT64 -> 64;
          default -> 0;
        };
    boolean fits =
        value instanceof BigInteger big
            ? big.signum() >= 0 && big.bitLength() <= bits
            : bits == 0 || (value instanceof Number number && number.longValue() >>> bits == 0);
    if (!fits) {
      BigInteger most = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      throw mapping.invalid(String.valueOf(value), "a number from 0 to " + most);
    }
  }
}
