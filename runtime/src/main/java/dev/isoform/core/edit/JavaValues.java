package dev.isoform.core.edit;

import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.TextTraits;
import dev.isoform.core.text.Utf8;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Converts between the values in a {@link Node} and the Java objects that programs use. */
final class JavaValues {
  private JavaValues() {}

  static @Nullable Object concept(TypePlan type, @Nullable Object value) {
    if (value instanceof Long bits) {
      return scalar(type, bits);
    } else if (value instanceof Node.SharedBytes shared) {
      return shared.bytes();
    } else if (value instanceof IndexValue index) {
      return index.entry != null
          ? index.entry
          : index.text != null ? text(index.text) : (Object) index.number;
    } else if (value instanceof byte[] bytes) {
      return type.kind == Kind.TEXT ? text(bytes) : bytes;
    }
    return value instanceof Node.Opaque opaque
        ? opaque.bytes
        : value instanceof Node ? value : null;
  }

  /** A string or, where they are not UTF-8, the bytes. */
  static Object text(byte[] bytes) {
    Bytes text = new Bytes();
    text.point(bytes);
    return (TextTraits.of(text) & TextTraits.INVALID) == 0 ? text.toString() : bytes;
  }

  static Object scalar(TypePlan type, long bits) {
    return switch (type.indexed() ? Kind.INT64 : type.kind) {
      case BOOL -> bits != 0;
      case FLOAT32 -> Float.valueOf(Float.intBitsToFloat((int) bits));
      case FLOAT64 -> Double.valueOf(Double.longBitsToDouble(bits));
      case UINT64 -> new BigInteger(Long.toUnsignedString(bits));
      case ENUM ->
          bits < type.enumeration().names.size()
              ? type.enumeration().names.get((int) bits)
              : Long.valueOf(bits);
      default -> Long.valueOf(type.kind.extend(bits));
    };
  }

  /** The value as a node holds it. One that does not fit is a fault. */
  static Object checked(TypePlan type, Object given, Handles handles) {
    Object value = handles.unwrap(given);
    Kind kind = type.kind;
    if ((type.isText() && value instanceof String)
        || ((type.isText() || kind == Kind.DATA || kind == Kind.ANY) && value instanceof byte[])) {
      if (value instanceof byte[] array) {
        return shared(type, array.clone(), -1);
      }
      byte[] bytes = Utf8.encode((String) value);
      return type.interned ? IndexValue.of(bytes) : bytes;
    } else if (type.reference != null && type.reference.toText()) {
      return value instanceof String text
          ? IndexValue.of(Utf8.encode(text))
          : IndexValue.of(ScalarSpelling.bits(type, value, () -> wrong(type, value)));
    } else if (type.reference != null && value instanceof StructNode entry) {
      return IndexValue.of(entry);
    } else if (kind.bits > 0 && !type.indexed()) {
      return ScalarSpelling.bits(type, value, () -> wrong(type, value));
    } else if (kind == Kind.LIST && value instanceof Iterable<?> elements) {
      ListNode list = new ListNode(type, null);
      for (Object element : elements) {
        list.insert(list.size(), element(type.element(), element, handles));
      }
      return list;
    } else if (type.hasFields()
        && value instanceof StructNode struct
        && fits(struct.plan, type.struct())) {
      return value;
    }
    throw wrong(type, value);
  }

  /**
   * An array as a node holds it, so that a program gets that same array back.
   *
   * @param index where an interned string is in its table, or -1
   */
  static Object shared(TypePlan type, byte[] bytes, long index) {
    if (type.interned) {
      IndexValue string = IndexValue.of(bytes);
      string.number = index;
      return new Node.SharedBytes(bytes, string);
    }
    return switch (type.kind) {
      case TEXT -> new Node.SharedBytes(bytes, bytes);
      case DATA -> bytes;
      default -> new Node.Opaque(bytes);
    };
  }

  static Object element(TypePlan type, @Nullable Object value, Handles handles) {
    if (value == null && (type.kind.bits > 0 || type.kind == Kind.STRUCT)) {
      throw Problem.WRONG_TYPE.fault("null", type);
    }
    return value == null ? Node.NULL : checked(type, value, handles);
  }

  static String className(Object value) {
    return value instanceof ListView
        ? "List"
        : value instanceof StructNode ? "Struct" : value.getClass().getSimpleName();
  }

  /**
   * A struct of another document fits if it is of the same declaration, and that is not generic.
   */
  @SuppressWarnings("ReferenceEquality") // Plans and declarations are each one object.
  private static boolean fits(StructPlan found, StructPlan wanted) {
    return found == wanted
        || (found.declaration != null
            && found.declaration == wanted.declaration
            && !found.declaration.generic());
  }

  private static Fault wrong(TypePlan type, Object value) {
    Reference reference = type.reference;
    return Problem.WRONG_TYPE.fault(
        "a " + (value instanceof StructNode ? value : className(value)),
        reference == null || reference.toText()
            ? type
            : "a Struct that is an entry of " + reference.path());
  }
}
