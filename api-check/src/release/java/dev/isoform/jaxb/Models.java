// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.jaxb;

public final class Models {
  Models() {}
  public static <T extends java.lang.Object> T read(java.nio.file.Path p0, java.lang.Class<T> p1) throws java.io.IOException { throw null; }
  public static <T extends java.lang.Object> T read(java.io.InputStream p0, java.lang.Class<T> p1) throws java.io.IOException { throw null; }
  public static <T extends java.lang.Object> java.util.List<T> readAll(java.nio.file.Path p0, java.lang.Class<T> p1) throws java.io.IOException { throw null; }
  public static void write(java.lang.Object p0, java.nio.file.Path p1) throws java.io.IOException { throw null; }
  public static void write(java.lang.Object p0, java.io.OutputStream p1, dev.isoform.runtime.Encoding p2) throws java.io.IOException { throw null; }
}
