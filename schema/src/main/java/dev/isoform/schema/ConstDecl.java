package dev.isoform.schema;

/** The declaration of a constant. */
public interface ConstDecl extends Declaration {
  /** Returns the declared type. */
  Type type();

  /** Returns the value, with references to other constants resolved. */
  Value value();
}
