package dev.isoform.core.message;

import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.ByteWords;
import dev.isoform.core.threads.DeepStack;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * A message in Cap'n Proto's canonical layout: objects in pre-order, with zeros trimmed from the
 * ends of structs. All binary output goes through it, so equal values give equal bytes. A message
 * too long for one segment continues in the next, through far pointers.
 *
 * <p>A first walk places every object and keeps only the pointers. A second gives the words in
 * order, so that a message can be written with no copy of it in memory.
 */
public final class Canonical {
  /** 1 GiB. The Java reader cannot take a segment of 2 GiB, nor more than 512 segments. */
  public static final long SEGMENT = 1L << 27;

  /** As far as an offset reaches. */
  public static final long ONE_SEGMENT = 1L << 29;

  private static final long EMPTY_STRUCT = Pointers.withOffset(0, -1);

  private final StoredMessage source;
  private final Words from;
  private final long root;
  private final long segmentWords;

  /** The output's pointers, landing pads and list tags, in its order. */
  private final Words links = new Words();

  private long linkCount = 1;
  private long[] starts = {0};
  private long segmentStart;
  private long size = 1;

  private Canonical(StoredMessage source, long root, long segmentWords) {
    this.source = source;
    this.root = root;
    this.segmentWords = segmentWords;
    from = source.words;
    if (from.get(root) != 0) {
      DeepStack.run(source.depth, source.limits, () -> place(root, 0, 0));
    }
  }

  /** Lays out a whole message. Like the C++ tool, it takes a null root for an empty struct. */
  public static Canonical layOut(StoredMessage message, long segmentWords) {
    Canonical layout = new Canonical(message, message.rootPointer(), segmentWords);
    if (layout.links.get(0) == 0) {
      layout.links.set(0, EMPTY_STRUCT);
    }
    return layout;
  }

  /** A copy of the whole message. */
  public static StoredMessage of(StoredMessage message, long segmentWords) {
    return layOut(message, segmentWords).copy();
  }

  /** Writes the canonical form. Past one segment there is none, and far pointers serve. */
  public static void write(StoredMessage message, OutputStream out) throws IOException {
    layOut(message, ONE_SEGMENT).write(out);
  }

  /** What one pointer leads to, as a flat message. */
  static StoredMessage subtree(StoredMessage message, long pointer) {
    Canonical layout = new Canonical(message, pointer, SEGMENT);
    if (layout.starts.length > 1) {
      throw message.at(
          pointer, Problem.TOO_LARGE.fault("as text, unknown data of over 1 GiB in one piece"));
    }
    return layout.copy();
  }

  static byte[] bytes(StoredMessage message, long pointer) {
    StoredMessage copy = subtree(message, pointer);
    byte[] bytes = new byte[(int) (8 * copy.starts[1])];
    copy.words.getBytes(0, bytes, bytes.length);
    return bytes;
  }

  /** Where each segment starts, and then where the last ends. */
  public long[] segments() {
    long[] bounds = Arrays.copyOf(starts, starts.length + 1);
    bounds[starts.length] = size;
    return bounds;
  }

  /** Whether the root is a struct with nothing in it. */
  public boolean isEmpty() {
    return links.get(0) == EMPTY_STRUCT;
  }

  public StoredMessage copy() {
    Words words = new Words();
    words.ensure(size);
    new CanonicalWords<RuntimeException>(source, links, size, words::put).run(root);
    StoredMessage copy = new StoredMessage(words, segments(), -1);
    copy.depth = source.depth;
    copy.limits = source.limits;
    return copy;
  }

  /** Writes the segments, end to end. */
  public void write(OutputStream out) throws IOException {
    byte[] bytes = new byte[8 * (int) Math.min(size, CanonicalWords.BLOCK)];
    CanonicalWords.Output<IOException> output =
        (at, words, count) -> {
          for (int i = 0; i < count; i++) {
            ByteWords.set(bytes, 8 * i, words[i]);
          }
          out.write(bytes, 0, 8 * count);
        };
    new CanonicalWords<>(source, links, size, output).run(root);
  }

  /**
   * Places what a pointer that is not null leads to, and all below it. The pointer is word {@code
   * at} of the output, and has the given place among the links.
   */
  private void place(long pointer, long at, long link) {
    long tag = source.tag(pointer);
    if (Pointers.kind(tag) == Pointers.OTHER) {
      links.set(link, tag);
      return;
    }
    // Any object is taken as so many structs, some of whose data words and pointers are kept.
    long start = source.target(pointer);
    boolean composite = Pointers.isComposite(tag);
    long shape = composite ? from.get(start++) : Pointers.asStructs(tag);
    int count = Pointers.offset(shape);
    int dataWords = Pointers.dataWords(shape);
    int stride = dataWords + Pointers.pointerCount(shape);
    boolean trims = composite || Pointers.kind(tag) == Pointers.STRUCT;
    int data = trims ? kept(start, count, stride, dataWords) : dataWords;
    int pointers =
        trims ? kept(start + dataWords, count, stride, stride - dataWords) : stride - data;
    long length = (long) count * (data + pointers);
    long copy;
    if (composite) {
      copy = allocate(at, link, Pointers.list(Pointers.COMPOSITE, length), length + 1) + 1;
      links.set(addLinks(1), Pointers.withOffset(Pointers.struct(data, pointers), count));
    } else if (trims && length == 0) {
      links.set(link, EMPTY_STRUCT);
      return;
    } else {
      copy = allocate(at, link, trims ? Pointers.struct(data, pointers) : tag, length);
    }
    long firstLink = addLinks((long) count * pointers);
    long inner = start + dataWords;
    long innerAt = copy + data;
    int column = 0;
    for (long i = 0; i < (long) count * pointers; i++) {
      if (from.get(inner + column) != 0) {
        place(inner + column, innerAt + column, firstLink + i);
      }
      if (++column == pointers) {
        column = 0;
        inner += stride;
        innerAt += data + pointers;
      }
    }
  }

  /** How many words of a section must stay, so that each of some structs keeps all but zeros. */
  private int kept(long start, int count, int stride, int section) {
    int kept = 0;
    for (long i = 0; i < count && kept < section; i++) {
      int length = section;
      while (length > kept && from.get(start + i * stride + length - 1) == 0) {
        length--;
      }
      kept = length;
    }
    return kept;
  }

  private long addLinks(long count) {
    linkCount += count;
    links.ensure(linkCount);
    return linkCount - count;
  }

  /** Makes room for an object, and points a pointer at it. */
  private long allocate(long at, long link, long tag, long length) {
    long end = size + length + (at < segmentStart ? 1 : 0);
    if (end - segmentStart > segmentWords) {
      segmentStart = size;
      starts = segments();
    }
    if (at < segmentStart) {
      links.set(link, Pointers.far(starts.length - 1, size++ - segmentStart, false));
      links.set(addLinks(1), Pointers.withOffset(tag, 0));
    } else {
      links.set(link, Pointers.withOffset(tag, size - at - 1));
    }
    size += length;
    return size - length;
  }
}
