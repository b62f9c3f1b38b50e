package dev.isoform.ops.migrate;

import dev.isoform.core.edit.StructNode;

/** The Java code that a change names. */
public interface StepCode {
  /** Completes the new root, given the old. */
  void apply(StructNode before, StructNode after);

  /** Finds code by its name, or raises a fault. */
  interface Loader {
    StepCode load(String name);
  }
}
