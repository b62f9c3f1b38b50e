package dev.isoform.core.assemble;

import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.problem.Fault;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Follows an {@link Assembler}, which then goes on past the faults that it can. */
public interface AssemblyListener {
  /** A fault that would have stopped a conversion. It has its place and path. */
  default void tolerated(Fault fault) {}

  /** The text leaves out a number, which a message cannot show. */
  default void leftOut(FieldPlan number, UnaryOperator<Fault> locate) {}

  /** The paths whose places are wanted. */
  default @Nullable WantedPath root() {
    return null;
  }

  /** One step of a wanted path. */
  interface WantedPath {
    /** The next step; null where nothing below is wanted. */
    @Nullable WantedPath child(DataPath.Step step);

    void reached(long line, long column);
  }
}
