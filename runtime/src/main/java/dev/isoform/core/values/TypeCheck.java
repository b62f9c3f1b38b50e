package dev.isoform.core.values;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.threads.DeepStack;

/** Checks that a message fits a type, so that later walks meet no fault. */
public final class TypeCheck extends Walker {
  private final Bytes text = new Bytes();

  private TypeCheck() {}

  /** Raises a fault, with its place and path, where the message does not fit a raw plan. */
  public static void run(Message message, SchemaPlan raw, ResourceLimits limits) {
    DeepStack.run(message.depth(), limits, () -> new TypeCheck().struct(message.root(raw)));
  }

  @Override
  protected FieldPlan[] fields(StructPlan plan) {
    return plan.walked;
  }

  @Override
  protected Cursor child(Cursor parent, int slot) {
    return parent.visit(slot);
  }

  @Override
  protected void list(Cursor list) {
    if (list.element().kind.pointer()) {
      super.list(list);
    }
  }

  @Override
  protected void leaf(Cursor parent, int slot, TypePlan type) {
    if ((type.kind == Kind.TEXT || type.kind == Kind.DATA) && parent.present(slot)) {
      parent.bytes(slot, text);
    }
  }
}
