package dev.isoform.jaxb.support;

/** What a value is, or what the innermost elements of a list are. */
public enum ValueKind {
  /** No value; only a member of a union has it. */
  VOID,
  /** True or false. */
  BOOL,
  /** A signed 8-bit integer. */
  INT8,
  /** A signed 16-bit integer. */
  INT16,
  /** A signed 32-bit integer. */
  INT32,
  /** A signed 64-bit integer. */
  INT64,
  /** An unsigned 8-bit integer. */
  UINT8,
  /** An unsigned 16-bit integer. */
  UINT16,
  /** An unsigned 32-bit integer. */
  UINT32,
  /** An unsigned 64-bit integer. */
  UINT64,
  /** A 32-bit floating-point number. */
  FLOAT32,
  /** A 64-bit floating-point number. */
  FLOAT64,
  /** An enumerant. */
  ENUM,
  /** An entry of a list that is held elsewhere. */
  REFERENCE,
  /** Text that is stored in the string table. */
  INTERNED,
  /** Text that is stored in place. */
  TEXT,
  /** Bytes. */
  DATA,
  /** A pointer of any type, as a canonical flat message. */
  ANY,
  /** A struct, which may be null. */
  STRUCT,
  /** Fields of a struct under one name. */
  GROUP;

  /** Whether a value is spelt as one word, so that a list of them can be words with spaces. */
  boolean word() {
    return compareTo(BOOL) >= 0 && compareTo(REFERENCE) <= 0;
  }
}
