package dev.isoform.schema.compiled;

import dev.isoform.schema.layout.ElementSize;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The segments of one framed message. Every pointer is checked as it is followed. */
final class Message {
  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_SEGMENTS = 1 << 16;

  private final ByteBuffer bytes;

  /** In words: where each segment starts, and then where the last one ends. */
  private final long[] starts;

  private final Budget budget;

  /**
   * Reads the segment table. The segments themselves may be cut short.
   *
   * @param fileSize the size before any unpacking, which sets how many words may be read
   */
  Message(byte[] framed, int fileSize) {
    bytes = ByteBuffer.wrap(framed).order(ByteOrder.LITTLE_ENDIAN);
    long count = framed.length < Long.BYTES ? 0 : Integer.toUnsignedLong(bytes.getInt(0)) + 1;
    if (count == 0 || count > MAX_SEGMENTS || (count + 1) * Integer.BYTES > framed.length) {
      throw new InvalidRequest("no segment table", "a framed message");
    }
    starts = new long[(int) count + 1];
    starts[0] = count / 2 + 1;
    for (int i = 1; i <= count; i++) {
      starts[i] = starts[i - 1] + Integer.toUnsignedLong(bytes.getInt(i * Integer.BYTES));
    }
    budget = new Budget(4L * fileSize + (1 << 18));
  }

  /** Undoes Cap'n Proto's packing, as far as the bytes go. */
  static byte[] unpack(byte[] packed) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int at = 0;
    while (at < packed.length && out.size() < MAX_BYTES) {
      int tag = packed[at++] & 0xff;
      if (at + Integer.bitCount(tag) > packed.length) {
        break;
      }
      for (int i = 0; i < Long.BYTES; i++) {
        out.write((tag >> i & 1) == 0 ? 0 : packed[at++]);
      }
      if ((tag == 0 || tag == 0xff) && at < packed.length) {
        int run = (packed[at++] & 0xff) * Long.BYTES;
        if (tag == 0) {
          out.writeBytes(new byte[run]);
        } else {
          out.write(packed, at, Math.min(run, packed.length - at));
          at += run;
        }
      }
    }
    return out.toByteArray();
  }

  /** The size in bytes that the segment table gives. */
  long statedSize() {
    return starts[starts.length - 1] * Long.BYTES;
  }

  int size() {
    return bytes.capacity();
  }

  WireObject root() {
    check(0, starts[0], 1);
    return follow(0, starts[0]);
  }

  /** What the pointer in this word leads to. */
  WireObject follow(int segment, long word) {
    long pointer = word(word);
    if (pointer == 0) {
      return WireObject.nothing(this);
    } else if ((pointer & 3) != 2) {
      return object(segment, word + 1 + ((int) pointer >> 2), pointer);
    }
    int padSegment = (int) (pointer >>> 32);
    long pad = farTarget(pointer);
    boolean twoWords = (pointer & 4) != 0;
    check(padSegment, pad, twoWords ? 2 : 1);
    long first = word(pad);
    if (!twoWords) {
      return object(padSegment, pad + 1 + ((int) first >> 2), first);
    } else if ((first & 7) != 2) {
      throw new InvalidRequest("a damaged pointer at byte " + pad * Long.BYTES, "a far pointer");
    }
    return object((int) (first >>> 32), farTarget(first), word(pad + 1));
  }

  private long farTarget(long pointer) {
    long segment = pointer >>> 32;
    if (segment >= starts.length - 1) {
      throw new InvalidRequest(
          "a pointer to segment " + segment, "one below " + (starts.length - 1));
    }
    return starts[(int) segment] + ((int) pointer >>> 3);
  }

  private WireObject object(int segment, long start, long pointer) {
    if ((pointer & 3) == 0) {
      int data = (int) (pointer >>> 32) & 0xffff;
      int pointers = (int) (pointer >>> 48);
      check(segment, start, data + pointers);
      return new WireObject(this, segment, start * 64, WireObject.STRUCT, 1, data * 64, pointers);
    } else if ((pointer & 3) != 1) {
      throw new InvalidRequest("a pointer of another kind", "one to a struct or a list");
    }
    int code = (int) (pointer >>> 32) & 7;
    int count = (int) (pointer >>> 35);
    if (code != WireObject.COMPOSITE) {
      int bits = ElementSize.values()[code].bits();
      check(segment, start, ((long) count * bits + 63) / 64);
      budget.spend(bits == 0 ? count : 0);
      int pointers = code == ElementSize.POINTER.ordinal() ? 1 : 0;
      return new WireObject(this, segment, start * 64, code, count, bits - 64 * pointers, pointers);
    }
    check(segment, start, count + 1L);
    long tag = word(start);
    int elements = (int) tag >>> 2;
    int data = (int) (tag >>> 32) & 0xffff;
    int pointers = (int) (tag >>> 48);
    if ((tag & 3) != 0 || (long) elements * (data + pointers) > count) {
      throw new InvalidRequest(
          "a damaged list at byte " + start * Long.BYTES, "elements that fit in it");
    }
    budget.spend(elements);
    return new WireObject(this, segment, (start + 1) * 64, code, elements, data * 64, pointers);
  }

  private void check(int segment, long start, long words) {
    if (start < starts[segment] || start + words > Math.min(starts[segment + 1], size() / 8)) {
      throw new InvalidRequest(
          "a pointer to byte " + start * Long.BYTES, "one that stays in segment " + segment);
    }
    budget.spend(words + 1);
  }

  long word(long index) {
    return bytes.getLong((int) index * Long.BYTES);
  }

  byte[] bytes(long from, int length) {
    byte[] copy = new byte[length];
    bytes.get((int) from, copy);
    return copy;
  }
}
