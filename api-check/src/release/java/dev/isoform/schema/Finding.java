// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public record Finding(dev.isoform.schema.Finding.Severity severity, java.lang.String code, dev.isoform.schema.Place place, java.lang.String path, java.lang.String message, java.lang.String excerpt, dev.isoform.schema.Finding.Alias alias) {
  public enum Severity {
    ERROR,
    WARNING,
    ;
  }
  public record Alias(java.lang.String tool, java.lang.String stage, int code) {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public java.lang.String tool() { throw null; }
    public java.lang.String stage() { throw null; }
    public int code() { throw null; }
  }
  public Finding(dev.isoform.schema.Finding.Severity p0, java.lang.String p1, dev.isoform.schema.Place p2, java.lang.String p3, java.lang.String p4, java.lang.String p5) { this((dev.isoform.schema.Finding.Severity) null, (java.lang.String) null, (dev.isoform.schema.Place) null, (java.lang.String) null, (java.lang.String) null, (java.lang.String) null, (dev.isoform.schema.Finding.Alias) null); }
  public static dev.isoform.schema.Finding error(java.lang.String p0, dev.isoform.schema.Place p1, java.lang.String p2) { throw null; }
  public java.lang.String toString() { throw null; }
  public final int hashCode() { throw null; }
  public final boolean equals(java.lang.Object p0) { throw null; }
  public dev.isoform.schema.Finding.Severity severity() { throw null; }
  public java.lang.String code() { throw null; }
  public dev.isoform.schema.Place place() { throw null; }
  public java.lang.String path() { throw null; }
  public java.lang.String message() { throw null; }
  public java.lang.String excerpt() { throw null; }
  public dev.isoform.schema.Finding.Alias alias() { throw null; }
}
