package dev.isoform.schema;

/**
 * A position in a file. Text has a line and a column, both counted from 1; binary has a byte offset
 * into the uncompressed data. What does not apply is 0 for line and column, and -1 for the offset.
 */
public record Place(String file, long line, long column, long offset) {
  /** Returns a place that means the whole file. */
  public static Place of(String file) {
    return new Place(file, 0, 0, -1);
  }

  /** Returns a position in a text file. */
  public static Place inText(String file, long line, long column) {
    return new Place(file, line, column, -1);
  }

  @Override
  public String toString() {
    if (line > 0) {
      return file + ":" + line + ":" + column;
    }
    return offset >= 0 ? file + ": byte " + offset : file;
  }
}
