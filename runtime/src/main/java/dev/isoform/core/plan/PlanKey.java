package dev.isoform.core.plan;

import java.util.function.Function;

/**
 * Names a table that a codec or an operation keeps on a {@link SchemaPlan}, so that it is made once
 * and lasts as long as the plan. Threads share the table.
 */
public final class PlanKey<T> {
  final Function<SchemaPlan, T> maker;

  public PlanKey(Function<SchemaPlan, T> maker) {
    this.maker = maker;
  }
}
