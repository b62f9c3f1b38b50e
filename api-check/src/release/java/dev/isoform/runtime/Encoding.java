// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public enum Encoding {
  BINARY,
  PACKED,
  FLAT,
  FLAT_PACKED,
  CANONICAL,
  XML,
  JSON,
  YAML,
  XDI,
  GDS,
  GDS_YAML,
  ;
  public static dev.isoform.runtime.Encoding forName(java.lang.String p0) { throw null; }
  public boolean isText() { throw null; }
  public boolean isNative() { throw null; }
  public java.lang.String toString() { throw null; }
}
