package dev.isoform.codegen.model;

import com.palantir.javapoet.CodeBlock;
import dev.isoform.codegen.source.JavaNames;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Values as Java source, which is ASCII and the same on every JDK. */
final class Literals {
  /** Well below the 65,535 bytes that a class file allows a constant. */
  private static final int PIECE = 16_000;

  private Literals() {}

  /** What a field holds in a new object; empty where Java's own default is right. */
  static CodeBlock initial(Property property) {
    TypePlan type = property.member.type;
    long bits = property.member.defaultBits;
    if (property.member.discriminant > 0 || type.reference != null) {
      return CodeBlock.of("");
    } else if (type.interned) {
      return CodeBlock.of("$S", "");
    } else if (bits == 0 && property.heldType().isPrimitive()) {
      return CodeBlock.of("");
    }
    return switch (type.kind) {
      case BOOL -> CodeBlock.of("$L", bits != 0);
      case INT8, INT16, INT32, UINT8, UINT16 -> CodeBlock.of("$L", type.kind.extend(bits));
      case INT64, UINT32 -> CodeBlock.of("$LL", bits);
      case UINT64 ->
          bits == 0
              ? CodeBlock.of("$T.ZERO", BigInteger.class)
              : CodeBlock.of("new $T($S)", BigInteger.class, Long.toUnsignedString(bits));
      case FLOAT32, FLOAT64 -> real(bits, type.kind == Kind.FLOAT32);
      case ENUM -> {
        List<String> names = type.enumeration().names;
        yield bits < names.size()
            ? CodeBlock.of("$T.$L", property.leaf, JavaNames.constant(names.get((int) bits)))
            : CodeBlock.of("");
      }
      case GROUP -> CodeBlock.of("new $T()", property.leaf);
      default -> CodeBlock.of("");
    };
  }

  private static CodeBlock real(long bits, boolean narrow) {
    double value = narrow ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    if (!Double.isFinite(value)) {
      return narrow
          ? CodeBlock.of("$T.intBitsToFloat(0x$L)", Float.class, Long.toHexString(bits))
          : CodeBlock.of("$T.longBitsToDouble(0x$LL)", Double.class, Long.toHexString(bits));
    }
    BigDecimal exact = new BigDecimal(Math.abs(value));
    for (int digits = 1; ; digits++) {
      BigDecimal near = exact.round(new MathContext(digits));
      String spelt = (Math.copySign(1, value) < 0 ? "-" : "") + near;
      if ((narrow ? Float.parseFloat(spelt) : Double.parseDouble(spelt)) == value) {
        return CodeBlock.of("$L$L", spelt, narrow ? "f" : "d");
      }
    }
  }

  /** Arguments that spell bytes: printable ASCII as it is, and {@code %XX} for all else. */
  static CodeBlock percent(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (byte b : bytes) {
      if (b >= ' ' && b <= '~' && b != '%') {
        text.append((char) b);
      } else {
        text.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return pieces(text.toString());
  }

  /** ASCII text of any length, as arguments to be joined. */
  static CodeBlock pieces(String text) {
    List<CodeBlock> pieces = new ArrayList<>();
    for (int at = 0; at == 0 || at < text.length(); at += PIECE) {
      pieces.add(CodeBlock.of("$S", text.substring(at, Math.min(text.length(), at + PIECE))));
    }
    return CodeBlock.join(pieces, ",$W");
  }
}
