package dev.isoform.core.units;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.strings.Bytes;

/**
 * The value of an {@code Iso.Quantity}.
 *
 * @param unit empty where there is none
 * @param uncertainty in the same unit; 0 where none is stated
 */
public record Measurement(double value, String unit, double uncertainty) {
  /** What a struct of that type holds. */
  public static Measurement of(Cursor struct) {
    Bytes unit = new Bytes();
    return new Measurement(
        Double.longBitsToDouble(struct.scalar(0)),
        struct.read(1, unit) ? unit.toString() : "",
        Double.longBitsToDouble(struct.scalar(2)));
  }

  /**
   * The same quantity in another unit.
   *
   * @throws IllegalArgumentException if a unit is unknown, or the two measure different things
   */
  public Measurement to(String other) {
    if (other.equals(unit)) {
      return this;
    }
    Unit from = Unit.parse(unit);
    Unit to = Unit.parse(other);
    if (!from.measuresLike(to)) {
      throw new IllegalArgumentException(
          "\"" + unit + "\" and \"" + other + "\" measure different things");
    }
    return new Measurement(
        from.convert(value, to, true), other, from.convert(uncertainty, to, false));
  }

  /** The form that {@link Quantities#parse} reads. */
  @Override
  public String toString() {
    return Quantities.spell(this);
  }
}
