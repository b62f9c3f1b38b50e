package dev.isoform.ops.patch;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.LabelIndex;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.values.Walker;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a record's references show their entry, and which only its label. A label stands
 * for an entry that the record holds anyway, or that the reference lies inside.
 */
final class ReferenceInlining extends Walker {
  /** Entries that share entries multiply. Past these bounds each is shown only once. */
  private static final int DEEPEST = 64;

  private static final int SHALLOW = 4;
  private static final int MOST_DEEP_ENTRIES = 10_000;

  /** The entries that are being shown in place, from the innermost. */
  record Chain(Cursor entry, @Nullable Chain outer, int depth) {
    static Chain of(Cursor entry, @Nullable Chain outer) {
      return new Chain(entry, outer, outer == null ? 1 : outer.depth + 1);
    }

    boolean has(Cursor other) {
      return entry.equals(other) || (outer != null && outer.has(other));
    }
  }

  private record Labelled(String stem, BitSet entries) {}

  final Cursor value;

  private final Map<Cursor, Labelled> labels = new HashMap<>();

  /** Where each entry is shown once: the reference that shows it. */
  private final Map<Cursor, Cursor> owners = new HashMap<>();

  private final Deque<Cursor> waiting = new ArrayDeque<>();
  private @Nullable Chain chain;
  private boolean once;
  private boolean outOfBounds;
  private int deepEntries;

  /** A raw record shows indices, and so has no labels. */
  ReferenceInlining(Cursor value, boolean raw) {
    this.value = value;
    if (!raw) {
      start();
    }
    if (outOfBounds) {
      once = true;
      outOfBounds = false;
      labels.clear();
      start();
      for (Cursor entry = waiting.poll(); entry != null; entry = waiting.poll()) {
        chain = Chain.of(entry, null);
        struct(entry);
      }
    }
  }

  private void start() {
    FieldPlan field = value.field();
    if (field != null && field.targeted && value.element().hasFields()) {
      // These labels let a patch tell which entry is which, after any edit.
      Labelled own = new Labelled(LabelIndex.letter(value), new BitSet());
      LabelIndex names = LabelIndex.of(value);
      for (int i = 0; i < value.size(); i++) {
        own.entries.set(i, names.named(LabelIndex.name(value.child(i))) != i);
      }
      labels.put(value, own);
    }
    if (value.parent == null) {
      struct(value);
    } else {
      value(value.parent, value.slot, value.type);
    }
  }

  @Override
  protected void value(Cursor parent, int slot, TypePlan type) {
    if (!outOfBounds) {
      super.value(parent, slot, type);
    }
  }

  @Override
  protected void leaf(Cursor parent, int slot, TypePlan type) {
    Cursor entry =
        type.reference == null || type.reference.toText() ? null : parent.referencedEntry(slot);
    if (entry == null) {
      return;
    } else if (once && !entry.within(value) && owners.putIfAbsent(entry, parent.at(slot)) == null) {
      waiting.add(entry);
    } else if (showsOnlyLabel(parent, slot, entry, chain)) {
      Cursor list = requireNonNull(entry.parent);
      String stem = Records.name(list) + "-" + (labels.isEmpty() ? "" : labels.size() + "-");
      labels.computeIfAbsent(list, key -> new Labelled(stem, new BitSet())).entries.set(entry.slot);
    } else if (!once) {
      Chain inner = Chain.of(entry, chain);
      outOfBounds =
          inner.depth > DEEPEST || (inner.depth > SHALLOW && ++deepEntries > MOST_DEEP_ENTRIES);
      chain = inner;
      struct(entry);
      chain = inner.outer;
    }
  }

  /** Whether the reference in a slot shows only the label of its entry. */
  boolean showsOnlyLabel(Cursor parent, int slot, Cursor entry, @Nullable Chain around) {
    if (!once) {
      return entry.within(value) || (around != null && around.has(entry));
    }
    // An entry around the value holds a second copy of it, whose references own nothing.
    Cursor reference = parent.at(slot);
    return !reference.equals(owners.get(entry)) || (around != null && reference.within(value));
  }

  /** The label that a struct must show. */
  @Nullable String label(Cursor struct) {
    Labelled list = struct.parent == null ? null : labels.get(struct.parent);
    return list != null && list.entries.get(struct.slot) ? list.stem + struct.slot : null;
  }
}
