// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface Annotated {
  public abstract java.lang.String name();
  public abstract java.lang.String doc();
  public abstract dev.isoform.schema.Place place();
  public abstract java.util.List<dev.isoform.schema.Annotation> annotations();
  public default java.util.Optional<dev.isoform.schema.Annotation> annotation(long p0) { throw null; }
}
