package dev.isoform.schema.compiled;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import dev.isoform.schema.layout.ElementSize;
import dev.isoform.schema.link.Brands;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Spells defaults, constants and the values of annotations. A null result means that the language
 * has no literal for the value, as for an {@code AnyPointer}. A struct that holds such a value
 * becomes an embedded file.
 */
final class ValuePrinter {
  private final NodeTree tree;
  private final Map<String, byte[]> sources;
  private final Budget budget;

  ValuePrinter(NodeTree tree, Map<String, byte[]> sources, Budget budget) {
    this.tree = tree;
    this.sources = sources;
    this.budget = budget;
  }

  @Nullable String literal(Type type, Node.Literal value) {
    WireObject pointer = value.pointer();
    if (Request.valueMember(type) != value.member() && value.bits() != 0) {
      throw new InvalidRequest("a value of another type", "one of the declared type");
    } else if (ElementSize.of(type) != ElementSize.POINTER) {
      return scalar(type, value.bits());
    } else if (pointer != null) {
      return pointer(type, pointer, 0);
    }
    return type instanceof Type.Primitive
        ? "\"\""
        : type instanceof Type.ListOf ? "[]" : type instanceof Type.StructRef ? "()" : null;
  }

  private @Nullable String scalar(Type type, long bits) {
    if (type instanceof Type.EnumRef ref) {
      List<Node.Member> enumerants = tree.get(ref.id(), Node.Kind.ENUM).enumerants;
      return bits < enumerants.size() ? enumerants.get((int) bits).name() : null;
    }
    int unused = Long.SIZE - ElementSize.of(type).bits();
    return switch ((Type.Primitive) type) {
      case VOID -> "void";
      case BOOL -> String.valueOf(bits != 0);
      case INT8, INT16, INT32, INT64 -> Long.toString(bits << unused >> unused);
      case FLOAT32 -> {
        float value = Float.intBitsToFloat((int) bits);
        yield Float.floatToIntBits(value) == (int) bits ? real(value) : null;
      }
      case FLOAT64 -> {
        double value = Double.longBitsToDouble(bits);
        yield Double.doubleToLongBits(value) == bits ? real(value) : null;
      }
      default -> Long.toUnsignedString(bits);
    };
  }

  private static String real(double value) {
    return Double.toString(value).replace("NaN", "nan").replace("Infinity", "inf");
  }

  private @Nullable String pointer(Type type, WireObject value, int depth) {
    InvalidRequest.checkDepth(depth);
    if (type == Type.Primitive.TEXT) {
      return quote(value.textBytes());
    } else if (type == Type.Primitive.DATA) {
      return value.count() == 0 ? "\"\"" : "0x\"" + HexFormat.of().formatHex(value.data()) + "\"";
    } else if (type instanceof Type.ListOf list) {
      return list(list.element(), value, depth);
    }
    return type instanceof Type.StructRef struct ? struct(struct, value.asStruct(), depth) : null;
  }

  private @Nullable String list(Type type, WireObject list, int depth) {
    ElementSize size = ElementSize.of(type);
    boolean structs = type instanceof Type.StructRef;
    if (list.length() > 0
        && !structs
        && list.kind() != size.ordinal()
        && list.kind() != WireObject.COMPOSITE) {
      throw list.misplaced("elements of the declared type");
    }
    StringJoiner items = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < list.length(); i++) {
      WireObject element = list.element(i);
      String item =
          size == ElementSize.POINTER
              ? pointer(type, structs ? element : element.pointer(0), depth + 1)
              : scalar(type, element.bits(size.bits(), 0));
      if (item == null) {
        return null;
      }
      budget.spend(item.length());
      items.add(item);
    }
    return items.toString();
  }

  private @Nullable String struct(Type.StructRef type, WireObject value, int depth) {
    Node struct = tree.get(type.id(), Node.Kind.STRUCT);
    boolean larger = value.dataBits() > struct.dataWords * 64 || value.pointers() > struct.pointers;
    String fields = larger ? null : fields(struct, type.brand(), value, depth);
    // The element of a list of numbers is no whole word, and cannot be copied as a struct.
    if (fields != null || value.dataBits() % 64 != 0) {
      return fields;
    }
    String name = "isoform-compiled/value" + sources.size() + ".bin";
    sources.put(name, MessageCopy.of(value));
    return "embed \"/" + name + "\"";
  }

  /** The fields that are not at their defaults, and the member of the union that is set. */
  private @Nullable String fields(Node struct, Brand brand, WireObject value, int depth) {
    InvalidRequest.checkDepth(depth);
    budget.spend(struct.fields.size());
    StringJoiner fields = new StringJoiner(", ", "(", ")");
    long set = value.bits(16, struct.discriminantOffset);
    for (Node.Slot field : struct.fields) {
      if (field.discriminant() >= 0 && field.discriminant() != set) {
        continue;
      }
      String text = field(field, brand, value, depth);
      if (text == null) {
        return null;
      } else if (!text.isEmpty()) {
        budget.spend(field.member().name().length() + (long) text.length());
        fields.add(field.member().name() + " = " + text);
      }
    }
    return fields.toString();
  }

  /** Empty where the field can be left out. */
  private @Nullable String field(Node.Slot field, Brand brand, WireObject value, int depth) {
    boolean needed = field.discriminant() > 0;
    if (field.group()) {
      String group =
          fields(tree.get(Brands.id(field.type()), Node.Kind.STRUCT), brand, value, depth + 1);
      return !needed && "()".equals(group) ? "" : group;
    }
    Type type = Brands.bind(field.type(), brand);
    ElementSize size = ElementSize.of(field.type());
    if (size != ElementSize.POINTER) {
      long stored = value.bits(size.bits(), field.offset());
      return stored == 0 && field.discriminant() < 0
          ? ""
          : scalar(type, stored ^ field.defaultValue().bits());
    }
    WireObject target = value.pointer(field.offset());
    if (Brands.tooLarge(type)) {
      return null;
    }
    return !target.isNull() ? pointer(type, target, depth + 1) : needed ? null : "";
  }

  /** A string literal, in ASCII. */
  static String quote(byte[] bytes) {
    StringBuilder out = new StringBuilder("\"");
    for (byte b : bytes) {
      if (b < ' ' || b == 0x7f) {
        out.append("\\x").append(HexFormat.of().toHexDigits(b));
      } else {
        out.append(b == '"' || b == '\\' ? "\\" : "").append((char) b);
      }
    }
    return out.append('"').toString();
  }
}
