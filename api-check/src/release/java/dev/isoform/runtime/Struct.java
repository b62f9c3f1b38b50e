// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public final class Struct {
  Struct() {}
  public java.util.List<java.lang.String> fields() { throw null; }
  public java.util.Optional<java.lang.String> which() { throw null; }
  public boolean has(java.lang.String p0) { throw null; }
  public java.lang.Object get(java.lang.String p0) { throw null; }
  public java.lang.String getText(java.lang.String p0) { throw null; }
  public long getLong(java.lang.String p0) { throw null; }
  public double getDouble(java.lang.String p0) { throw null; }
  public boolean getBoolean(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Quantity getQuantity(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Struct getStruct(java.lang.String p0) { throw null; }
  public <T extends java.lang.Object> java.util.List<T> getList(java.lang.String p0, java.lang.Class<T> p1) { throw null; }
  public dev.isoform.runtime.Struct set(java.lang.String p0, java.lang.Object p1) { throw null; }
  public dev.isoform.runtime.Struct init(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Struct add(java.lang.String p0) { throw null; }
  public java.lang.String toString() { throw null; }
}
