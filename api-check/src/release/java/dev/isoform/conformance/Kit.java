// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.conformance;

public final class Kit {
  Kit() {}
  public static dev.isoform.conformance.Kit standard() { throw null; }
  public static dev.isoform.conformance.Kit random(java.nio.file.Path p0, java.lang.String p1, long p2, int p3, java.nio.file.Path... p4) throws java.io.IOException { throw null; }
  public dev.isoform.conformance.Kit withOnly(java.util.List<java.lang.String> p0) { throw null; }
  public dev.isoform.conformance.Kit withKnownFailures(java.util.List<java.lang.String> p0) { throw null; }
  public dev.isoform.conformance.Kit withTimeout(java.time.Duration p0) { throw null; }
  public dev.isoform.conformance.Kit withStrict(boolean p0) { throw null; }
  public void export(java.nio.file.Path p0) throws java.io.IOException { throw null; }
  public dev.isoform.conformance.Results run(java.util.List<java.lang.String> p0) throws java.io.IOException { throw null; }
  public static void serve(java.io.InputStream p0, java.io.OutputStream p1) throws java.io.IOException { throw null; }
}
