// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public final class Isoform {
  Isoform() {}
  public static dev.isoform.runtime.Isoform of(dev.isoform.schema.Schema p0) { throw null; }
  public static dev.isoform.runtime.Isoform withoutSchema() { throw null; }
  public dev.isoform.runtime.Isoform withType(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Isoform withLimits(dev.isoform.runtime.Limits p0) { throw null; }
  public dev.isoform.runtime.Isoform withRaw(boolean p0) { throw null; }
  public dev.isoform.runtime.Isoform withTidy(boolean p0) { throw null; }
  public dev.isoform.runtime.Isoform withInput(dev.isoform.runtime.Encoding p0) { throw null; }
  public dev.isoform.runtime.Isoform withOutput(dev.isoform.runtime.Encoding p0, dev.isoform.runtime.Compression p1) { throw null; }
  public dev.isoform.runtime.Isoform withExpected(java.lang.String p0) { throw null; }
  public dev.isoform.runtime.Isoform withExtensions(java.util.List<java.lang.String> p0) { throw null; }
  public dev.isoform.runtime.Isoform withWarnings(java.util.function.Consumer<dev.isoform.schema.Finding> p0) { throw null; }
  public void convert(java.nio.file.Path p0, java.nio.file.Path p1) throws java.io.IOException { throw null; }
  public void convert(java.io.InputStream p0, java.io.OutputStream p1) throws java.io.IOException { throw null; }
  public void wrap(java.nio.file.Path p0, java.nio.file.Path p1, dev.isoform.runtime.Wrapping p2) throws java.io.IOException { throw null; }
  public void unwrap(java.nio.file.Path p0, java.nio.file.Path p1) throws java.io.IOException { throw null; }
  public void get(java.nio.file.Path p0, java.lang.String p1, java.nio.file.Path p2) throws java.io.IOException { throw null; }
  public void patch(java.nio.file.Path p0, java.lang.String p1, java.nio.file.Path p2, java.nio.file.Path p3) throws java.io.IOException { throw null; }
  public void migrate(java.nio.file.Path p0, java.nio.file.Path p1, dev.isoform.runtime.Migration p2) throws java.io.IOException { throw null; }
  public java.util.Optional<dev.isoform.runtime.Header> header(java.nio.file.Path p0) throws java.io.IOException { throw null; }
  public java.util.List<dev.isoform.schema.Finding> validate(java.nio.file.Path p0, dev.isoform.runtime.Stage p1) throws java.io.IOException { throw null; }
  public byte[] sign(java.nio.file.Path p0, java.security.PrivateKey p1) throws java.io.IOException { throw null; }
  public void verify(java.nio.file.Path p0) throws java.io.IOException { throw null; }
  public void verify(java.nio.file.Path p0, java.nio.file.Path p1) throws java.io.IOException { throw null; }
  public void verify(java.nio.file.Path p0, byte[] p1, java.security.PublicKey p2) throws java.io.IOException { throw null; }
  public dev.isoform.runtime.Document read(java.nio.file.Path p0) throws java.io.IOException { throw null; }
  public dev.isoform.runtime.Document read(java.io.InputStream p0) throws java.io.IOException { throw null; }
  public java.util.List<dev.isoform.runtime.Document> readAll(java.nio.file.Path p0) throws java.io.IOException { throw null; }
  public dev.isoform.runtime.Document create() { throw null; }
}
