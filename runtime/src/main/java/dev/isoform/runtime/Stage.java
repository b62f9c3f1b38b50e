package dev.isoform.runtime;

/** How much {@link Isoform#validate} checks. Each stage includes those before it. */
public enum Stage {
  /** Checks that the file can be read. */
  SYNTAX,
  /** Checks that required fields are present. */
  REQUIRED,
  /** Warns about recommended fields that are missing. */
  RECOMMENDED,
  /** Checks that each value meets its constraints, and that each index points to an entry. */
  ALL
}
