// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface EnumDecl extends dev.isoform.schema.Declaration {
  public interface Enumerant extends dev.isoform.schema.Annotated {
    public abstract int codeOrder();
  }
  public abstract java.util.List<dev.isoform.schema.EnumDecl.Enumerant> enumerants();
}
