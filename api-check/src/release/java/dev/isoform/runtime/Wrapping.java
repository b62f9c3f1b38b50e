// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public final class Wrapping {
  public Wrapping() { throw null; }
  public dev.isoform.runtime.Wrapping tool(java.lang.String p0, java.lang.String p1) { throw null; }
  public dev.isoform.runtime.Wrapping arguments(java.util.List<java.lang.String> p0) { throw null; }
  public dev.isoform.runtime.Wrapping seed(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Wrapping date(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Wrapping input(java.nio.file.Path p0) { throw null; }
  public dev.isoform.runtime.Wrapping id(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Wrapping extension(java.lang.String p0, java.lang.String p1, boolean p2) { throw null; }
  public dev.isoform.runtime.Wrapping release(java.lang.String p0, java.lang.String p1, java.lang.String p2) { throw null; }
  public dev.isoform.runtime.Wrapping embedSchema() { throw null; }
}
