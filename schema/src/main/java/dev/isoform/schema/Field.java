package dev.isoform.schema;

import java.util.Optional;
import java.util.OptionalInt;

/** A field of a struct or group. */
public interface Field extends Annotated {
  /**
   * Returns the type. For a group it is a {@link Type.StructRef} with no brand to the group's own
   * id.
   */
  Type type();

  /** Returns whether the field is a group or a named union. */
  boolean group();

  /** Returns the {@code @n} number; empty for a group. */
  OptionalInt ordinal();

  /** Returns the position among its siblings in the source. */
  int codeOrder();

  /**
   * Returns its number in the union of its struct or group; empty when it is outside that union.
   */
  OptionalInt discriminant();

  /** Returns the default that the source gives. */
  Optional<Value> defaultValue();

  /**
   * Returns the {@code using} name through which the type, or a list's innermost element type, is
   * written, like {@code StringIdx}. Equal strings within one file mean the same alias.
   */
  Optional<String> alias();
}
