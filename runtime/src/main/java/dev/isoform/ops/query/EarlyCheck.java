package dev.isoform.ops.query;

import dev.isoform.codec.Locator;
import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.codec.RootResolver;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Has a query checked as soon as a text's type is known, which is before its data is read. */
record EarlyCheck(RootResolver whole, Consumer<RootType> check) implements RootResolver {
  @Override
  public void header(Message header) {
    whole.header(header);
  }

  @Override
  public void declare(String name) {
    whole.declare(name);
  }

  @Override
  public SchemaPlan plan(boolean raw) {
    return whole.plan(raw);
  }

  @Override
  public @Nullable SchemaPlan likelyPlan() {
    return whole.likelyPlan();
  }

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
