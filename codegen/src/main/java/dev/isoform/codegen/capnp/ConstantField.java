package dev.isoform.codegen.capnp;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.isoform.codegen.source.JavaNames;
import dev.isoform.schema.ConstDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.layout.ElementSize;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A constant, as a static field. */
final class ConstantField {
  private ConstantField() {}

  static FieldSpec.Builder of(TypeName type, String name, CodeBlock value) {
    return FieldSpec.builder(type, name, PUBLIC, STATIC, FINAL).initializer(value);
  }

  static FieldSpec.Builder of(Unit unit, ConstDecl constant) {
    String name = unit.names().constant(constant);
    Type type = constant.type();
    Value value = constant.value();
    if (ElementSize.of(type) == ElementSize.POINTER) {
      PointerTypes types = new PointerTypes(unit, List.of());
      CodeBlock pointer = unit.tables().value(type, value);
      CodeBlock read = CodeBlock.of("$L.getAs($L)", pointer, types.factory(type));
      return of(types.of(type, Side.READER), name, read);
    }
    if (type instanceof Type.EnumRef ref && value instanceof Value.Enumerant enumerant) {
      ClassName holder = unit.classOf(ref.id());
      String member = JavaNames.constant(enumerant.name());
      return of(holder, name, CodeBlock.of("$L.$L", unit.qualifier(holder), member));
    }
    Scalar scalar = Scalar.of(type);
    CodeBlock literal =
        value instanceof Value.Real real
            ? real(scalar, real.value())
            : scalar.literal(scalar.bits(value));
    return of(scalar.type(), name, literal);
  }

  private static CodeBlock real(Scalar scalar, double value) {
    if (!Double.isFinite(value)) {
      String infinity = value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
      return CodeBlock.of("$T.$L", scalar.type().box(), Double.isNaN(value) ? "NaN" : infinity);
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    boolean single = scalar == Scalar.FLOAT;
    return CodeBlock.of("$L$L$L", sign, digits(Math.abs(value), single), single ? "f" : "d");
  }

  /** The digits of {@code Double.toString} differ between JDKs, and generated source must not. */
  private static String digits(double value, boolean single) {
    for (int precision = 6; ; precision++) {
      String text = new BigDecimal(value).round(new MathContext(precision)).toString();
      if ((single ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
        return text;
      }
    }
  }
}
