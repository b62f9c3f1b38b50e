package dev.isoform.core.plan;

import dev.isoform.schema.Field;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Value;
import dev.isoform.schema.mark.Mark;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the annotations of {@code isoform.capnp} ask of one field. On a list, {@code length} counts
 * its elements and the rest apply to each innermost element. On text it counts code points.
 *
 * @param min inclusive, like the other bounds; infinite where there is none
 * @param maxLength {@link Long#MAX_VALUE} where there is none
 * @param pattern in RE2 syntax, to match the whole text
 * @param syntax {@code timestamp}, {@code uri} or {@code formula}
 * @param units empty where any will do
 */
public record Constraints(
    boolean required,
    boolean recommended,
    boolean key,
    double min,
    double max,
    long minLength,
    long maxLength,
    @Nullable String pattern,
    boolean finite,
    @Nullable String syntax,
    List<String> units) {
  private static final Constraints NONE =
      new Constraints(
          false,
          false,
          false,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          0,
          Long.MAX_VALUE,
          null,
          false,
          null,
          List.of());

  /** Those of a field; a {@link TypePlan#boxed} value, which has no field, has none. */
  public static Constraints of(@Nullable Field field) {
    if (field == null) {
      return NONE;
    }
    List<String> units = new ArrayList<>();
    for (Value unit : Mark.units(field)) {
      units.add(unit.toString());
    }
    return new Constraints(
        Mark.REQUIRED.on(field),
        Mark.RECOMMENDED.on(field),
        Mark.KEY.on(field),
        Mark.RANGE.part(field, "min") instanceof Value.Real min
            ? min.value()
            : Double.NEGATIVE_INFINITY,
        Mark.RANGE.part(field, "max") instanceof Value.Real max
            ? max.value()
            : Double.POSITIVE_INFINITY,
        Mark.LENGTH.part(field, "min") instanceof Value.Int least ? least.value() : 0,
        Mark.LENGTH.part(field, "max") instanceof Value.Int most ? most.value() : Long.MAX_VALUE,
        Mark.PATTERN.value(field) instanceof Value.Bytes pattern ? pattern.text() : null,
        Mark.FINITE.on(field),
        Mark.SYNTAX.value(field) instanceof Value.Enumerant syntax ? syntax.name() : null,
        List.copyOf(units));
  }

  /** Whether a struct is {@code Iso.Quantity}. */
  public static boolean quantity(@Nullable StructDecl struct) {
    return struct != null
        && struct.fileId() == Mark.FILE
        && struct.qualifiedName().equals("Quantity");
  }
}
