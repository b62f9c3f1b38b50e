package dev.isoform.core.present;

/** How a value appears in text, and which fields of the {@link Presenter} hold it. */
public enum ValueKind {
  /** Left out. */
  HIDDEN,
  VOID,
  /** A null pointer that cannot be left out: in a list, or the member that a union has chosen. */
  NULL,
  /** In {@code bits}. */
  BOOL,
  /** In {@code bits}. */
  INTEGER,
  /** In {@code bits}: finite, infinite or the usual NaN. */
  REAL,
  /** In {@code bits}, and its name in {@code text}. */
  ENUMERANT,
  /** In {@code text} and {@code traits}: Text, an interned string or a label. */
  TEXT,
  /** In {@code text}. */
  DATA,
  /** A struct or group; see {@code Cursor.child}. */
  STRUCT,
  /** A struct that is also in {@code text} and {@code traits}, as one string. */
  QUANTITY,
  /** See {@code Cursor.child}. */
  LIST,
  /** In {@code bits}: a NaN with a payload. */
  NAN,
  /** In {@code bits}: an enumerant that the schema lacks. */
  UNKNOWN_ENUMERANT,
  /** In {@code bits}: an index past its list or table, or of a null entry. */
  INDEX,
  /** In {@code bits} and {@code text}: a string that an earlier table entry also has. */
  REPEAT,
  /** See {@code Cursor.opaque}. */
  OPAQUE;

  /** Whether every encoding needs an escape for it. */
  public boolean escape() {
    return ordinal() >= NAN.ordinal();
  }
}
