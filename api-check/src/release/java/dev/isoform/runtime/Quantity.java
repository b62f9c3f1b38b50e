// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public record Quantity(double value, java.lang.String unit, double uncertainty) {
  public Quantity(double p0, java.lang.String p1) { this((double) 0, (java.lang.String) null, (double) 0); }
  public static dev.isoform.runtime.Quantity parse(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Quantity to(java.lang.String p0) { throw null; }
  public java.lang.String toString() { throw null; }
  public final int hashCode() { throw null; }
  public final boolean equals(java.lang.Object p0) { throw null; }
  public double value() { throw null; }
  public java.lang.String unit() { throw null; }
  public double uncertainty() { throw null; }
}
