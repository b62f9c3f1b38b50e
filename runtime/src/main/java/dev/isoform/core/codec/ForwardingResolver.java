package dev.isoform.core.codec;

import dev.isoform.core.message.Message;
import dev.isoform.core.plan.SchemaPlan;
import org.jspecify.annotations.Nullable;

/** A resolver that leaves the header and the type to another, and has its own way to assemble. */
public interface ForwardingResolver extends RootResolver {
  /** The other resolver. */
  RootResolver whole();

  @Override
  default void header(Message header) {
    whole().header(header);
  }

  @Override
  default void declare(String name) {
    whole().declare(name);
  }

  @Override
  default SchemaPlan plan(boolean raw) {
    return whole().plan(raw);
  }

  @Override
  default @Nullable SchemaPlan likelyPlan() {
    return whole().likelyPlan();
  }
}
