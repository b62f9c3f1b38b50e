package dev.isoform.core.plan;

/** How far validation goes. Each level includes those before it. */
public enum ValidationLevel {
  SYNTAX,
  REQUIRED,
  RECOMMENDED,
  ALL
}
