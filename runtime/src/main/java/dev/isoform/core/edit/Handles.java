package dev.isoform.core.edit;

/** Translates between nodes and the objects that stand for them in a program. */
public interface Handles {
  /** For code that uses the nodes themselves. */
  Handles NONE = new Handles() {};

  default Object wrap(StructNode node) {
    return node;
  }

  /** The node behind an object; any other object as it is. */
  default Object unwrap(Object value) {
    return value;
  }
}
