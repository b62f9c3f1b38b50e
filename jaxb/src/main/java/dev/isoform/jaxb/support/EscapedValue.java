package dev.isoform.jaxb.support;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A value that plain XML cannot say: an {@code iso:field}, or the attributes of an item. */
@XmlAccessorType(XmlAccessType.NONE)
@XmlType(name = "iso.Escape")
public final class EscapedValue {
  private static final long FLOAT_NAN = 0x7fc00000L;
  private static final long DOUBLE_NAN = 0x7ff8000000000000L;

  @XmlAttribute @Nullable String name;
  @XmlAnyAttribute private @Nullable Map<QName, String> attributes;

  EscapedValue() {}

  EscapedValue(String name, Map<String, String> parts) {
    this.name = name;
    attributes = attributes(parts, "");
  }

  Map<String, String> parts() {
    return parts(attributes, "");
  }

  /** The attributes of one namespace, by local name. */
  static Map<String, String> parts(@Nullable Map<QName, String> attributes, String namespace) {
    if (attributes == null) {
      return Map.of();
    }
    Map<String, String> parts = new TreeMap<>();
    attributes.forEach(
        (key, value) -> {
          if (key.getNamespaceURI().equals(namespace)) {
            parts.put(key.getLocalPart(), value);
          }
        });
    return parts;
  }

  static Map<QName, String> attributes(Map<String, String> parts, String namespace) {
    Map<QName, String> attributes = new LinkedHashMap<>();
    parts.forEach((key, value) -> attributes.put(new QName(namespace, key), value));
    return attributes;
  }

  /** The value that an escape stands for, inside so many lists; null where Java has none. */
  static @Nullable Object value(FieldMapping mapping, int lists, Map<String, String> parts) {
    try {
      ValueKind kind = lists == 0 ? mapping.kind : ValueKind.STRUCT;
      if (parts.containsKey("text") && (kind == ValueKind.TEXT || kind == ValueKind.INTERNED)) {
        return PercentText.fromPercent(parts.get("text"));
      } else if (parts.containsKey("nan") && kind == ValueKind.FLOAT32) {
        return Float.intBitsToFloat((int) bits(parts.get("nan")));
      } else if (parts.containsKey("nan") && kind == ValueKind.FLOAT64) {
        return Double.longBitsToDouble(bits(parts.get("nan")));
      } else if (parts.containsKey("opaque") && kind == ValueKind.ANY) {
        return Base64.getDecoder().decode(parts.get("opaque").replaceAll("\\s+", ""));
      } else if (parts.containsKey("null") ? !kind.word() : kept(mapping, lists, parts) != null) {
        return null;
      }
    } catch (IllegalArgumentException misspelt) {
      throw mapping.invalid(parts.toString(), "a well-formed escape");
    }
    throw mapping.invalid(parts.toString(), "an escape that suits the field");
  }

  private static long bits(String hex) {
    return Long.parseUnsignedLong(hex.replaceFirst("^0x", ""), 16);
  }

  /** The escape, if its {@link #value} alone would not give it again; else null. */
  static @Nullable Map<String, String> kept(
      FieldMapping mapping, int lists, Map<String, String> parts) {
    boolean needed =
        switch (lists == 0 ? mapping.kind : ValueKind.STRUCT) {
          case INTERNED, REFERENCE -> parts.containsKey("index");
          case ENUM -> parts.containsKey("enumerant");
          case STRUCT, TEXT, DATA -> parts.containsKey("opaque");
          default -> false;
        };
    return needed ? parts : null;
  }

  /** The escape that a value inside so many lists needs; null where it needs none. */
  static @Nullable Map<String, String> of(FieldMapping mapping, int lists, @Nullable Object value) {
    if (value == null) {
      return ofNull(mapping, lists == 0 ? mapping.kind : ValueKind.STRUCT);
    } else if (value instanceof String text && !PercentText.fitsElement(text)) {
      return Map.of("text", PercentText.toPercent(mapping, text));
    } else if (value instanceof Float real && real.isNaN()) {
      return nan(Integer.toUnsignedLong(Float.floatToRawIntBits(real)), FLOAT_NAN);
    } else if (value instanceof Double real && real.isNaN()) {
      return nan(Double.doubleToRawLongBits(real), DOUBLE_NAN);
    } else if (value instanceof byte[] message && mapping.kind == ValueKind.ANY) {
      return Map.of("opaque", Base64.getEncoder().encodeToString(message));
    }
    return null;
  }

  private static @Nullable Map<String, String> ofNull(FieldMapping mapping, ValueKind kind) {
    if (kind == ValueKind.REFERENCE) {
      return Map.of("index", "0");
    } else if (kind.word()) {
      throw mapping.invalid("null", "a value of " + mapping.type.getSimpleName());
    }
    return kind == ValueKind.VOID ? null : Map.of("null", "true");
  }

  private static @Nullable Map<String, String> nan(long bits, long usual) {
    return bits == usual ? null : Map.of("nan", "0x" + Long.toHexString(bits));
  }
}
