package dev.isoform.core.message;

import dev.isoform.core.strings.ByteWords;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * A growing run of 64-bit words, zero at first. It is paged, so it can pass 2 GiB and never moves.
 */
public final class Words {

  private static final int SHIFT = 15;
  static final int PAGE = 1 << SHIFT;

  private static final int FEW = 16;
  private static final int FIRST = 64;

  private long[][] pages;
  private long capacity;

  public Words() {
    this(new long[FIRST]);
  }

  private Words(long[] first) {
    pages = new long[][] {first};
    capacity = first.length;
  }

  /** A copy of the first words of some bytes, with no room to spare. They must fit one page. */
  public static Words of(byte[] bytes, int count) {
    long[] page = new long[count];
    for (int i = 0; i < count; i++) {
      page[i] = ByteWords.get(bytes, 8 * i);
    }
    return new Words(page);
  }

  public long get(long at) {
    return pages[(int) (at >>> SHIFT)][(int) at & (PAGE - 1)];
  }

  public void set(long at, long word) {
    page(at)[(int) at & (PAGE - 1)] = word;
  }

  /** Reads a word, and leaves zero. */
  long take(long at) {
    long[] page = page(at);
    long word = page[(int) at & (PAGE - 1)];
    page[(int) at & (PAGE - 1)] = 0;
    return word;
  }

  void clear(long from, long count) {
    for (long at = from; at < from + count; at = (at | (PAGE - 1)) + 1) {
      int here = (int) at & (PAGE - 1);
      Arrays.fill(page(at), here, (int) Math.min(PAGE, here + from + count - at), 0);
    }
  }

  /** Hands the pages after a word, which must be all zeros, to another run to grow with. */
  void givePages(long last, Words other) {
    int count = (int) (capacity >>> SHIFT) - (int) (last >>> SHIFT) - 1;
    int end = (int) Math.max(1, other.capacity >>> SHIFT);
    if (count <= 0 || other.capacity < PAGE) {
      return;
    }
    capacity -= (long) count << SHIFT;
    other.pages = Arrays.copyOf(other.pages, Math.max(other.pages.length, end + count));
    System.arraycopy(pages, (int) (capacity >>> SHIFT), other.pages, end, count);
    other.capacity += (long) count << SHIFT;
  }

  /** Copies words out, no further than the end of a page, and returns how many. */
  int get(long at, long[] into, int offset, int most) {
    int here = (int) at & (PAGE - 1);
    int count = Math.min(most, PAGE - here);
    System.arraycopy(page(at), here, into, offset, count);
    return count;
  }

  /** Copies words in. */
  void put(long at, long[] words, int count) {
    for (int done = 0; done < count; ) {
      int here = (int) (at + done) & (PAGE - 1);
      int part = Math.min(count - done, PAGE - here);
      System.arraycopy(words, done, page(at + done), here, part);
      done += part;
    }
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
      pages[0] = Arrays.copyOf(pages[0], (int) capacity);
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
    return pages[(int) (at >>> SHIFT)];
  }

  /** Copies bytes out, in whole words: the array needs room up to the next multiple of 8. */
  public void getBytes(long at, byte[] into, int length) {
    for (int i = 0; i < length; i += 8) {
      ByteWords.set(into, i, get(at + (i >>> 3)));
    }
  }

  public void putBytes(long at, byte[] bytes, int offset, int length) {
    int whole = length & ~7;
    for (int i = 0; i < whole; i += 8) {
      set(at + (i >>> 3), ByteWords.get(bytes, offset + i));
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
    if (to - from <= FIRST) {
      getBytes(from, buffer, buffer.length);
      out.write(buffer);
      return;
    }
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
