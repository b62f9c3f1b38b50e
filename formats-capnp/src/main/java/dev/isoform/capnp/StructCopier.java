package dev.isoform.capnp;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.capnproto.Arena;
import org.capnproto.DecodeException;
import org.capnproto.SegmentReader;
import org.capnproto.StructReader;

/**
 * Copies what a {@link StructReader} reaches into a message of one segment, word for word.
 *
 * <p>The library's own copy, {@code MessageBuilder.setRoot}, loses data: it turns a list of
 * one-word structs into a list of numbers or pointers, throws at a capability, and overflows the
 * stack on deep nesting. It has no public way to tell where a struct is, so that is read by
 * reflection.
 */
final class StructCopier {
  private static final int STRUCT = 0;
  private static final int LIST = 1;
  private static final int FAR = 2;
  private static final int POINTER_ELEMENTS = 6;
  private static final int STRUCT_ELEMENTS = 7;
  private static final int[] ELEMENT_BITS = {0, 1, 8, 16, 32, 64, 64};
  private static final int MAX_WORDS = (1 << 28) - 2;

  private static final Field SEGMENT = field(StructReader.class, "segment");
  private static final Field DATA_BYTE = field(StructReader.class, "data");
  private static final Field DATA_BITS = field(StructReader.class, "dataSize");
  private static final Field POINTER_WORD = field(StructReader.class, "pointers");
  private static final Field POINTER_COUNT = field(StructReader.class, "pointerCount");
  private static final Field NESTING_LIMIT = field(StructReader.class, "nestingLimit");
  private static final Field ARENA = field(SegmentReader.class, "arena");

  private final Arena arena;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private ByteBuffer out = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
  private int size = 1; // In words. The first is the root pointer.

  /**
   * The pointers of a run of structs that are still to be followed, from {@code next} up to {@code
   * count}. Each struct has {@code width} of them, and the structs are {@code stride} words apart.
   */
  private static final class Pending {
    final SegmentReader segment;
    final int from;
    final int to;
    final int count;
    final int width;
    final int stride;
    final int levelsLeft;
    int next;

    Pending(
        SegmentReader segment,
        int from,
        int to,
        int structs,
        int width,
        int stride,
        int levelsLeft) {
      this.segment = segment;
      this.from = from;
      this.to = to;
      this.count = structs * width;
      this.width = width;
      this.stride = stride;
      this.levelsLeft = levelsLeft;
    }
  }

  private StructCopier(Arena arena) {
    this.arena = arena;
  }

  static InputStream toFlatMessage(StructReader reader) {
    try {
      SegmentReader segment = (SegmentReader) SEGMENT.get(reader);
      StructCopier copier = new StructCopier((Arena) ARENA.get(segment));
      copier.copyRoot(reader, segment);
      copier.followPointers();
      return new ByteArrayInputStream(copier.out.array(), 0, copier.size * 8);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read a StructReader", e);
    }
  }

  /** In a list element, the data may be less than a word, and need not start on one. */
  private void copyRoot(StructReader reader, SegmentReader segment) throws IllegalAccessException {
    int bits = DATA_BITS.getInt(reader);
    if (bits == 1) {
      throw new DecodeException("a list of bits cannot be read as a list of structs");
    }
    int data = (bits + 63) / 64;
    int pointers = Short.toUnsignedInt(POINTER_COUNT.getShort(reader));
    int to = allocate(data + pointers);
    out.put(to * 8, segment.buffer, DATA_BYTE.getInt(reader), bits / 8);
    link(0, to, (long) pointers << 48 | (long) data << 32);
    int from = POINTER_WORD.getInt(reader);
    pending.push(
        new Pending(segment, from, to + data, 1, pointers, 0, NESTING_LIMIT.getInt(reader)));
  }

  private void followPointers() {
    while (!pending.isEmpty()) {
      Pending run = pending.element();
      if (run.next == run.count) {
        pending.pop();
      } else {
        int offset = run.next / run.width * run.stride + run.next % run.width;
        run.next++;
        copyPointer(run.segment, run.from + offset, run.to + offset, run.levelsLeft);
      }
    }
  }

