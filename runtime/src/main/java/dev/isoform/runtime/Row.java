package dev.isoform.runtime;

import dev.isoform.core.problem.Problem;
import dev.isoform.ops.query.QueryRow;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of a {@link Query}, or a struct or list in one. Cells are counted from 0, and each is read
 * from the message when it is asked for. A row stays valid, and keeps its message in memory. The
 * rows of one stream are not safe to share between threads.
 *
 * <p>A typed getter throws an {@link IllegalArgumentException} for a column of another type, and a
 * {@link java.util.NoSuchElementException} for an empty cell.
 */
public final class Row {
  private final QueryRow row;

  Row(QueryRow row) {
    this.row = row;
  }

  /**
   * Returns the number of cells. A struct has a cell for each field, and a list has one for each
   * entry.
   */
  public int size() {
    return row.size();
  }

  /** Returns the column of a cell. */
  public Column column(int cell) {
    return Column.of(row.column(cell));
  }

  /** Returns whether a cell is empty: a null pointer, or a union member that is not set. */
  public boolean isNull(int cell) {
    return row.isNull(cell);
  }

  /** Returns the value of a Bool cell. */
  public boolean getBoolean(int cell) {
    return row.getBoolean(cell);
  }

  /**
   * Returns the value of an integer cell. A UInt64 of 2^63 or more comes back negative; {@link
   * Long#toUnsignedString} prints it correctly.
   */
  public long getLong(int cell) {
    return row.getLong(cell);
  }

  /** Returns the exact value of a Float32 cell. */
  public float getFloat(int cell) {
    return row.getFloat(cell);
  }

  /** Returns the value of an integer or float cell as a {@code double}. */
  public double getDouble(int cell) {
    return row.getDouble(cell);
  }

  /**
   * Returns a cell of any type as text. A float has the fewest digits that read back as the same
   * value, Data is in base64, and a struct or list is one line of JSON.
   */
  public String getText(int cell) {
    return row.getText(cell);
  }

  /** Returns the bytes of a Data or text cell. Those of text may be invalid UTF-8. */
  public byte[] getBytes(int cell) {
    return row.getBytes(cell);
  }

  /** Returns a struct or list cell as a row of its own. */
  public Row getRow(int cell) {
    return new Row(row.getRow(cell));
  }

  /**
   * Returns a cell of any type, or null if it is empty. The value is a {@code Boolean}, a {@code
   * Long} (a {@code BigInteger} for UInt64), a {@code Float}, a {@code Double}, a {@code String}, a
   * {@code byte[]} or a {@code Row}.
   */
  public @Nullable Object get(int cell) {
    if (isNull(cell)) {
      return null;
    }
    return switch (row.column(cell).kind) {
      case BOOL -> getBoolean(cell);
      case UINT64 -> new BigInteger(getText(cell));
      case FLOAT32 -> getFloat(cell);
      case FLOAT64 -> getDouble(cell);
      case TEXT -> getText(cell);
      case DATA -> getBytes(cell);
      case LIST, STRUCT -> getRow(cell);
      default -> getLong(cell);
    };
  }

  /**
   * Returns the cell of the named column, as {@link #get(int)} does.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public @Nullable Object get(String column) {
    List<String> names = IntStream.range(0, size()).mapToObj(i -> row.column(i).name).toList();
    if (!names.contains(column)) {
      throw new IllegalArgumentException(
          Problem.UNKNOWN_KEY.unknown(column, "the row", names).getMessage());
    }
    return get(names.indexOf(column));
  }

  /** Returns the cells as text, like {@code [clk, 3, null]}. */
  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(i -> isNull(i) ? "null" : getText(i))
        .toList()
        .toString();
  }
}
