// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface Declaration extends dev.isoform.schema.Annotated {
  public abstract long id();
  public abstract long scopeId();
  public abstract long fileId();
  public abstract java.lang.String qualifiedName();
  public abstract java.util.List<java.lang.String> parameters();
  public abstract boolean generic();
  public abstract java.util.List<dev.isoform.schema.Declaration> nested();
}
