// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public enum Compression {
  NONE,
  GZIP,
  ZSTD,
  ;
  public static dev.isoform.runtime.Compression forName(java.lang.String p0) { throw null; }
  public java.lang.String toString() { throw null; }
}
