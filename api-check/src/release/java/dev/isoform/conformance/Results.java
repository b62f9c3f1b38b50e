// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.conformance;

public final class Results {
  Results() {}
  public java.lang.String implementation() { throw null; }
  public java.util.List<dev.isoform.schema.Finding> findings() { throw null; }
  public java.util.Map<java.lang.String,java.lang.Long> counts() { throw null; }
  public java.lang.String table() { throw null; }
  public void writeJUnit(java.io.OutputStream p0) throws java.io.IOException { throw null; }
}
