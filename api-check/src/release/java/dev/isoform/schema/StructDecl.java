// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface StructDecl extends dev.isoform.schema.Declaration {
  public abstract boolean group();
  public abstract java.util.List<dev.isoform.schema.Field> fields();
  public abstract java.util.OptionalInt unionOrdinal();
  public default java.util.Optional<dev.isoform.schema.Field> field(java.lang.String p0) { throw null; }
}
