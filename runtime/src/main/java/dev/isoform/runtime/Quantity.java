package dev.isoform.runtime;

import dev.isoform.core.problem.Failures;
import dev.isoform.core.units.Measurement;
import dev.isoform.core.units.Quantities;

/**
 * A measured value with a unit and an uncertainty. It is the Java form of the struct {@code
 * Iso.Quantity}.
 *
 * @param unit empty where there is none
 * @param uncertainty in the same unit; 0 where none is stated
 */
public record Quantity(double value, String unit, double uncertainty) {
  /** Creates a value with no stated uncertainty. */
  public Quantity(double value, String unit) {
    this(value, unit, 0);
  }

  /**
   * Reads the form {@code 8.979 keV} or {@code 8.979 +/- 0.002 keV}, whatever the locale.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public static Quantity parse(String text) {
    return of(Failures.asArgument("", () -> Quantities.parse(text)));
  }

  /**
   * Converts this quantity to another unit. The unit may be an SI unit with a prefix, one of a few
   * others such as {@code eV}, {@code angstrom}, {@code degC} and {@code deg}, or a product like
   * {@code m/s^2}.
   *
   * @throws IllegalArgumentException if a unit is unknown, or the two measure different things
   */
  public Quantity to(String other) {
    return other.equals(unit) ? this : of(measurement().to(other));
  }

  private static Quantity of(Measurement measurement) {
    return new Quantity(measurement.value(), measurement.unit(), measurement.uncertainty());
  }

  private Measurement measurement() {
    return new Measurement(value, unit, uncertainty);
  }

  /** Returns the quantity as text, in the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return measurement().toString();
  }
}
