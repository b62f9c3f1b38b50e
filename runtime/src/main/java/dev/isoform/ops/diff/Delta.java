package dev.isoform.ops.diff;

import org.jspecify.annotations.Nullable;

/** One way in which two files differ. The public {@code Difference} documents its parts. */
public record Delta(
    Change change,
    long message,
    @Nullable String oldPath,
    @Nullable String newPath,
    @Nullable String oldValue,
    @Nullable String newValue) {
  /** What happened to a value. */
  public enum Change {
    CHANGED,
    ADDED,
    REMOVED,
    MOVED
  }
}
