// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.domains.gds;

public final class Gds {
  Gds() {}
  public static dev.isoform.domains.gds.Gds read(java.nio.file.Path p0) throws java.io.IOException { throw null; }
  public static dev.isoform.domains.gds.Gds create() { throw null; }
  public dev.isoform.domains.gds.Parameter add(dev.isoform.domains.gds.Kind p0, java.lang.String p1, java.lang.String p2) { throw null; }
  public java.util.List<dev.isoform.domains.gds.Parameter> parameters() { throw null; }
  public java.util.Optional<dev.isoform.domains.gds.Parameter> parameter(java.lang.String p0) { throw null; }
  public java.util.List<dev.isoform.schema.Finding> check() { throw null; }
  public java.util.Map<java.lang.String,dev.isoform.domains.gds.Estimate> evaluate() { throw null; }
  public java.lang.String report() { throw null; }
  public java.util.List<dev.isoform.schema.Finding> write(java.nio.file.Path p0) throws java.io.IOException { throw null; }
}
