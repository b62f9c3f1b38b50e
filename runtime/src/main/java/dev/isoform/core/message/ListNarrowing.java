package dev.isoform.core.message;

/** Stores a list of structs as the list of primitives or pointers that an older schema wrote. */
final class ListNarrowing {
  private ListNarrowing() {}

  /** Where an edit has put more into an element than the old storage holds, the structs stay. */
  static void apply(Arena arena, long pointer, ListStorage storage) {
    Words words = arena.words;
    long first = arena.message.target(pointer) + 1;
    long tag = words.get(first - 1);
    int count = Pointers.offset(tag);
    int data = Pointers.dataWords(tag);
    long stride = (long) data + Pointers.pointerCount(tag);
    int size = Pointers.elementSize(storage);
    int step = Pointers.step(size);
    boolean pointers = size == Pointers.POINTER;
    long kept = pointers ? data : data > 0 ? 0 : -1;
    long mask = step == 64 ? -1L : (1L << step) - 1;
    for (long i = 0; i < count * stride; i++) {
      if ((words.get(first + i) & ~(i % stride == kept ? mask : 0)) != 0) {
        return;
      }
    }
    long list = Pointers.list(size, count);
    long copy = arena.allocate(Pointers.listWords(list));
    for (long i = 0; step > 0 && kept >= 0 && kept < stride && i < count; i++) {
      long from = first + i * stride + kept;
      if (pointers) {
        arena.link(copy + i, arena.unlink(from));
      } else {
        words.setField(64 * copy + i * step, mask, words.get(from));
      }
    }
    arena.link(pointer, arena.loose(list, copy));
  }
}
