package dev.isoform.json.read;

/** The pieces of a JSON or YAML document. */
enum Token {
  OBJECT,
  END_OBJECT,
  ARRAY,
  END_ARRAY,
  KEY,
  STRING,
  NUMBER,
  BOOLEAN,
  NULL,
  /** A YAML scalar with no quotes, whose type the schema decides. */
  PLAIN,
  /** A plain scalar whose value may hang on the version of YAML, which is not stated. */
  PLAIN_EITHER,
  PLAIN_1_1,
  PLAIN_1_2,
  /** YAML's {@code !!binary}, still in base64. */
  BINARY,
  END;

  /** Whether {@link PlainScalars} must say what it means. */
  boolean versioned() {
    return this == PLAIN_EITHER || this == PLAIN_1_1 || this == PLAIN_1_2;
  }

  /** What it does to the depth. */
  int nesting() {
    return this == OBJECT || this == ARRAY ? 1 : this == END_OBJECT || this == END_ARRAY ? -1 : 0;
  }
}
