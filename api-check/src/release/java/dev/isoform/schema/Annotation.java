// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public record Annotation(long id, dev.isoform.schema.Brand brand, dev.isoform.schema.Value value, dev.isoform.schema.Place place) {
  public final java.lang.String toString() { throw null; }
  public final int hashCode() { throw null; }
  public final boolean equals(java.lang.Object p0) { throw null; }
  public long id() { throw null; }
  public dev.isoform.schema.Brand brand() { throw null; }
  public dev.isoform.schema.Value value() { throw null; }
  public dev.isoform.schema.Place place() { throw null; }
}
