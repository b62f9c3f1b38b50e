package dev.isoform.runtime;

import dev.isoform.ops.diff.DeltaList;
import java.util.List;

/**
 * The result of a comparison: the first differences, and the total number.
 *
 * @param first the first differences
 * @param count how many there are in all
 */
public record Differences(List<Difference> first, long count) {
  /** Creates a result, and copies the list. */
  public Differences {
    first = List.copyOf(first);
  }

  static Differences of(DeltaList found) {
    return new Differences(
        found.kept().stream()
            .map(
                delta ->
                    new Difference(
                        Difference.Change.valueOf(delta.change().name()),
                        delta.message(),
                        delta.oldPath(),
                        delta.newPath(),
                        delta.oldValue(),
                        delta.newValue()))
            .toList(),
        found.count());
  }
}
