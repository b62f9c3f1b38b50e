package dev.isoform.ops.migrate;

import dev.isoform.core.plan.FieldPlan;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where a new field's value is in the old data.
 *
 * @param climb how many new structs and groups lie between the field's and the one whose old
 *     counterpart the path starts at
 * @param taken the paths below the value that have been moved elsewhere
 */
record FieldSource(int climb, List<FieldPlan> path, Set<List<FieldPlan>> taken) {
  /** The end of a path, without those of the moved paths that lie below it. */
  static FieldSource of(List<FieldPlan> path, Set<List<FieldPlan>> moved) {
    return new FieldSource(0, path, below(path, moved));
  }

  static Set<List<FieldPlan>> below(List<FieldPlan> path, Set<List<FieldPlan>> paths) {
    Set<List<FieldPlan>> below = new HashSet<>();
    for (List<FieldPlan> other : paths) {
      if (other.size() > path.size() && other.subList(0, path.size()).equals(path)) {
        below.add(other.subList(path.size(), other.size()));
      }
    }
    return below;
  }

  FieldPlan field() {
    return path.get(path.size() - 1);
  }

  /** The same place, seen from one level further in. */
  FieldSource deeper() {
    return new FieldSource(climb + 1, path, taken);
  }

  /** Whether the two lie in different members of one union, so that no data has both. */
  boolean excludes(FieldSource other) {
    for (int i = 0; climb == other.climb && i < Math.min(path.size(), other.path.size()); i++) {
      if (path.get(i).index != other.path.get(i).index) {
        return path.get(i).discriminant >= 0 && other.path.get(i).discriminant >= 0;
      }
    }
    return false;
  }
}
