// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public final class Compatibility {
  Compatibility() {}
  public enum Aspect {
    BINARY,
    TEXT,
    JAVA,
    ;
  }
  public static java.util.List<dev.isoform.schema.Finding> check(dev.isoform.schema.Schema p0, dev.isoform.schema.Schema p1, java.util.Set<dev.isoform.runtime.Compatibility.Aspect> p2) { throw null; }
  public static java.util.List<dev.isoform.schema.Finding> check(dev.isoform.schema.Schema p0, java.lang.String p1, dev.isoform.schema.Schema p2, java.lang.String p3, java.util.Set<dev.isoform.runtime.Compatibility.Aspect> p4) { throw null; }
}
