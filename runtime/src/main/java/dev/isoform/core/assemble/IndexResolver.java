package dev.isoform.core.assemble;

import dev.isoform.core.io.ChunkedOutput;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Pointers;
import dev.isoform.core.message.StoreSink;
import dev.isoform.core.message.StoredCursor;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.message.StringTable;
import dev.isoform.core.message.Words;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructCache;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.threads.DeepStack;

/**
 * Replaces a draft's codes with indices, and builds its string table. Strings are numbered in order
 * of first use in a depth-first walk by ordinal, so the order of the text makes no difference. A
 * table that the text carried keeps its indices, and new strings go after it.
 *
 * <p>It walks the words themselves, since a draft is known to fit its type, and a cursor for each
 * struct would cost several times as much.
 */
final class IndexResolver {
  private final PendingIndices pending;
  private final StoredMessage draft;
  private final Words words;
  private final StringTable strings;
  private final StructCache<IndexSlots> structs;
  private final ResourceLimits limits;
  private final int empty;

  /** By id: the first index of each string that the stored table has; else -1. */
  private final int[] stored;

  /** Whether every string but perhaps the empty one has its index, so that threads may share. */
  private final boolean anyOrder;

  private boolean emptyWanted;
  private boolean shared;

  private IndexResolver(StoredCursor root, PendingIndices pending, ResourceLimits limits) {
    this.limits = limits;
    this.pending = pending;
    draft = root.message;
    words = draft.words;
    strings = new StringTable(root.table(), pending.pool);
    structs = root.plan().schemaPlan.table(IndexSlots.STRUCTS);
    empty = pending.pool.add(new byte[0], 0, 0);
    stored = new int[pending.pool.size()];
    Cursor table = root.table();
    boolean known = table == null || table.exists();
    for (int id = 0; id < stored.length; id++) {
      stored[id] = strings.indexOf(id);
      known &= stored[id] >= 0 || !pending.strings.get(id);
    }
    anyOrder = known;
  }

  static void resolve(StoreSink sink, PendingIndices pending) {
    StoredCursor root = sink.draft();
    IndexResolver resolver = new IndexResolver(root, pending, sink.limits());
    DeepStack.run(root.message.depth(), sink.limits(), () -> resolver.pointer(root.type, 0));
    StringTable strings = resolver.strings;
    if (resolver.emptyWanted) {
      strings.intern(resolver.empty);
    }
    FieldPlan table = root.plan().table();
    if (table != null && strings.size() > strings.storedSize()) {
      strings.store(sink, table);
    }
  }

  /** Settles all that a pointer leads to, which is not null. */
  private void pointer(TypePlan type, long at) {
    if (draft.isVerbatim(at)) {
      return;
    }
    long tag = draft.tag(at);
    long start = draft.target(at);
    boolean list = type.kind == Kind.LIST;
    if (list && !Pointers.isComposite(tag)) {
      elements(type.element(), start, Pointers.count(tag));
      return;
    }
    long shape = list ? words.get(start++) : Pointers.asStructs(tag);
    IndexSlots.Slot[] slots = structs.of((list ? type.element().boxed() : type).struct()).slots;
    int count = Pointers.offset(shape);
    if (anyOrder && !shared && ChunkedOutput.worthwhile(count, limits)) {
      share(slots, start, shape);
    } else {
      structs(slots, start, shape, list ? 0 : -1, count);
    }
  }

  private void share(IndexSlots.Slot[] slots, long first, long shape) {
    shared = true;
    ChunkedOutput.each(
        Pointers.offset(shape),
        limits,
        (from, to) -> structs(slots, first, shape, from, to - from));
    shared = false;
  }

  /** Settles so many structs of a list from a position on, or with -1 a struct that is in none. */
  private void structs(IndexSlots.Slot[] slots, long first, long shape, int from, int count) {
    int data = Pointers.dataWords(shape);
    int row = Math.max(0, from);
    int column = 0;
    long start = first + (long) row * (data + Pointers.pointerCount(shape));
    try {
      for (long left = (long) count * slots.length; left > 0; left--) {
        IndexSlots.Slot slot = slots[column];
        if (slot.choices().length == 0 || chosen(slot, start)) {
          if (slot.mask() != 0) {
            settle(slot.type(), 64 * start + slot.offset(), slot.mask(), slot.defaultBits());
          } else if (words.get(start + data + slot.offset()) != 0) {
            pointer(slot.type(), start + data + slot.offset());
          }
        }
        if (++column == slots.length) {
          column = 0;
          row++;
          start += data + Pointers.pointerCount(shape);
        }
      }
    } catch (Fault fault) {
      fault.in(slots[column].path());
      throw from >= 0 ? fault.in(row) : fault;
    }
  }

  private boolean chosen(IndexSlots.Slot slot, long start) {
    long[] choices = slot.choices();
    for (long i = 0; i < choices.length; i++) {
      long choice = choices[(int) i];
      if (words.field(64 * start + (choice >>> 16), 0xffff) != (choice & 0xffff)) {
        return false;
      }
    }
    return true;
  }

  private void elements(TypePlan element, long start, int count) {
    long mask = element.kind.mask();
    long i = 0;
    try {
      for (; i < count && element.indexed(); i++) {
        settle(element, 64 * start + i * element.kind.bits, mask, 0);
      }
      for (; i < count && element.kind == Kind.LIST; i++) {
        if (words.get(start + i) != 0) {
          pointer(element, start + i);
        }
      }
    } catch (Fault fault) {
      throw fault.in(i);
    }
  }

  private void settle(TypePlan type, long bit, long mask, long defaultBits) {
    long code = draft.code(bit, mask);
    long index = type.interned ? string(code) : reference(code);
    words.setField(bit, mask, ((index & ~mask) == 0 ? index : type.fitting(index)) ^ defaultBits);
  }

  private long reference(long code) {
    return code == 0 || PendingIndices.isDirect(code) ? code >>> 1 : pending.index(code);
  }

  private long string(long code) {
    if (PendingIndices.isDirect(code)) {
      int index = stored[(int) (code >>> 1)];
      return index >= 0 ? index : strings.intern((int) (code >>> 1));
    } else if (code == 0 && anyOrder && stored[empty] < 0) {
      emptyWanted = true;
      return strings.size();
    } else if (code == 0) {
      return strings.intern(empty);
    }
    // An index with text holds only while the table has that text there; else the text wins.
    int id = pending.text(code);
    return id < 0 ? pending.index(code) : strings.intern(id, pending.index(code));
  }
}
