// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public final class Migration {
  Migration() {}
  public static dev.isoform.runtime.Migration of(java.nio.file.Path p0, java.lang.String p1) { throw null; }
  public dev.isoform.runtime.Migration withFromVersion(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Migration withImports(java.util.List<java.nio.file.Path> p0) { throw null; }
  public dev.isoform.runtime.Migration withClassLoader(java.lang.ClassLoader p0) { throw null; }
}
