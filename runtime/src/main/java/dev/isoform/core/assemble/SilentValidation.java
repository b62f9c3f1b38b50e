package dev.isoform.core.assemble;

import dev.isoform.core.io.Unusual;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.problem.Fault;
import java.util.function.UnaryOperator;

/** Stands in for a validation on a fast path, which gives up wherever that might find something. */
final class SilentValidation implements AssemblyListener {
  @Override
  public void tolerated(Fault fault) {
    throw fault;
  }

  @Override
  public void leftOut(FieldPlan number, UnaryOperator<Fault> locate) {
    Unusual.unless(!number.required);
  }
}
