package dev.isoform.core.assemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.ByteWords;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.units.Measurement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What the characters of a scalar, and of a reserved escape, mean for a type. */
public final class ScalarSpelling {

  private static final long TRUE = ByteWords.get("true\0\0\0\0".getBytes(UTF_8), 0);
  private static final long FALSE = ByteWords.get("false\0\0\0".getBytes(UTF_8), 0);

  private ScalarSpelling() {}

  /** The bits of a scalar that is not an index. */
  public static long bits(TypePlan type, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return bits(type, bytes, 0, bytes.length);
  }

  /** The bits of a scalar that is given as a Boolean, a Number or an enumerant's name. */
  public static long bits(TypePlan type, Object value, Supplier<Fault> wrongType) {
    Kind kind = type.kind;
    if (kind == Kind.BOOL && value instanceof Boolean bool) {
      return bool ? 1 : 0;
    } else if (kind == Kind.ENUM && value instanceof String name) {
      return bits(type, name);
    } else if (kind == Kind.BOOL || kind.bits == 0 || !(value instanceof Number number)) {
      throw wrongType.get();
    } else if (kind == Kind.FLOAT32 && value instanceof Float single) {
      return Float.floatToRawIntBits(single) & kind.mask();
    } else if (kind == Kind.FLOAT32 || kind == Kind.FLOAT64) {
      boolean overflows =
          Double.isFinite(number.doubleValue()) && Float.isInfinite(number.floatValue());
      return kind == Kind.FLOAT32 && overflows
          ? bits(type, value.toString())
          : Numbers.bits(number.doubleValue(), kind);
    }
    return Numbers.integer(value.toString(), kind == Kind.ENUM ? Kind.UINT16 : kind);
  }

  /** The same from UTF-8. */
  static long bits(TypePlan type, byte[] bytes, int offset, int length) {
    Kind kind = type.kind;
    if (kind.signed() || kind.unsigned()) {
      return Numbers.integer(bytes, offset, length, kind);
    } else if (kind == Kind.FLOAT32 || kind == Kind.FLOAT64) {
      return Numbers.real(bytes, offset, length, kind);
    }
    int known =
        kind == Kind.ENUM
            ? type.enumeration().ordinal(bytes, offset, length)
            : kind == Kind.BOOL ? bool(bytes, offset, length) : -1;
    return known >= 0 ? known : word(type, new String(bytes, offset, length, UTF_8).strip());
  }

  /** 1 for {@code true} and 0 for {@code false}; else -1. */
  static int bool(byte[] bytes, int offset, int length) {
    long word =
        offset > bytes.length - 8 ? 0 : ByteWords.get(bytes, offset) & ByteWords.mask(length);
    return word == TRUE && length == 4 ? 1 : word == FALSE && length == 5 ? 0 : -1;
  }

  private static long word(TypePlan type, String word) {
    Kind kind = type.kind;
    if (kind == Kind.ENUM) {
      int ordinal = type.enumeration().ordinal(word);
      if (ordinal < 0) {
        throw Problem.UNKNOWN_ENUMERANT.unknown(word, type, type.enumeration().names);
      }
      return ordinal;
    } else if (kind != Kind.BOOL) {
      throw Problem.WRONG_TYPE.fault(Problem.quote(word), type);
    }
    return switch (word) {
      case "true", "True", "TRUE" -> 1;
      case "false", "False", "FALSE" -> 0;
      default -> throw Problem.WRONG_TYPE.fault(Problem.quote(word), "true or false");
    };
  }

  /** Pushes a quantity as the struct that it is. */
  public static void quantity(Measurement quantity, Assembler assembler) {
    FieldPlan[] members = assembler.type().struct().fields;
    assembler.beginStruct();
    assembler.select(members[0]);
    assembler.bits(Double.doubleToLongBits(quantity.value()));
    if (!quantity.unit().isEmpty()) {
      assembler.select(members[1]);
      assembler.spelling(quantity.unit());
    }
    assembler.select(members[2]);
    assembler.bits(Double.doubleToLongBits(quantity.uncertainty()));
    assembler.end();
  }

  /** The parts of the escape for a value that {@link Presenter} last looked at, by name. */
  public static Map<String, String> escape(
      ValueKind valueKind, Presenter presenter, Cursor parent, int slot) {
    Map<String, String> parts = new LinkedHashMap<>();
    switch (valueKind) {
      case NAN -> parts.put("nan", "0x" + Long.toHexString(presenter.bits));
      case UNKNOWN_ENUMERANT -> parts.put("enumerant", Long.toString(presenter.bits));
      case INDEX, REPEAT -> parts.put("index", Long.toUnsignedString(presenter.bits));
      case OPAQUE -> parts.put("opaque", Escapes.base64(parent.opaque(slot)));
      default -> {}
    }
    if (valueKind == ValueKind.TEXT || valueKind == ValueKind.REPEAT) {
      parts.put("text", Escapes.percent(presenter.text));
    }
    return parts;
  }

  /** Pushes the value that an {@link #escape} stands for. */
  public static void unescape(Map<String, String> parts, Assembler assembler) {
    TypePlan type = assembler.type();
    Kind kind = type.kind;
    String name = parts.size() == 1 ? parts.keySet().iterator().next() : "";
    String value = parts.getOrDefault(name, "");
    String index = parts.get("index");
    String text = parts.get("text");
    if (type.interned && parts.size() == 2 && index != null && text != null) {
      assembler.repeat(Numbers.integer(index, kind), Escapes.fromPercent(text));
    } else if (name.equals("text") && (type.interned || kind == Kind.TEXT)) {
      assembler.bytes(Escapes.fromPercent(value));
    } else if (name.equals("index") && kind.unsigned()) {
      assembler.bits(Numbers.integer(value, kind));
    } else if (name.equals("enumerant") && kind == Kind.ENUM) {
      assembler.bits(Numbers.integer(value, Kind.UINT16));
    } else if (name.equals("opaque") && kind.pointer()) {
      assembler.opaque(Escapes.fromBase64(value));
    } else if (name.equals("nan") && (kind == Kind.FLOAT32 || kind == Kind.FLOAT64)) {
      long bits = Numbers.integer(value, kind == Kind.FLOAT32 ? Kind.UINT32 : Kind.UINT64);
      if (!Double.isNaN(Numbers.real(bits, kind))) {
        throw Problem.BAD_ESCAPE.fault(value + " is not a NaN");
      }
      assembler.bits(bits);
    } else {
      throw Problem.BAD_ESCAPE.fault(
          Problem.quote(String.join(" with ", parts.keySet())) + " cannot stand for " + type);
    }
  }
}
