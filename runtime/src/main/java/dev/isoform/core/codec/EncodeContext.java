package dev.isoform.core.codec;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.WriteContext;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a writer is given.
 *
 * @param encoding the id of the codec
 * @param namedPlan the plan of the messages; null for a codec that does not show fields by name
 * @param schemaLocation the URI to give editors, with only visible characters; empty for none
 */
public record EncodeContext(
    String encoding,
    ResourceLimits limits,
    @Nullable SchemaPlan namedPlan,
    Consumer<Fault> warnings,
    String schemaLocation)
    implements WriteContext {
  public SchemaPlan plan() {
    return requireNonNull(namedPlan);
  }

  /**
   * The {@link OverlayMark} for each message; empty for none. Raw text has no labels to explain.
   */
  public String overlayMark() {
    return plan().raw ? "" : OverlayMark.of(plan().schema.overlays());
  }

  @Override
  public void leftOut(String what) {
    warnings.accept(Problem.LEFT_OUT.fault(encoding, Problem.line(what)).asWarning());
  }
}
