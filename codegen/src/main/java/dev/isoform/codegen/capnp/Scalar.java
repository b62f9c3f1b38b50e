package dev.isoform.codegen.capnp;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.isoform.codegen.source.JavaNames;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.layout.ElementSize;
import java.util.Locale;

/** How Java holds a value of the data section. An unsigned type has the bits of the signed one. */
enum Scalar {
  VOID,
  BOOLEAN,
  BYTE,
  SHORT,
  INT,
  LONG,
  FLOAT,
  DOUBLE;

  /** An enum is stored as a {@code short}. */
  static Scalar of(Type type) {
    if (type == Type.Primitive.FLOAT32 || type == Type.Primitive.FLOAT64) {
      return type == Type.Primitive.FLOAT32 ? FLOAT : DOUBLE;
    }
    return of(ElementSize.of(type));
  }

  static Scalar of(ElementSize size) {
    return switch (size) {
      case VOID -> VOID;
      case BIT -> BOOLEAN;
      case BYTE -> BYTE;
      case TWO_BYTES -> SHORT;
      case FOUR_BYTES -> INT;
      case EIGHT_BYTES -> LONG;
      case POINTER -> throw new IllegalArgumentException("a pointer is not a scalar");
    };
  }

  /** Its part in the library's names, like {@code _getIntField} and {@code PrimitiveList.Int}. */
  String word() {
    return JavaNames.capitalized(name().toLowerCase(Locale.ROOT));
  }

  TypeName type() {
    return switch (this) {
      case VOID -> Library.VOID;
      case BOOLEAN -> TypeName.BOOLEAN;
      case BYTE -> TypeName.BYTE;
      case SHORT -> TypeName.SHORT;
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case FLOAT -> TypeName.FLOAT;
      case DOUBLE -> TypeName.DOUBLE;
    };
  }

  /** The bits that stand for a value. */
  long bits(Value value) {
    if (value instanceof Value.Real real) {
      return this == FLOAT
          ? Float.floatToRawIntBits((float) real.value())
          : Double.doubleToRawLongBits(real.value());
    }
    if (value instanceof Value.Int integer) {
      return integer.value();
    }
    return value instanceof Value.Enumerant enumerant
        ? enumerant.ordinal()
        : value.equals(new Value.Bool(true)) ? 1 : 0;
  }

  /** The bits as a literal of this type; for a float, of the integer type that is as wide. */
  CodeBlock literal(long bits) {
    return switch (this) {
      case VOID -> CodeBlock.of("$T.VOID", Library.VOID);
      case BOOLEAN -> CodeBlock.of("$L", bits != 0);
      case BYTE -> CodeBlock.of("(byte) $L", (byte) bits);
      case SHORT -> CodeBlock.of("(short) $L", (short) bits);
      case INT, FLOAT -> CodeBlock.of("$L", (int) bits);
      case LONG, DOUBLE -> CodeBlock.of("$LL", bits);
    };
  }
}
