package dev.isoform.ops.migrate;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Place;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is wrong with steps. It is all gathered, so that one run shows all that needs mending. */
final class Findings {
  private final Set<Finding> found = new LinkedHashSet<>();

  void add(Finding finding) {
    found.add(finding);
  }

  void add(Place place, Fault fault) {
    add(Finding.error(fault.problem.code(), place, fault.getMessage()));
  }

  void bad(Place place, String message) {
    add(place, Problem.BAD_STEP.fault(Problem.line(message)));
  }

  /** Throws what has been found, if anything. */
  void raise() {
    if (!found.isEmpty()) {
      throw new IsoformException(List.copyOf(found));
    }
  }
}
