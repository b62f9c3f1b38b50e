package dev.isoform.runtime;

/** The type of the cells of a {@link Column}. */
public enum ColumnType {
  /** A Bool. A Void member of a union is one too: it is true where it is set. */
  BOOL,
  /** An Int8. */
  INT8,
  /** An Int16. */
  INT16,
  /** An Int32. */
  INT32,
  /** An Int64. */
  INT64,
  /** A UInt8. */
  UINT8,
  /** A UInt16. */
  UINT16,
  /** A UInt32. */
  UINT32,
  /** A UInt64. */
  UINT64,
  /** A Float32. */
  FLOAT32,
  /** A Float64. */
  FLOAT64,
  /** Text, an interned string, an enumerant's name or a reference's label. */
  TEXT,
  /** Data, or an AnyPointer as the bytes of a flat message. */
  DATA,
  /** A list. */
  LIST,
  /** A struct or a group. */
  STRUCT
}
