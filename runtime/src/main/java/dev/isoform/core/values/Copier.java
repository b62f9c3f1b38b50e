package dev.isoform.core.values;

import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StoreSink;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.threads.DeepStack;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a message into a new one. A subclass chooses what is kept, and gives the indices. */
public abstract class Copier extends Walker {
  /**
   * The new message's string table, which is written last; null to copy the field like any other.
   */
  private final @Nullable StringTable strings;

  private final StoreSink sink;
  private final Bytes text = new Bytes();

  /** How many pointers lead to the present value, and how many structs and lists are open. */
  private int depth;

  private int levels;

  protected Copier(SchemaPlan plan, ResourceLimits limits, @Nullable StringTable strings) {
    this.strings = strings;
    sink = new StoreSink(plan, limits);
  }

  /** The number to store for an interned string or a reference. */
  protected abstract long index(Cursor parent, int slot, TypePlan type);

  /** Whether a slot is copied. Slot -1 is a struct's unknown data. */
  protected boolean keeps(Cursor parent, int slot) {
    return true;
  }

  /** The entries that go after a list's own. */
  protected List<Cursor> gained(Cursor list) {
    return List.of();
  }

  /** Sees a parallel list before it is copied. */
  protected void parallel(Cursor list, Reference owners) {}

  public final StoredMessage copy(Cursor root) {
    struct(root);
    FieldPlan table = root.plan().table();
    if (strings != null && table != null) {
      strings.store(sink, table);
    }
    return sink.finish();
  }

  @Override
  protected final void struct(Cursor struct) {
    boolean group = struct.type.kind == Kind.GROUP;
    if (!group) {
      sink.beginStruct(struct.plan());
    }
    if (struct.plan().lacksMember(struct.discriminant())) {
      sink.discriminant(struct.plan(), struct.discriminant());
    }
    super.struct(struct);
    if (!group) {
      UnknownFields unknown = keeps(struct, -1) ? struct.unknownFields() : null;
      if (unknown != null) {
        BitSet given = new BitSet();
        markGiven(struct, given);
        sink.unknownFields(unknown, field -> given.get(field.serial), index -> index);
      }
      sink.end();
    }
  }

  /** What a fragment leaves out may lie in its unknown data, if an older schema wrote it. */
  private void markGiven(Cursor level, BitSet given) {
    for (FieldPlan field : level.plan().fields) {
      if (level.has(field.index) && keeps(level, field.index)) {
        given.set(field.serial, !level.isOmitted(field.index));
        if (field.type.kind == Kind.GROUP) {
          markGiven(level.child(field.index), given);
        }
      }
    }
  }

  @Override
  protected final void field(Cursor struct, FieldPlan field) {
    if (keeps(struct, field.index) && !(field.table && strings != null)) {
      if (field.parallel != null && struct.holds(field.index)) {
        parallel(struct.child(field.index), field.parallel);
      }
      sink.select(field);
      value(struct, field.index, field.type);
    }
  }

  @Override
  protected final void list(Cursor list) {
    TypePlan element = list.element();
    sink.beginList(element, list.storage());
    for (int i = 0, size = list.size(); i < size; i++) {
      if (keeps(list, i)) {
        value(list, i, element);
      }
    }
    for (Cursor entry : gained(list)) {
      struct(entry);
    }
    sink.end();
  }

  @Override
  protected final boolean enters(Cursor parent, int slot) {
    return parent.present(slot) && !parent.isOpaque(slot);
  }

  @Override
  protected final void value(Cursor parent, int slot, TypePlan type) {
    if (!type.kind.pointer()) {
      super.value(parent, slot, type);
      return;
    }
    int step = type.kind == Kind.STRUCT && parent.isList() ? 0 : 1;
    depth += step;
    if (depth >= sink.limits().depth() && parent.present(slot)) {
      throw parent.locate(Problem.TOO_DEEP.fault(sink.limits().depth()));
    } else if (++levels == DeepStack.SHALLOW) {
      // Objects that a program has built have no known depth.
      DeepStack.run(levels, sink.limits(), () -> super.value(parent, slot, type));
    } else {
      super.value(parent, slot, type);
    }
    levels--;
    depth -= step;
  }

  @Override
  protected final void leaf(Cursor parent, int slot, TypePlan type) {
    if (type.indexed()) {
      try {
        sink.scalar(type.fitting(index(parent, slot, type)));
      } catch (Fault fault) {
        throw parent.locate(slot, fault);
      }
    } else if (type.kind.bits > 0) {
      sink.scalar(parent.scalar(slot));
    } else if (type.kind == Kind.LIST
        && !parent.present(slot)
        && !gained(parent.at(slot)).isEmpty()) {
      list(parent.at(slot));
    } else if (type.kind == Kind.VOID || !parent.present(slot)) {
      sink.nothing();
    } else if (parent.isOpaque(slot)) {
      try {
        sink.opaque(parent.opaque(slot));
      } catch (Fault fault) {
        throw parent.locate(slot, fault);
      }
    } else {
      parent.bytes(slot, text);
      sink.bytes(text.array, text.offset, text.length);
    }
  }
}
