// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface Type {
  public record MethodParameter(int index) implements dev.isoform.schema.Type {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public int index() { throw null; }
  }
  public record Parameter(long scopeId, int index) implements dev.isoform.schema.Type {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public long scopeId() { throw null; }
    public int index() { throw null; }
  }
  public record InterfaceRef(long id, dev.isoform.schema.Brand brand) implements dev.isoform.schema.Type {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public long id() { throw null; }
    public dev.isoform.schema.Brand brand() { throw null; }
  }
  public record EnumRef(long id, dev.isoform.schema.Brand brand) implements dev.isoform.schema.Type {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public long id() { throw null; }
    public dev.isoform.schema.Brand brand() { throw null; }
  }
  public record StructRef(long id, dev.isoform.schema.Brand brand) implements dev.isoform.schema.Type {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public long id() { throw null; }
    public dev.isoform.schema.Brand brand() { throw null; }
  }
  public record ListOf(dev.isoform.schema.Type element) implements dev.isoform.schema.Type {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public dev.isoform.schema.Type element() { throw null; }
  }
  public enum Any implements dev.isoform.schema.Type {
    POINTER,
    STRUCT,
    LIST,
    CAPABILITY,
    ;
  }
  public enum Primitive implements dev.isoform.schema.Type {
    VOID,
    BOOL,
    INT8,
    INT16,
    INT32,
    INT64,
    UINT8,
    UINT16,
    UINT32,
    UINT64,
    FLOAT32,
    FLOAT64,
    TEXT,
    DATA,
    ;
    public java.lang.String toString() { throw null; }
  }
}
