package dev.isoform.runtime;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * One difference between two files, as {@link Isoform#diff} finds it. Each string is a single line.
 *
 * @param change what happened to the value
 * @param message the number of the message, from 1; 0 where each file has only one, or in a header
 * @param oldPath where it is in the first file; null for what was added
 * @param newPath where it is in the second file; null for what was removed
 * @param oldValue the value or, for a move, the position; null for what was added
 * @param newValue the value or, for a move, the position; null for what was removed
 */
public record Difference(
    Change change,
    long message,
    @Nullable String oldPath,
    @Nullable String newPath,
    @Nullable String oldValue,
    @Nullable String newValue) {
  /** What happened to a value. */
  public enum Change {
    /** The value is in both files, and differs. */
    CHANGED,
    /** The value is only in the second file. */
    ADDED,
    /** The value is only in the first file. */
    REMOVED,
    /** The value has another position in its list. */
    MOVED
  }

  /** Returns the path in the first file or, for an added value, the path in the second. */
  public String path() {
    return oldPath != null ? oldPath : requireNonNull(newPath);
  }

  /** Returns the line that {@code isoform diff} prints. */
  @Override
  public String toString() {
    String place =
        (message > 0 ? "message " + message + ": " : "") + (path().isEmpty() ? "(root)" : path());
    return switch (change) {
      case CHANGED -> "~ " + place + ": " + oldValue + " -> " + newValue;
      case ADDED -> "+ " + place + ": " + newValue;
      case REMOVED -> "- " + place + ": " + oldValue;
      case MOVED -> "> " + place + ": moved from " + oldValue + " to " + newValue;
    };
  }
}
