package dev.isoform.core.values;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;

/**
 * Visits the values of a message, depth first. A subclass overrides the steps that it cares about.
 * It recurses, so start it on a {@link DeepStack}.
 */
public abstract class Walker {
  protected Walker() {}

  /** Sees a slot that holds no struct, group or list: a scalar, bytes, or a null pointer. */
  protected abstract void leaf(Cursor parent, int slot, TypePlan type);

  /** Visits a struct and all in it. */
  public final void walk(Cursor struct) {
    struct(struct);
  }

  /** The fields to visit, in order. */
  protected FieldPlan[] fields(StructPlan plan) {
    return plan.fields;
  }

  /** Visits a struct or group. */
  protected void struct(Cursor struct) {
    int which = struct.discriminant();
    for (FieldPlan field : fields(struct.plan())) {
      if (field.activeFor(which)) {
        field(struct, field);
      }
    }
  }

  /** Visits a field that is not an unchosen member of its union. */
  protected void field(Cursor struct, FieldPlan field) {
    value(struct, field.index, field.type);
  }

  protected void list(Cursor list) {
    elements(list, 0, list.size());
  }

  protected final void elements(Cursor list, int from, int to) {
    TypePlan element = list.element();
    for (int i = from; i < to; i++) {
      value(list, i, element);
    }
  }

  /** Whether to go into a struct or list pointer. */
  protected boolean enters(Cursor parent, int slot) {
    return parent.present(slot);
  }

  /**
   * The cursor for what a slot holds. A walk that keeps none is quicker with {@link Cursor#visit}.
   */
  protected Cursor child(Cursor parent, int slot) {
    return parent.child(slot);
  }

  /** Visits any slot. */
  protected void value(Cursor parent, int slot, TypePlan type) {
    Kind kind = type.kind;
    if (kind == Kind.GROUP || (kind == Kind.STRUCT && enters(parent, slot))) {
      struct(child(parent, slot));
    } else if (kind == Kind.LIST && enters(parent, slot)) {
      list(child(parent, slot));
    } else {
      leaf(parent, slot, type);
    }
  }
}
