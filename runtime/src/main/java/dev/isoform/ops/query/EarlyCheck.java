package dev.isoform.ops.query;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.ForwardingResolver;
import dev.isoform.core.codec.RootResolver;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Has a query checked as soon as a text's type is known, which is before its data is read. */
record EarlyCheck(RootResolver whole, Consumer<RootType> check) implements ForwardingResolver {
  @Override
  public Assembler assembler(SchemaPlan plan, Locator locator) {
    check.accept(plan.rootType);
    return whole.assembler(plan, locator);
  }

  @Override
  public @Nullable Assembler silentAssembler(boolean raw) {
    check.accept(whole.plan(raw).rootType);
    return whole.silentAssembler(raw);
  }
}
