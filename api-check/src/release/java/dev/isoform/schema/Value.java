// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface Value {
  public record Embedded(dev.isoform.schema.Type.StructRef type, dev.isoform.schema.Value.Bytes message) implements dev.isoform.schema.Value {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public dev.isoform.schema.Type.StructRef type() { throw null; }
    public dev.isoform.schema.Value.Bytes message() { throw null; }
  }
  public record Fields(dev.isoform.schema.Type.StructRef type, java.util.Map<java.lang.String,dev.isoform.schema.Value> fields) implements dev.isoform.schema.Value {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public dev.isoform.schema.Type.StructRef type() { throw null; }
    public java.util.Map<java.lang.String,dev.isoform.schema.Value> fields() { throw null; }
  }
  public record Items(dev.isoform.schema.Type.ListOf type, java.util.List<dev.isoform.schema.Value> items) implements dev.isoform.schema.Value {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public dev.isoform.schema.Type.ListOf type() { throw null; }
    public java.util.List<dev.isoform.schema.Value> items() { throw null; }
  }
  public static final class Bytes implements dev.isoform.schema.Value {
    public Bytes(byte[] p0) { throw null; }
    public byte[] bytes() { throw null; }
    public java.lang.String text() { throw null; }
    public boolean equals(java.lang.Object p0) { throw null; }
    public int hashCode() { throw null; }
    public java.lang.String toString() { throw null; }
  }
  public record Enumerant(int ordinal, java.lang.String name) implements dev.isoform.schema.Value {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public int ordinal() { throw null; }
    public java.lang.String name() { throw null; }
  }
  public record Real(double value) implements dev.isoform.schema.Value {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public double value() { throw null; }
  }
  public record Int(long value) implements dev.isoform.schema.Value {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public long value() { throw null; }
  }
  public record Bool(boolean value) implements dev.isoform.schema.Value {
    public final java.lang.String toString() { throw null; }
    public final int hashCode() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public boolean value() { throw null; }
  }
  public enum None implements dev.isoform.schema.Value {
    NONE,
    ;
  }
}
