package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.values.Walker;

/** Refuses what the old schema does not explain, since it has no place in the new one. */
final class UnknownDataCheck extends Walker {
  private final String step;

  private UnknownDataCheck(String step) {
    this.step = step;
  }

  static void refuse(Cursor root, StepDefinition step) {
    new UnknownDataCheck(step.place().file()).struct(root);
  }

  @Override
  protected void struct(Cursor struct) {
    String found =
        struct.hasUnknownFields()
            ? "data that " + struct.plan().name + " has no field for"
            : struct.plan().lacksMember(struct.discriminant())
                ? "the unknown union member " + struct.discriminant()
                : null;
    if (found != null) {
      throw struct.parent == null
          ? Problem.UNKNOWN_DATA.fault(found, step)
          : refusal(found, struct.parent, struct.slot);
    }
    super.struct(struct);
  }

  @Override
  protected void leaf(Cursor parent, int slot, TypePlan type) {
    long bits = type.kind.bits > 0 ? parent.scalar(slot) : 0;
    if (type.kind == Kind.ENUM && bits >= type.enumeration().names.size()) {
      throw refusal("the unknown enumerant " + bits, parent, slot);
    } else if (type.interned && bits != 0 && !requireNonNull(parent.table()).contains(bits)) {
      throw refusal(
          "the index " + Long.toUnsignedString(bits) + ", past the string table", parent, slot);
    }
  }

  private Fault refusal(String found, Cursor parent, int slot) {
    return parent.locate(slot, Problem.UNKNOWN_DATA.fault(found, step).atByte(parent.offset(slot)));
  }
}
