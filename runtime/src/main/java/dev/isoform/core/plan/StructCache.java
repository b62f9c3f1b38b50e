package dev.isoform.core.plan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What an encoding works out once for each struct of one {@link SchemaPlan}. Any thread may ask.
 */
public abstract class StructCache<T> {
  private volatile @Nullable Object[] plans = {};

  protected StructCache() {}

  protected abstract T plan(StructPlan plan);

  @SuppressWarnings("unchecked") // Only plans are stored.
  public final T of(StructPlan structPlan) {
    @Nullable Object[] known = plans;
    Object plan = structPlan.id < known.length ? known[structPlan.id] : null;
    return plan != null ? (T) plan : remember(structPlan);
  }

  private synchronized T remember(StructPlan structPlan) {
    T plan = plan(structPlan);
    @Nullable Object[] known = Arrays.copyOf(plans, Math.max(plans.length, structPlan.id + 1));
    known[structPlan.id] = plan;
    plans = known;
    return plan;
  }
}
