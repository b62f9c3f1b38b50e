// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface FileDecl extends dev.isoform.schema.Declaration {
  public abstract java.util.Map<java.lang.String,java.lang.Long> imports();
  public abstract java.lang.String source();
}
