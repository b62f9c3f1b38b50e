package dev.isoform.tables.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * The rows of a table, read once from first to last. Each getter reads a cell of the present row,
 * which must not be {@link #isNull null}.
 */
public interface TableSource extends Closeable {
  /** No two have the same name. */
  List<Heading> headings();

  /** Moves to the next row, and returns whether there is one. */
  boolean next() throws IOException;

  boolean isNull(int column);

  boolean getBoolean(int column);

  /** An integer. A UInt64 of 2^63 or more is negative here. */
  long getLong(int column);

  /** A Float32, with all its bits. */
  float getFloat(int column);

  /** Any number. */
  double getDouble(int column);

  /**
   * Any cell as text. A float has the fewest digits that give it back, or is {@code NaN}, {@code
   * Infinity} or {@code -Infinity}. Data is in base64, and a list is one line of JSON.
   */
  String getText(int column);

  /** Data, or the bytes of text, which may not be valid UTF-8. */
  byte[] getBytes(int column);
}
