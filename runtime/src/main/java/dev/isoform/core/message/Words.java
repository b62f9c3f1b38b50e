package dev.isoform.core.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * A growing run of 64-bit words, zero at first. It is paged, so it can pass 2 GiB and never moves.
 */
public final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int SHIFT = 15;
  private static final int PAGE = 1 << SHIFT;

  private static final int FEW = 16;
  private static final int FIRST = 64;

  private long[] first = new long[FIRST];
  private long[][] pages = {first};
  private long capacity = FIRST;

  public long get(long at) {
    return pages[(int) (at >>> SHIFT)][(int) at & (PAGE - 1)];
  }

  public void set(long at, long word) {
    page(at)[(int) at & (PAGE - 1)] = word;
  }

  /** A field that lies within one word. */
  public long field(long bit, long mask) {
    return get(bit >>> 6) >>> bit & mask;
  }

  public void setField(long bit, long mask, long value) {
    long[] page = page(bit >>> 6);
    int at = (int) (bit >>> 6) & (PAGE - 1);
    page[at] = (page[at] & ~(mask << bit)) | value << bit;
  }

  public void ensure(long size) {
    if (size > capacity) {
      grow(size);
    }
  }

  private void grow(long size) {
    if (capacity < PAGE) {
      capacity = Math.min(PAGE, Math.max(size, 2 * capacity));
      first = Arrays.copyOf(first, (int) capacity);
      pages[0] = first;
    }
    for (; capacity < size; capacity += PAGE) {
      int page = (int) (capacity >>> SHIFT);
      if (page == pages.length) {
        pages = Arrays.copyOf(pages, 2 * page);
      }
      pages[page] = new long[PAGE];
    }
  }

  public void copy(long to, Words source, long from, long count) {
    if (count > FEW) {
      copyMany(to, source, from, count);
      return;
    }
    for (int i = 0; i < (int) count; i++) {
      set(to + i, source.get(from + i));
    }
  }

  private void copyMany(long to, Words source, long from, long count) {
    for (long done = 0; done < count; ) {
      int there = (int) (from + done) & (PAGE - 1);
      int here = (int) (to + done) & (PAGE - 1);
      int part = (int) Math.min(count - done, PAGE - Math.max(there, here));
      System.arraycopy(source.page(from + done), there, page(to + done), here, part);
      done += part;
    }
  }

  private long[] page(long at) {
    return at >>> SHIFT == 0 ? first : pages[(int) (at >>> SHIFT)];
  }

  /** Copies bytes out, in whole words: the array needs room up to the next multiple of 8. */
  public void getBytes(long at, byte[] into, int length) {
    for (int i = 0; i < length; i += 8) {
      LONGS.set(into, i, get(at + (i >>> 3)));
    }
  }

  public void putBytes(long at, byte[] bytes, int offset, int length) {
    int whole = length & ~7;
    for (int i = 0; i < whole; i += 8) {
      set(at + (i >>> 3), (long) LONGS.get(bytes, offset + i));
    }
    long tail = 0;
    for (int i = length - 1; i >= whole; i--) {
      tail = tail << 8 | (bytes[offset + i] & 0xff);
    }
    if (whole < length) {
      set(at + (whole >>> 3), tail);
    }
  }

  /**
   * Fills from the start, and returns how many bytes the stream had. Memory is taken as the bytes
   * arrive, never on the strength of the count.
   */
  public long read(InputStream in, long count) throws IOException {
    byte[] buffer = new byte[8 * (int) Math.min(count, PAGE)];
    LongBuffer longs = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    for (long at = 0; at < count; at += PAGE) {
      int wanted = 8 * (int) Math.min(count - at, PAGE);
      int got = in.readNBytes(buffer, 0, wanted);
      ensure(at + got / 8);
      if (got >= 8) {
        longs.get(0, pages[(int) (at >>> SHIFT)], 0, got / 8);
      }
      if (got < wanted) {
        return 8 * at + got;
      }
    }
    return 8 * count;
  }

  public void write(OutputStream out, long from, long to) throws IOException {
    byte[] buffer = new byte[8 * (int) Math.min(to - from, PAGE)];
    LongBuffer longs = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    for (long at = from; at < to; ) {
      int offset = (int) at & (PAGE - 1);
      int count = (int) Math.min(to - at, PAGE - offset);
      longs.put(0, pages[(int) (at >>> SHIFT)], offset, count);
      out.write(buffer, 0, 8 * count);
      at += count;
    }
  }
}
