package dev.isoform.ops.validate;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.StructCache;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.Syntaxes;
import dev.isoform.core.units.Quantities;
import dev.isoform.core.units.Unit;
import dev.isoform.ops.envelope.Formats;
import dev.isoform.schema.Field;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Judges single values by one field's constraints. */
final class FieldRules {
  final Constraints constraints;

  /** The extension that the field belongs to; empty for none. */
  final String extension;

  private final com.google.re2j.@Nullable Pattern pattern;
  private final boolean bounded;

  /** The way from each other allowed unit to the first, in which the range counts. */
  private final Map<String, DoubleUnaryOperator> toFirstUnit = new HashMap<>();

  /** The rules of each member of a struct. */
  static final class All extends StructCache<List<FieldRules>> {
    static final PlanKey<All> KEY = new PlanKey<>(plan -> new All());

    @Override
    protected List<FieldRules> plan(StructPlan plan) {
      return Arrays.stream(plan.fields).map(field -> new FieldRules(field.declaration)).toList();
    }
  }

  private FieldRules(@Nullable Field field) {
    constraints = Constraints.of(field);
    extension = Formats.name(Formats.extension(field));
    pattern =
        constraints.pattern() == null
            ? null
            : com.google.re2j.Pattern.compile(constraints.pattern());
    bounded = Double.isFinite(constraints.min()) || Double.isFinite(constraints.max());
    List<String> units = constraints.units();
    for (int i = 1; bounded && i < units.size(); i++) {
      learn(units.get(i), units.get(0));
    }
  }

  private void learn(String unit, String first) {
    try {
      Unit from = Unit.parse(unit);
      Unit to = Unit.parse(first);
      if (from.measuresLike(to)) {
        toFirstUnit.put(unit, value -> from.convert(value, to, true));
      }
    } catch (IllegalArgumentException unknown) {
      // A value in a unit that does not convert is judged as it stands.
    }
  }

  void number(long bits, Kind kind, Consumer<Fault> out) {
    if (kind == Kind.FLOAT32 || kind == Kind.FLOAT64) {
      real(Numbers.real(bits, kind), kind == Kind.FLOAT32, out);
    } else if (bounded) {
      // A double cannot hold every 64-bit integer, so the comparison is in decimal.
      BigDecimal value =
          kind == Kind.UINT64
              ? new BigDecimal(Long.toUnsignedString(bits))
              : BigDecimal.valueOf(kind.extend(bits));
      if (compare(value, constraints.min()) < 0 || compare(value, constraints.max()) > 0) {
        out.accept(outside(value, compare(value, constraints.min()) < 0, ""));
      }
    }
  }

  /** A Float32 is held against the bounds as rounded to its width, so that 0.1 is at most 0.1. */
  void real(double value, boolean single, Consumer<Fault> out) {
    double min = single ? (float) constraints.min() : constraints.min();
    double max = single ? (float) constraints.max() : constraints.max();
    if (constraints.finite() && !Double.isFinite(value)) {
      out.accept(Problem.NOT_FINITE.fault(Quantities.spell(value)));
    } else if (bounded && !(value >= min && value <= max)) {
      out.accept(
          outside(
              Quantities.spell(single ? Double.parseDouble(Float.toString((float) value)) : value),
              Double.isFinite(min) && !(value >= min),
              ""));
    }
  }

  /** The length is the text's own only where the field is not a list. */
  void text(Bytes bytes, boolean alone, Consumer<Fault> out) {
    boolean counted =
        alone && (constraints.minLength() > 0 || constraints.maxLength() < Long.MAX_VALUE);
    if (!counted && pattern == null && constraints.syntax() == null) {
      return;
    }
    String text = bytes.toString();
    if (counted) {
      length(text.codePointCount(0, text.length()), out);
    }
    if (pattern != null && !pattern.matches(text)) {
      out.accept(Problem.PATTERN.fault(Problem.quote(text), Problem.line(pattern.pattern())));
    }
    String expected =
        constraints.syntax() == null ? null : Syntaxes.expected(constraints.syntax(), text);
    if (expected != null) {
      out.accept(Problem.WRONG_SYNTAX.fault(Problem.quote(text), expected));
    }
  }

  void length(long length, Consumer<Fault> out) {
    if (length < constraints.minLength() || length > constraints.maxLength()) {
      boolean tooShort = length < constraints.minLength();
      out.accept(
          (tooShort ? Problem.TOO_SHORT : Problem.TOO_LONG)
              .fault(length, tooShort ? constraints.minLength() : constraints.maxLength()));
    }
  }

  void quantity(double value, String unit, Consumer<Fault> out) {
    DoubleUnaryOperator conversion = toFirstUnit.get(unit);
    if (conversion == null || !Double.isFinite(value)) {
      real(value, false, out);
    } else {
      double converted = conversion.applyAsDouble(value);
      if (converted < constraints.min() || converted > constraints.max()) {
        out.accept(
            outside(
                Quantities.spell(value) + " " + Problem.line(unit),
                converted < constraints.min(),
                " " + Problem.line(constraints.units().get(0))));
      }
    }
    if (!constraints.units().isEmpty() && !constraints.units().contains(unit)) {
      out.accept(
          Problem.WRONG_UNIT.fault(
              Problem.quote(unit), Problem.line(String.join(", ", constraints.units()))));
    }
  }

  private Fault outside(Object value, boolean below, String unit) {
    return below
        ? Problem.BELOW_RANGE.fault(value, Quantities.spell(constraints.min()) + unit)
        : Problem.ABOVE_RANGE.fault(value, Quantities.spell(constraints.max()) + unit);
  }

  private static int compare(BigDecimal value, double bound) {
    return Double.isInfinite(bound) ? (bound < 0 ? 1 : -1) : value.compareTo(new BigDecimal(bound));
  }
}
