// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.schema;

public interface Field extends dev.isoform.schema.Annotated {
  public abstract dev.isoform.schema.Type type();
  public abstract boolean group();
  public abstract java.util.OptionalInt ordinal();
  public abstract int codeOrder();
  public abstract java.util.OptionalInt discriminant();
  public abstract java.util.Optional<dev.isoform.schema.Value> defaultValue();
  public abstract java.util.Optional<java.lang.String> alias();
}
