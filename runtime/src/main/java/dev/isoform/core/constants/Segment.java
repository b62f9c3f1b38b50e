package dev.isoform.core.constants;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.schema.layout.ElementSize;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A message of one segment, being written. Everything is addressed by word index, and the methods
 * that allocate take the index of the pointer that is to lead to the new object.
 */
public final class Segment {
  /** The index of the root pointer. */
  public static final int ROOT = 0;

  /** The size code of a list of structs. */
  public static final int COMPOSITE = 7;

  private static final int LIST = 1;

  private long[] words = new long[64];
  private int size = 1;

  /** A struct in the segment. */
  public final class Struct {
    final int start;
    final int dataWords;
    final int pointerCount;

    private Struct(int start, int dataWords, int pointerCount) {
      this.start = start;
      this.dataWords = dataWords;
      this.pointerCount = pointerCount;
    }

    /** Sets a data field, whose offset is in units of its width. */
    public void set(int bits, int offset, long value) {
      Segment.this.set(start, bits, offset, value);
    }

    public void setFlag(int offset, boolean value) {
      set(1, offset, value ? 1 : 0);
    }

    /** The word index of one of its pointers. */
    public int pointer(int index) {
      return start + dataWords + index;
    }
  }

  public Struct struct(int pointer, int dataWords, int pointerCount) {
    int start = allocate(dataWords + pointerCount);
    // An empty struct points at its own pointer, since an offset of 0 would make that word null.
    int target = dataWords + pointerCount == 0 ? pointer : start;
    words[pointer] = offset(pointer, target) | sizes(dataWords, pointerCount);
    return new Struct(start, dataWords, pointerCount);
  }

  public Struct[] structs(int pointer, int count, int dataWords, int pointerCount) {
    int stride = dataWords + pointerCount;
    int total = Math.multiplyExact(count, stride);
    int tag = allocate(1 + total);
    pointToList(pointer, tag, COMPOSITE, total);
    words[tag] = ((long) count << 2) | sizes(dataWords, pointerCount);
    Struct[] elements = new Struct[count];
    for (int i = 0; i < count; i++) {
      elements[i] = new Struct(tag + 1 + i * stride, dataWords, pointerCount);
    }
    return elements;
  }

  /** Allocates a list of anything but structs, and returns the index of its first word. */
  public int list(int pointer, ElementSize element, int count) {
    int start = allocate(wordsFor(element, count));
    pointToList(pointer, start, element.ordinal(), count);
    return start;
  }

  public static int wordsFor(ElementSize element, int count) {
    return (int) (((long) count * element.bits() + Long.SIZE - 1) / Long.SIZE);
  }

  public void text(int pointer, String text) {
    bytes(pointer, text.getBytes(UTF_8), true);
  }

  public void bytes(int pointer, byte[] bytes, boolean terminated) {
    int start = list(pointer, ElementSize.BYTE, bytes.length + (terminated ? 1 : 0));
    for (int i = 0; i < bytes.length; i++) {
      set(start, Byte.SIZE, i, bytes[i]);
    }
  }

  /** Sets one of the values of this width that are packed from the word {@code start} on. */
  public void set(int start, int bits, int index, long value) {
    if (bits > 0) {
      long position = (long) index * bits;
      int word = start + (int) (position / Long.SIZE);
      int shift = (int) (position % Long.SIZE);
      long mask = (-1L >>> (Long.SIZE - bits)) << shift;
      words[word] = (words[word] & ~mask) | ((value << shift) & mask);
    }
  }

  public void setWord(int index, long value) {
    words[index] = value;
  }

  /** The segment table, then the segment. */
  public byte[] framed() {
    ByteBuffer out = ByteBuffer.allocate((1 + size) * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(0).putInt(size).asLongBuffer().put(words, 0, size);
    return out.array();
  }

  private int allocate(int count) {
    int start = size;
    size = Math.addExact(size, count);
    if (size > words.length) {
      words = Arrays.copyOf(words, Math.max(size, 2 * words.length));
    }
    return start;
  }

  private void pointToList(int pointer, int start, int sizeCode, int count) {
    words[pointer] = offset(pointer, start) | LIST | ((long) sizeCode << 32) | ((long) count << 35);
  }

  private static long offset(int pointer, int target) {
    return Integer.toUnsignedLong((target - pointer - 1) << 2);
  }

  private static long sizes(int dataWords, int pointerCount) {
    return ((long) dataWords << 32) | ((long) pointerCount << 48);
  }
}
