// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public final class Document {
  Document() {}
  public dev.isoform.runtime.Struct root() { throw null; }
  public java.util.Optional<dev.isoform.runtime.Header> header() { throw null; }
  public dev.isoform.runtime.Document wrap(dev.isoform.runtime.Wrapping p0) { throw null; }
  public void write(java.nio.file.Path p0) throws java.io.IOException { throw null; }
  public void write(java.io.OutputStream p0, dev.isoform.runtime.Encoding p1) throws java.io.IOException { throw null; }
}
