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
 * <p>A typed getter raises an {@link IllegalArgumentException} for a column of another type, and a
 * {@link java.util.NoSuchElementException} for an empty cell.
 */
public final class Row {
  private final QueryRow row;

  Row(QueryRow row) {
    this.row = row;
  }

  /** The number of cells. Those of a struct are its fields, and those of a list its entries. */
  public int size() {
    return row.size();
  }

  /** The column of a cell. */
  public Column column(int cell) {
    return Column.of(row.column(cell));
  }

  /** Whether a cell is empty: its union holds another member, or it is a null pointer. */
  public boolean isNull(int cell) {
    return row.isNull(cell);
  }

  /** A Bool. */
  public boolean getBoolean(int cell) {
    return row.getBoolean(cell);
  }

  /** An integer. A UInt64 of 2^63 or more is negative here, as in {@link Long#toUnsignedString}. */
  public long getLong(int cell) {
    return row.getLong(cell);
  }

  /** A Float32, with all its bits. */
  public float getFloat(int cell) {
    return row.getFloat(cell);
  }

  /** Any number. */
  public double getDouble(int cell) {
    return row.getDouble(cell);
  }

  /**
   * Any cell as text. A float has the fewest digits that give it back, Data is in base64, and a
   * struct or list is one line of JSON.
   */
  public String getText(int cell) {
    return row.getText(cell);
  }

  /** Data, or the bytes of text, which need not be valid UTF-8. */
  public byte[] getBytes(int cell) {
    return row.getBytes(cell);
  }

  /** A struct or a list. */
  public Row getRow(int cell) {
    return new Row(row.getRow(cell));
  }

  /**
   * Any cell: a {@code Boolean}, a {@code Long} or for UInt64 a {@code BigInteger}, a {@code
   * Float}, a {@code Double}, a {@code String}, a {@code byte[]} or a {@code Row}. An empty one is
   * null.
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
   * The same, by the column's name.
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

  /** The cells as text, like {@code [clk, 3, null]}. */
  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(i -> isNull(i) ? "null" : getText(i))
        .toList()
        .toString();
  }
}
