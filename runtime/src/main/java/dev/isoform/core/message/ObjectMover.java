package dev.isoform.core.message;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.WireLayout;

/** Moves closed objects from the stack of a {@link StoreSink} to its arena, and leaves zeros. */
final class ObjectMover {
  private final Words scratch;
  private final WideCodes wide;
  private final Arena arena;
  private final Verifier opaques;

  ObjectMover(Words scratch, WideCodes wide, Arena arena, Verifier opaques) {
    this.scratch = scratch;
    this.wide = wide;
    this.arena = arena;
    this.opaques = opaques;
  }

  /** Moves a list that is not of structs, and returns the loose pointer to it. */
  long moveList(OpenObject list) {
    int size = Pointers.elementSize(requireNonNull(list.element));
    long tag = Pointers.list(size, list.count);
    long length = Pointers.listWords(tag);
    long at = arena.allocate(length);
    move(at, list.start, length, size == Pointers.POINTER ? 0 : 1, 1);
    return arena.loose(tag, at);
  }

  /** Moves a struct or a list of them, and returns the loose pointer to it. */
  long moveStructs(OpenObject open, WireLayout layout) {
    int data = layout.dataWords;
    int pointers = layout.pointerCount;
    int known = data + pointers;
    if (open.excess != null) {
      for (UnknownFieldMerger.Excess excess : open.excess.values()) {
        data = Math.max(data, layout.dataWords + excess.data.length);
        pointers = Math.max(pointers, layout.pointerCount + excess.pointers.length);
      }
    }
    boolean list = open.element != null;
    long count = list ? open.count : 1;
    long stride = (long) data + pointers;
    long tag =
        list
            ? Pointers.list(Pointers.COMPOSITE, count > Pointers.LONGEST ? count : count * stride)
            : Pointers.struct(data, pointers);
    opaques.spend(count * (stride - known));
    long at = arena.allocate(count * stride + (list ? 1 : 0));
    long first = list ? at + 1 : at;
    if (list) {
      arena.words.set(at, Pointers.withOffset(Pointers.struct(data, pointers), count));
    }
    if (open.excess == null) {
      move(first, open.start, count * known, data, known);
    } else {
      moveWithExcess(open, first, count, data, stride);
    }
    if (open.storage != null && open.storage != ListStorage.STRUCTS) {
      arena.narrowLater(at, open.storage);
    }
    return arena.loose(tag, at);
  }

  /** Moves structs that grow, to hold what their schema does not explain. */
  private void moveWithExcess(OpenObject open, long first, long count, int data, long stride) {
    WireLayout layout = requireNonNull(open.layout);
    for (long i = 0; i < count; i++) {
      long to = first + i * stride;
      long from = open.start + i * (layout.dataWords + layout.pointerCount);
      move(to, from, layout.dataWords, 1, 1);
      move(to + data, from + layout.dataWords, layout.pointerCount, 0, 1);
      UnknownFieldMerger.Excess excess = requireNonNull(open.excess).get(i);
      for (int k = 0; excess != null && k < excess.data.length; k++) {
        arena.words.set(to + layout.dataWords + k, excess.data[k]);
      }
      for (int k = 0; excess != null && k < excess.pointers.length; k++) {
        arena.link(to + data + layout.pointerCount + k, excess.pointers[k]);
      }
    }
  }

  /** Moves words off the stack. Of each {@code stride}, so many are data and the rest pointers. */
  private void move(long to, long from, long count, int data, int stride) {
    arena.wide.copy(to, wide, from, count);
    if (data == stride && count > Words.PAGE) {
      arena.words.copy(to, scratch, from, count);
      scratch.clear(from, count);
      return;
    }
    int column = 0;
    for (long i = 0; i < count; i++) {
      long word = scratch.take(from + i);
      if (column < data || word == 0) {
        arena.words.set(to + i, word);
      } else {
        arena.link(to + i, word);
      }
      column = column + 1 == stride ? 0 : column + 1;
    }
  }
}
