// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public interface MigrationCode {
  public abstract void apply(dev.isoform.runtime.Struct p0, dev.isoform.runtime.Struct p1);
}
