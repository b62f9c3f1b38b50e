// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public final class IsoformException extends java.lang.RuntimeException {
  public IsoformException(java.util.List<dev.isoform.schema.Finding> p0) { throw null; }
  public IsoformException(dev.isoform.schema.Finding p0) { throw null; }
  public java.util.List<dev.isoform.schema.Finding> findings() { throw null; }
}
