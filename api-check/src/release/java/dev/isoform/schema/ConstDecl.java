// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface ConstDecl extends dev.isoform.schema.Declaration {
  public abstract dev.isoform.schema.Type type();
  public abstract dev.isoform.schema.Value value();
}