  private void copyPointer(SegmentReader home, int at, int to, int levelsLeft) {
    SegmentReader segment = home;
    long pointer = word(segment, at);
    if (pointer == 0) {
      return;
    }
    int start = at + 1 + ((int) pointer >> 2);
    if (kind(pointer) == FAR) {
      boolean doubleFar = (pointer & 4) != 0;
      int pad = (int) pointer >>> 3;
      segment = farSegment(pointer, at);
      pointer = word(segment, pad);
      start = pad + 1 + ((int) pointer >> 2);
      if (doubleFar) {
        long far = pointer;
        if ((far & 7) != FAR) {
          throw damaged(at, "has a landing pad that does not say where the content is");
        }
        pointer = word(segment, pad + 1);
        segment = farSegment(far, at);
        start = (int) far >>> 3;
      } else if (pointer == 0) {
        out.putLong(to * 8, 0);
        return;
      }
    }
    switch (kind(pointer)) {
      case STRUCT -> copyStruct(segment, pointer, start, to, levelsLeft);
      case LIST -> copyList(segment, pointer, start, to, levelsLeft);
      case FAR -> throw damaged(at, "leads to another far pointer");
      default -> out.putLong(to * 8, pointer); // A capability.
    }
  }

  private void copyStruct(SegmentReader segment, long pointer, int start, int to, int levelsLeft) {
    int data = dataWords(pointer);
    int pointers = pointerCount(pointer);
    int copy = copyWords(segment, start, data + pointers);
    link(to, copy, pointer);
    descend(new Pending(segment, start + data, copy + data, 1, pointers, 0, levelsLeft - 1));
  }

  private void copyList(SegmentReader segment, long pointer, int start, int to, int levelsLeft) {
    int elements = (int) (pointer >>> 32) & 7;
    int count = (int) (pointer >>> 35);
    int words =
        elements == STRUCT_ELEMENTS
            ? count + 1
            : (int) (((long) count * ELEMENT_BITS[elements] + 63) / 64);
    int copy = copyWords(segment, start, words);
    link(to, copy, pointer);
    if (elements == POINTER_ELEMENTS) {
      descend(new Pending(segment, start, copy, count, 1, 1, levelsLeft - 1));
    } else if (elements == STRUCT_ELEMENTS) {
      long tag = word(segment, start);
      int structs = (int) tag >>> 2;
      int skip = 1 + dataWords(tag);
      int stride = dataWords(tag) + pointerCount(tag);
      if (kind(tag) != STRUCT || (long) structs * stride > count) {
        throw damaged(start, "does not fit its list of structs");
      }
      descend(
          new Pending(
              segment,
              start + skip,
              copy + skip,
              structs,
              pointerCount(tag),
              stride,
              levelsLeft - 1));
    }
  }

  private void descend(Pending run) {
    if (run.levelsLeft < 0) {
      throw damaged(run.from, "is nested deeper than the reader's limit, or is part of a cycle");
    }
    pending.push(run);
  }

  private int copyWords(SegmentReader segment, int start, int words) {
    checkBounds(segment, start, words);
    arena.checkReadLimit(words);
    int copy = allocate(words);
    out.put(copy * 8, segment.buffer, start * 8, words * 8);
    return copy;
  }

  private int allocate(int words) {
    if (words > MAX_WORDS - size) {
      throw new DecodeException("a copy of the struct would be larger than 2 GiB");
    }
    int start = size;
    size += words;
    if (size * 8 > out.capacity()) {
      int capacity = Math.min(MAX_WORDS, Math.max(size, out.capacity() / 4)) * 8;
      out = ByteBuffer.wrap(Arrays.copyOf(out.array(), capacity)).order(ByteOrder.LITTLE_ENDIAN);
    }
    return start;
  }

  /** Writes a pointer with a new offset. That of an empty struct is -1, to tell it from null. */
  private void link(int at, int target, long pointer) {
    long shape = pointer & 0xffffffff00000003L;
    int offset = shape == 0 ? -1 : target - at - 1;
    out.putLong(at * 8, shape | Integer.toUnsignedLong(offset << 2));
  }

  private SegmentReader farSegment(long far, int at) {
    try {
      return arena.tryGetSegment((int) (far >>> 32));
    } catch (IndexOutOfBoundsException e) {
      throw damaged(at, "names segment " + (far >>> 32) + ", which the message does not have");
    }
  }

  private static long word(SegmentReader segment, int index) {
    checkBounds(segment, index, 1);
    return segment.get(index);
  }

  private static void checkBounds(SegmentReader segment, int start, int words) {
    if (start < 0 || (long) start + words > segment.buffer.limit() / 8) {
      throw damaged(start, "starts an object that does not lie within the segment");
    }
  }

  private static int kind(long pointer) {
    return (int) pointer & 3;
  }

  private static int dataWords(long pointer) {
    return (int) (pointer >>> 32) & 0xffff;
  }

  private static int pointerCount(long pointer) {
    return (int) (pointer >>> 48);
  }

  private static DecodeException damaged(int word, String problem) {
    return new DecodeException("word " + word + " of a segment " + problem);
  }

  private static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new LinkageError("CapnpBridge needs org.capnproto:runtime 0.1.16", e);
    }
  }
}
