package dev.isoform.schema;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A struct, a group, a named union or a method's parameter list. */
public interface StructDecl extends Declaration {
  /** Returns whether this is a group or a named union, whose fields are stored with its owner's. */
  boolean group();

  /**
   * Returns the direct fields, including those of an unnamed union, sorted by ordinal. A group is
   * sorted by its lowest ordinal.
   */
  List<Field> fields();

  /** Returns the ordinal of a union written in the old way, {@code name @3 :union}. */
  OptionalInt unionOrdinal();

  /** Returns the direct field of this name. */
  default Optional<Field> field(String name) {
    for (Field field : fields()) {
      if (field.name().equals(name)) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }
}
