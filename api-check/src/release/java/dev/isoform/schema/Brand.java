// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public record Brand(java.util.List<dev.isoform.schema.Brand.Scope> scopes) {
  public record Scope(long id, boolean inherited, java.util.List<dev.isoform.schema.Type> arguments) {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public long id() { throw null; }
    public boolean inherited() { throw null; }
    public java.util.List<dev.isoform.schema.Type> arguments() { throw null; }
  }
  public static final dev.isoform.schema.Brand NONE = (dev.isoform.schema.Brand) null;
  public final java.lang.String toString() { throw null; }
  public final int hashCode() { throw null; }
  public final boolean equals(java.lang.Object p0) { throw null; }
  public java.util.List<dev.isoform.schema.Brand.Scope> scopes() { throw null; }
}
