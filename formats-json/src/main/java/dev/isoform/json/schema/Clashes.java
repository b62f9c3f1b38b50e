package dev.isoform.json.schema;

import dev.isoform.core.problem.Fault;
import dev.isoform.schema.Annotated;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import java.util.function.Supplier;

/** Gives a place in the schema to the faults of JSON annotations that cannot be followed. */
final class Clashes {
  private Clashes() {}

  static <T> T at(Annotated item, Supplier<T> work) {
    try {
      return work.get();
    } catch (Fault fault) {
      throw new IsoformException(
          Finding.error(fault.problem.code(), item.place(), fault.getMessage()));
    }
  }
}
