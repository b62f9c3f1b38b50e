package dev.isoform.ops.migrate;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.units.Measurement;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * A number or quantity whose type or unit changes.
 *
 * @param from the unit of a value that states none; empty for none
 * @param to the new unit; empty to keep it
 * @param rounds whether the step drops precision, where an inexact value is otherwise refused
 */
record NumericConversion(
    String field, TypePlan old, TypePlan type, String from, String to, boolean rounds)
    implements ValueConversion {
  static boolean isQuantity(TypePlan type) {
    return type.kind == Kind.STRUCT && type.struct().quantity;
  }

  static boolean fits(TypePlan type) {
    return isQuantity(type) || isWhole(type.kind) || isReal(type.kind);
  }

  /** Whether the new type holds every old value, as nearly as a change of unit allows. */
  boolean lossless() {
    Kind before = old.kind;
    Kind after = isQuantity(type) ? Kind.FLOAT64 : type.kind;
    if (isQuantity(old)) {
      return isQuantity(type);
    } else if (isReal(after)) {
      return isReal(before) ? after.bits >= before.bits : after.bits > before.bits;
    }
    return to.isEmpty()
        && isWhole(before)
        && after.bits > before.bits
        && (after.signed() || before.unsigned());
  }

  void number(long bits, Assembler assembler) {
    if (!isWhole(old.kind)) {
      quantity(new Measurement(Numbers.real(bits, old.kind), from, 0), assembler);
      return;
    }
    BigDecimal value =
        old.kind == Kind.UINT64
            ? new BigDecimal(Long.toUnsignedString(bits))
            : BigDecimal.valueOf(old.kind.extend(bits));
    if (to.isEmpty() && isWhole(type.kind)) {
      assembler.bits(whole(value, value));
    } else {
      require(new BigDecimal(value.doubleValue()).compareTo(value) == 0 || rounds, value);
      quantity(new Measurement(value.doubleValue(), from, 0), assembler);
    }
  }

  void quantity(Measurement given, Assembler assembler) {
    Measurement quantity =
        given.unit().isEmpty() ? new Measurement(given.value(), from, given.uncertainty()) : given;
    try {
      quantity = to.isEmpty() ? quantity : quantity.to(to);
    } catch (IllegalArgumentException e) {
      throw Problem.DOES_NOT_FIT.fault(
          Problem.quote(given.toString()),
          field,
          to + ": " + Problem.line(String.valueOf(e.getMessage())));
    }
    double value = quantity.value();
    require(Double.isFinite(value) == Double.isFinite(given.value()), given);
    if (isQuantity(type)) {
      ScalarSpelling.quantity(quantity, assembler);
      return;
    }
    require(quantity.uncertainty() == 0 || rounds, given);
    if (isWhole(type.kind)) {
      require(Double.isFinite(value), given);
      assembler.bits(whole(new BigDecimal(value), given));
      return;
    }
    double stored = type.kind == Kind.FLOAT32 ? (float) value : value;
    require(Double.isFinite(stored) == Double.isFinite(value), given);
    require(Double.compare(stored, value) == 0 || rounds || lossless(), given);
    assembler.bits(Numbers.bits(stored, type.kind));
  }

  private long whole(BigDecimal value, Object shown) {
    BigDecimal rounded = value.setScale(0, RoundingMode.HALF_EVEN);
    BigInteger number = rounded.toBigInteger();
    Kind kind = type.kind;
    require(rounds || rounded.compareTo(value) == 0, shown);
    require(
        kind.signed()
            ? number.bitLength() < kind.bits
            : number.signum() >= 0 && number.bitLength() <= kind.bits,
        shown);
    return number.longValue() & kind.mask();
  }

  private void require(boolean fits, Object value) {
    if (!fits) {
      throw Problem.DOES_NOT_FIT.fault(
          Problem.line(value.toString()), field, type + (to.isEmpty() ? "" : " in " + to));
    }
  }

  private static boolean isWhole(Kind kind) {
    return kind.signed() || kind.unsigned();
  }

  private static boolean isReal(Kind kind) {
    return kind == Kind.FLOAT32 || kind == Kind.FLOAT64;
  }
}
