package dev.isoform.core.present;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.core.values.Copier;
import dev.isoform.core.values.TypeCheck;

/** Copies a message, with its string table rebuilt in order of first use. */
public final class TableRebuild extends Copier {
  private final StringTable old;
  private final StringTable fresh;

  private TableRebuild(SchemaPlan plan, ResourceLimits limits, StringTable old, StringTable fresh) {
    super(plan, limits, fresh);
    this.old = old;
    this.fresh = fresh;
  }

  public static Message of(Message message, RootType type, ResourceLimits limits) {
    TypeCheck.run(message, type.raw(), limits);
    ReferenceScan scan = ReferenceScan.full(message, type.named(), limits);
    if (!scan.carriesTable()) {
      return message;
    } else if (scan.unknown()) {
      throw Problem.CANNOT_TIDY.fault(
          "data that the schema does not explain, which may hold indices");
    } else if (scan.dangling()) {
      throw Problem.CANNOT_TIDY.fault("an index that has no string in the table");
    }
    StringTable old = scan.strings.table;
    TableRebuild rebuild =
        new TableRebuild(type.named(), limits, old, new StringTable(null, old.pool));
    return DeepStack.call(message.depth(), limits, () -> rebuild.copy(scan.root));
  }

  @Override
  protected long index(Cursor parent, int slot, TypePlan type) {
    long index = parent.scalar(slot);
    return type.interned ? fresh.intern(old.id(index)) : index;
  }
}
