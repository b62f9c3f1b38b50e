package dev.isoform.tables.patch;

import dev.isoform.core.problem.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a row says, or what an old entry would say as a row.
 *
 * <p>A value is null for an empty cell, a {@code Long} for a scalar's bits, or a {@code String} for
 * text, a label or base64. A list is a {@code List} of such values, with a {@code Map} by field for
 * a struct, and {@link Node#NULL} for null.
 */
final class TableRow {
  /** Its line in the table; 0 for an old entry. */
  final long line;

  private final @Nullable Object[] values;

  TableRow(long line, int width) {
    this.line = line;
    values = new Object[width];
  }

  @Nullable Object get(ColumnTree column) {
    return values[column.position];
  }

  void set(ColumnTree column, @Nullable Object value) {
    values[column.position] = value;
  }

  /** Whether all the cells of a field are empty, in quotes or not. */
  boolean blank(ColumnTree field) {
    return field.columns.stream()
        .map(this::get)
        .allMatch(value -> value == null || "".equals(value));
  }

  /** The cells of a field, in a form that is equal for all ways to write the same values. */
  List<Object> content(ColumnTree field) {
    List<Object> content = new ArrayList<>(field.columns.size());
    for (ColumnTree column : field.columns) {
      Object value = get(column);

      if (value instanceof Long bits) {
        value = bits == column.defaultBits() && !column.isMember() ? "" : value;
      } else if (value instanceof String text) {
        // Programs change the line ends inside a cell along with those between rows.
        value = text.replace("\r\n", "\n").replace('\r', '\n');
      }
      content.add(value == null ? "" : value);
    }
    return content;
  }

  /** Gives a fault the line and the cell of a column. */
  Fault locate(ColumnTree column, Fault fault) {
    fault.moveTo(line, column.columns.get(0).position + 1L);
    return fault;
  }
}
