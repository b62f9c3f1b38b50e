package dev.isoform.core.assemble;

import dev.isoform.core.io.ChunkedOutput;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StoreSink;
import dev.isoform.core.message.StoredCursor;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.threads.DeepStack;
import dev.isoform.core.values.Walker;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a draft's codes with indices, and builds its string table. Strings are numbered in order
 * of first use in a depth-first walk by ordinal, so the order of the text makes no difference. A
 * table that the text carried keeps its indices, and new strings go after it.
 */
final class IndexResolver extends Walker {
  private final PendingIndices pending;
  private final ResourceLimits limits;
  private final StringTable strings;
  private final int empty;

  /** Whether every string but perhaps the empty one has its index, so that threads may share. */
  private final boolean anyOrder;

  private boolean emptyWanted;
  private boolean shared;

  private IndexResolver(@Nullable Cursor table, PendingIndices pending, ResourceLimits limits) {
    this.pending = pending;
    this.limits = limits;
    strings = new StringTable(table, pending.pool);
    boolean known = table == null || table.exists();
    for (int id = pending.strings.nextSetBit(0);
        known && id >= 0;
        id = pending.strings.nextSetBit(id + 1)) {
      known = strings.indexOf(id) >= 0;
    }
    anyOrder = known;
    empty = pending.pool.add(new byte[0], 0, 0);
  }

  static void resolve(StoreSink sink, PendingIndices pending) {
    StoredCursor root = sink.draft();
    IndexResolver resolver = new IndexResolver(root.table(), pending, sink.limits());
    DeepStack.run(root.message.depth(), sink.limits(), () -> resolver.struct(root));
    StringTable strings = resolver.strings;
    if (resolver.emptyWanted) {
      strings.intern(resolver.empty);
    }
    FieldPlan table = root.plan().table();
    if (table != null && strings.size() > strings.storedSize()) {
      strings.store(sink, table);
    }
  }

  @Override
  protected FieldPlan[] fields(StructPlan plan) {
    return plan.walked;
  }

  @Override
  protected boolean enters(Cursor parent, int slot) {
    return parent.present(slot) && !((StoredCursor) parent).isVerbatim(slot);
  }

  @Override
  protected void list(Cursor list) {
    TypePlan element = list.element();
    if (anyOrder
        && !shared
        && element.kind == Kind.STRUCT
        && ChunkedOutput.worthwhile(list.size(), limits)) {
      shared = true;
      ChunkedOutput.each(list.size(), limits, (from, to) -> elements(list, from, to));
      shared = false;
    } else if (element.indexed() || element.kind == Kind.STRUCT || element.kind == Kind.LIST) {
      super.list(list);
    }
  }

  @Override
  protected void leaf(Cursor parent, int slot, TypePlan type) {
    if (type.indexed()) {
      StoredCursor draft = (StoredCursor) parent;
      long code = draft.code(slot);
      try {
        draft.settle(slot, type.fitting(type.interned ? string(code) : reference(code)));
      } catch (Fault fault) {
        throw parent.locate(slot, fault);
      }
    }
  }

  private long reference(long code) {
    return code == 0 || PendingIndices.isDirect(code) ? code >>> 1 : pending.index(code);
  }

  private long string(long code) {
    if (code == 0) {
      if (anyOrder && strings.indexOf(empty) < 0) {
        emptyWanted = true;
        return strings.size();
      }
      return strings.intern(empty);
    } else if (PendingIndices.isDirect(code)) {
      return strings.intern((int) (code >>> 1));
    }
    // An index with text holds only while the table has that text there; else the text wins.
    int id = pending.text(code);
    return id < 0 ? pending.index(code) : strings.intern(id, pending.index(code));
  }
}
