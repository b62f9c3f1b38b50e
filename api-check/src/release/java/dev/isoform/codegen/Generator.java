// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.codegen;

public final class Generator {
  Generator() {}
  public static dev.isoform.codegen.Generator of(dev.isoform.schema.Schema p0) { throw null; }
  public dev.isoform.codegen.Generator withType(java.lang.String p0) { throw null; }
  public dev.isoform.codegen.Generator withPackage(java.lang.String p0) { throw null; }
  public java.util.SortedMap<java.lang.String,java.lang.String> java() { throw null; }
  public java.util.SortedMap<java.lang.String,java.lang.String> bindings() { throw null; }
  public java.util.SortedMap<java.lang.String,java.lang.String> model() { throw null; }
  public java.util.SortedMap<java.lang.String,java.lang.String> xsd() { throw null; }
  public java.util.SortedMap<java.lang.String,java.lang.String> jsonSchema() { throw null; }
  public java.util.SortedMap<java.lang.String,java.lang.String> docs() { throw null; }
  public static java.util.SortedMap<java.lang.String,java.lang.String> imports() { throw null; }
}
