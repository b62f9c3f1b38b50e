package dev.isoform.codegen.model;

/** How model classes get their XML mapping, the package {@code dev.isoform.jaxb.support}. */
public enum SupportMode {
  /** Its source is copied beside them, so they need no library but Jakarta's API. */
  COPY,

  /** They use it where it is, so they need {@code isoform-jaxb}. */
  LIBRARY
}
