// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface AnnotationDecl extends dev.isoform.schema.Declaration {
  public enum Target {
    FILE,
    CONST,
    ENUM,
    ENUMERANT,
    STRUCT,
    FIELD,
    UNION,
    GROUP,
    INTERFACE,
    METHOD,
    PARAM,
    ANNOTATION,
    ;
  }
  public abstract dev.isoform.schema.Type type();
  public abstract java.util.Set<dev.isoform.schema.AnnotationDecl.Target> targets();
}
