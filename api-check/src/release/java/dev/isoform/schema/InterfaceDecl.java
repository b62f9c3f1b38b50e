// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface InterfaceDecl extends dev.isoform.schema.Declaration {
  public interface Method extends dev.isoform.schema.Annotated {
    public abstract int codeOrder();
    public abstract java.util.List<java.lang.String> parameters();
    public abstract dev.isoform.schema.Type.StructRef arguments();
    public abstract dev.isoform.schema.Type.StructRef results();
  }
  public abstract java.util.List<dev.isoform.schema.Type.InterfaceRef> superclasses();
  public abstract java.util.List<dev.isoform.schema.InterfaceDecl.Method> methods();
}
