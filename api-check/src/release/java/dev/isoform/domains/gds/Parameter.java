// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.domains.gds;

public final class Parameter {
  Parameter() {}
  public java.lang.String name() { throw null; }
  public dev.isoform.domains.gds.Kind kind() { throw null; }
  public java.lang.String expression() { throw null; }
  public java.lang.String stored() { throw null; }
  public double bestFit() { throw null; }
  public double error() { throw null; }
  public java.lang.String note() { throw null; }
  public boolean modified() { throw null; }
  public boolean autonote() { throw null; }
  public boolean use() { throw null; }
  public dev.isoform.domains.gds.Parameter annotate(java.lang.String p0) { throw null; }
  public dev.isoform.domains.gds.Parameter fitted(double p0, double p1) { throw null; }
  public java.lang.String toString() { throw null; }
}
