// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public final class Schema {
  Schema() {}
  public static dev.isoform.schema.Schema load(java.nio.file.Path p0, java.nio.file.Path... p1) throws java.io.IOException { throw null; }
  public static dev.isoform.schema.Schema load(java.util.List<java.nio.file.Path> p0, java.util.List<java.nio.file.Path> p1) throws java.io.IOException { throw null; }
  public static dev.isoform.schema.Schema parse(java.util.Map<java.lang.String,byte[]> p0) { throw null; }
  public java.util.Map<java.lang.String,byte[]> sources() { throw null; }
  public java.util.List<dev.isoform.schema.FileDecl> requested() { throw null; }
  public java.util.List<dev.isoform.schema.FileDecl> files() { throw null; }
  public dev.isoform.schema.Declaration declaration(long p0) { throw null; }
  public java.util.Optional<dev.isoform.schema.StructDecl> struct(java.lang.String p0) { throw null; }
}
