package dev.isoform.core.message;

import dev.isoform.core.problem.Problem;
import dev.isoform.core.threads.DeepStack;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies a message into Cap'n Proto's canonical layout: objects in pre-order, with zeros trimmed
 * from the ends of structs. All binary output goes through it, so equal values give equal bytes. A
 * message too long for one segment continues in the next, through far pointers.
 */
public final class Canonical {
  /** 1 GiB. The Java reader cannot take a segment of 2 GiB, nor more than 512 segments. */
  public static final long SEGMENT = 1L << 27;

  /** As far as an offset reaches. */
  public static final long ONE_SEGMENT = 1L << 29;

  private final StoredMessage source;
  private final Words from;
  private final long segmentWords;
  private final Words to = new Words();
  private final List<Long> starts = new ArrayList<>(List.of(0L));
  private long segmentStart;
  private long size = 1;

  private Canonical(StoredMessage source, long segmentWords) {
    this.source = source;
    this.segmentWords = segmentWords;
    from = source.words;
  }

  /** The whole message. Like the stock tool, it takes a null root for an empty struct. */
  public static StoredMessage of(StoredMessage message, long segmentWords) {
    Canonical copy = new Canonical(message, segmentWords);
    if (message.words.get(message.rootPointer()) == 0) {
      copy.struct(0, 0, 0, 0);
    }
    return copy.run(message.rootPointer());
  }

  /** Writes the canonical form. Past one segment there is none, and far pointers serve. */
  public static void write(StoredMessage message, OutputStream out) throws IOException {
    StoredMessage copy = of(message, ONE_SEGMENT);
    copy.words.write(out, 0, copy.starts[copy.starts.length - 1]);
  }

  /** What one pointer leads to, as a flat message. */
  static StoredMessage subtree(StoredMessage message, long pointer) {
    StoredMessage copy = new Canonical(message, SEGMENT).run(pointer);
    if (copy.starts.length > 2) {
      throw message.at(
          pointer, Problem.TOO_LARGE.fault("as text, unknown data of over 1 GiB in one piece"));
    }
    return copy;
  }

  static byte[] bytes(StoredMessage message, long pointer) {
    StoredMessage copy = subtree(message, pointer);
    byte[] bytes = new byte[(int) (8 * copy.starts[1])];
    copy.words.getBytes(0, bytes, bytes.length);
    return bytes;
  }

  private StoredMessage run(long pointer) {
    DeepStack.run(source.depth, source.limits, () -> pointer(pointer, 0));
    long[] bounds = new long[starts.size() + 1];
    for (int i = 0; i < starts.size(); i++) {
      bounds[i] = starts.get(i);
    }
    bounds[starts.size()] = size;
    StoredMessage copy = new StoredMessage(to, bounds, -1);
    copy.depth = source.depth;
    copy.limits = source.limits;
    return copy;
  }

  private void pointer(long pointer, long at) {
    if (from.get(pointer) == 0) {
      return;
    }
    long tag = source.tag(pointer);
    long target = source.target(pointer);
    if (Pointers.kind(tag) == Pointers.STRUCT) {
      struct(target, Pointers.dataWords(tag), Pointers.pointerCount(tag), at);
    } else if (Pointers.kind(tag) == Pointers.OTHER) {
      to.set(at, tag);
    } else if (Pointers.elementSize(tag) == Pointers.COMPOSITE) {
      structs(target, at);
    } else {
      list(target, tag, at);
    }
  }

  private void struct(long start, int dataWords, int pointerCount, long at) {
    int data = trimmed(start, dataWords, 0);
    int pointers = trimmed(start + dataWords, pointerCount, 0);
    if (data + pointers == 0) {
      to.set(at, Pointers.withOffset(0, -1));
      return;
    }
    long copy = allocate(at, Pointers.struct(data, pointers), data + pointers);
    to.copy(copy, from, start, data);
    pointers(start + dataWords, copy + data, pointers);
  }

  private void structs(long start, long at) {
    long tag = from.get(start);
    int count = Pointers.offset(tag);
    int dataWords = Pointers.dataWords(tag);
    int pointerCount = Pointers.pointerCount(tag);
    long stride = (long) dataWords + pointerCount;
    int data = 0;
    int pointers = 0;
    for (int i = 0; i < count && data + pointers < stride; i++) {
      data = trimmed(start + 1 + i * stride, dataWords, data);
      pointers = trimmed(start + 1 + i * stride + dataWords, pointerCount, pointers);
    }
    long step = (long) data + pointers;
    long copy = allocate(at, Pointers.list(Pointers.COMPOSITE, count * step), count * step + 1);
    to.set(copy, Pointers.withOffset(Pointers.struct(data, pointers), count));
    if (pointers == 0 && step == stride) {
      to.copy(copy + 1, from, start + 1, count * step);
      return;
    }
    for (int i = 0; step > 0 && i < count; i++) {
      to.copy(copy + 1 + i * step, from, start + 1 + i * stride, data);
      pointers(start + 1 + i * stride + dataWords, copy + 1 + i * step + data, pointers);
    }
  }

  private void list(long start, long tag, long at) {
    long length = Pointers.listWords(tag);
    long copy = allocate(at, tag, length);
    if (Pointers.elementSize(tag) == Pointers.POINTER) {
      pointers(start, copy, Pointers.count(tag));
      return;
    }
    to.copy(copy, from, start, length);
    int lastBits =
        (int) ((long) Pointers.count(tag) * Pointers.step(Pointers.elementSize(tag)) & 63);
    if (lastBits > 0) {
      to.set(copy + length - 1, to.get(copy + length - 1) & ((1L << lastBits) - 1));
    }
  }

  private void pointers(long start, long copy, int count) {
    for (int i = 0; i < count; i++) {
      pointer(start + i, copy + i);
    }
  }

  private int trimmed(long start, int count, int least) {
    int length = count;
    while (length > least && from.get(start + length - 1) == 0) {
      length--;
    }
    return length;
  }

  /** Makes room for an object, and points a pointer at it. */
  private long allocate(long at, long tag, long length) {
    long end = size + length + (at < segmentStart ? 1 : 0);
    if (end - segmentStart > segmentWords) {
      segmentStart = size;
      starts.add(size);
    }
    to.ensure(size + length + 1);
    long pointer = at;
    if (at < segmentStart) {
      to.set(at, Pointers.far(starts.size() - 1, size - segmentStart, false));
      pointer = size++;
    }
    to.set(pointer, Pointers.withOffset(tag, size - pointer - 1));
    size += length;
    return size - length;
  }
}
