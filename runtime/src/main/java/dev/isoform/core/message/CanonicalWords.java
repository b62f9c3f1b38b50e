package dev.isoform.core.message;

import dev.isoform.core.threads.DeepStack;

/** The second walk of a {@link Canonical} layout, which gives its words from first to last. */
final class CanonicalWords<E extends Exception> {
  static final int BLOCK = 1 << 12;

  private static final int FEW = 64;

  /** Takes so many words, the first of which is word {@code at} of the message. */
  interface Output<E extends Exception> {
    void put(long at, long[] words, int count) throws E;
  }

  private final StoredMessage source;
  private final Words from;
  private final Words links;
  private final Output<E> output;
  private final long[] block;
  private int filled;
  private long given;
  private long nextLink;

  CanonicalWords(StoredMessage source, Words links, long size, Output<E> output) {
    this.source = source;
    this.links = links;
    this.output = output;
    from = source.words;
    block = new long[(int) Math.min(size, BLOCK)];
  }

  void run(long root) throws E {
    put(links.get(nextLink++));
    DeepStack.run(source.depth, source.limits, () -> object(root, links.get(0)));
    output.put(given, block, filled);
  }

  /** Gives what a pointer of the source leads to, and all below it. The link is its new word. */
  private void object(long pointer, long link) throws E {
    long tag = link;
    if (Pointers.kind(link) == Pointers.FAR) {
      tag = links.get(nextLink++);
      put(tag);
    } else if (link == 0 || Pointers.kind(link) == Pointers.OTHER || link >>> 32 == 0) {
      return;
    }
    long start = source.target(pointer);
    boolean composite = Pointers.isComposite(tag);
    long old = composite ? from.get(start++) : Pointers.asStructs(source.tag(pointer));
    long shape = composite ? links.get(nextLink++) : Pointers.asStructs(tag);
    if (composite) {
      put(shape);
    }
    int dataWords = Pointers.dataWords(old);
    int stride = dataWords + Pointers.pointerCount(old);
    int pointers = Pointers.pointerCount(shape);
    long firstLink = nextLink;
    structs(start, stride, shape);
    int lastBits = Pointers.bitsInLastWord(tag);
    if (lastBits > 0) {
      block[filled - 1] &= (1L << lastBits) - 1;
    }
    long inner = start + dataWords;
    int column = 0;
    for (long i = firstLink, end = nextLink; i < end; i++) {
      object(inner + column, links.get(i));
      if (++column == pointers) {
        column = 0;
        inner += stride;
      }
    }
  }

  private void structs(long start, int stride, long shape) throws E {
    int data = Pointers.dataWords(shape);
    int width = data + Pointers.pointerCount(shape);
    long row = start;
    long left = (long) Pointers.offset(shape) * width;
    while (data == stride && left > FEW) {
      put(from.get(row++));
      int count = from.get(row, block, filled, (int) Math.min(left - 1, block.length - filled));
      filled += count;
      row += count;
      left -= count + 1;
    }
    for (int column = 0; left > 0; left--) {
      put(column < data ? from.get(row + column) : links.get(nextLink++));
      if (++column == width) {
        column = 0;
        row += stride;
      }
    }
  }

  /** The last word stays in the block until another comes. */
  private void put(long word) throws E {
    if (filled == block.length) {
      output.put(given, block, filled);
      given += filled;
      filled = 0;
    }
    block[filled++] = word;
  }
}
