// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public final class Limits {
  Limits() {}
  public static final dev.isoform.runtime.Limits DEFAULT = (dev.isoform.runtime.Limits) null;
  public dev.isoform.runtime.Limits withDepth(int p0) { throw null; }
  public dev.isoform.runtime.Limits withExpansion(long p0) { throw null; }
  public int depth() { throw null; }
  public long expansion(long p0) { throw null; }
}
