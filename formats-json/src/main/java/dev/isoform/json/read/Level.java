package dev.isoform.json.read;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * An open object or array of a {@link TreeScanner}. There is one for each depth, and it is reused.
 */
final class Level {
  /** The object's or the array's own table. */
  ScanTable table;

  /** For an object, its keys. */
  ScanTable.@Nullable Members members;

  /** See {@link Lexer}. */
  int style;

  boolean first;

  /** The position after the last key among its {@link #members}, where the next most likely is. */
  int expected;

  Level(ScanTable table) {
    this.table = table;
  }

  /** The table of the last key's value, or of the elements. */
  ScanTable entry() {
    return members == null ? requireNonNull(table.element) : members.values[expected - 1];
  }
}
