// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public record Place(java.lang.String file, long line, long column, long offset) {
  public static dev.isoform.schema.Place of(java.lang.String p0) { throw null; }
  public static dev.isoform.schema.Place inText(java.lang.String p0, long p1, long p2) { throw null; }
  public java.lang.String toString() { throw null; }
  public final int hashCode() { throw null; }
  public final boolean equals(java.lang.Object p0) { throw null; }
  public java.lang.String file() { throw null; }
  public long line() { throw null; }
  public long column() { throw null; }
  public long offset() { throw null; }
}
