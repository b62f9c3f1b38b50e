package dev.isoform.core.present;

import org.jspecify.annotations.Nullable;

/**
 * What text says of a list's entries beside their values.
 *
 * @param labels the list's own, where something refers to it
 * @param owners those of the list that it is parallel to
 */
public record EntryMarks(@Nullable ListLabels labels, @Nullable ListLabels owners) {
  /** Whether an entry has a label or an owner to show. */
  public boolean on(int index) {
    return owners != null || (labels != null && labels.explicit(index));
  }
}
