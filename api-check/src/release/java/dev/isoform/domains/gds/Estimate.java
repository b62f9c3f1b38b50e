// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.domains.gds;

public record Estimate(double value, double error) {
  public final java.lang.String toString() { throw null; }
  public final int hashCode() { throw null; }
  public final boolean equals(java.lang.Object p0) { throw null; }
  public double value() { throw null; }
  public double error() { throw null; }
}
