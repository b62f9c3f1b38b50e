package dev.isoform.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Walks the frames of RFC 8878 for a decoder. It drops the skippable ones, refuses an input that
 * stops inside one, and passes on a header, a block or a checksum at a time, so that the decoder's
 * complaints have a place.
 */
final class ZstdFrames extends BlockInput {
  private static final long MAGIC = 0xfd2fb528L;
  private static final long SKIPPABLE = 0x184d2a50L;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final int RESERVED = 8;
  private static final int HAS_CHECKSUM = 4;
  private static final int RUN_BLOCK = 1;
  private static final int LARGEST_BLOCK = 1 << 17;

  /** As in {@code zstd -d}. */
  private static final long LARGEST_WINDOW = 128 << 20;

  private enum Part {
    HEADER,
    BLOCK,
    CHECKSUM
  }

  private final Decompressor owner;
  private final StoredInput stored;
  private final int windowLog;
  private final ByteBuffer header = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN).limit(0);
  private Part next = Part.HEADER;
  private boolean hasChecksum;
  private int bodyLeft;

  /** The offset of the part that the decoder was given last. */
  long partStart;

  /** Whether that part is a checksum. */
  boolean atChecksum;

  /** Whether the present frame has a larger window than the decoder. */
  boolean narrowed;

  /** The sum of the frames' content sizes; -1 once a frame does not give its own. */
  long contentSize;

  /**
   * For a decoder whose window is at most 2 to the power of {@code windowLog}. A frame that asks
   * for more is passed on as asking for that, since most never reach so far back.
   */
  ZstdFrames(Decompressor owner, int windowLog) {
    this.owner = owner;
    this.windowLog = windowLog;
    stored = owner.stored;
  }

  /** Whether there is more for the decoder. */
  boolean hasMore() throws IOException {
    while (!header.hasRemaining() && bodyLeft == 0) {
      if (next == Part.HEADER && stored.peek(0) < 0) {
        return false;
      }
      partStart = stored.position();
      atChecksum = next == Part.CHECKSUM;
      header.clear();
      switch (next) {
        case HEADER -> frame();
        case BLOCK -> block();
        case CHECKSUM -> {
          copy(4);
          next = Part.HEADER;
        }
      }
      header.flip();
    }
    return true;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    } else if (header.hasRemaining()) {
      int count = Math.min(length, header.remaining());
      header.get(into, offset, count);
      return count;
    }
    ByteBuffer body = stored.buffer();
    int count = Math.min(Math.min(length, bodyLeft), body.remaining());
    body.get(into, offset, count);
    bodyLeft -= count;
    return count;
  }

  private void frame() throws IOException {
    boolean likely = stored.peek(0) == (MAGIC & 0xff) || (stored.peek(0) & 0xf0) == 0x50;
    long magic = likely ? stored.number(4) : 0;
    if ((magic & ~0xfL) == SKIPPABLE) {
      stored.skipNBytes(stored.number(4));
      return;
    } else if (magic != MAGIC) {
      throw owner.damage("other data follows its end", partStart);
    }
    header.putInt((int) MAGIC);
    int flags = (int) stored.number(1);
    if ((flags & RESERVED) != 0) {
      throw owner.damage("the header has unknown flags", partStart + 4);
    }
    boolean single = (flags & SINGLE_SEGMENT) != 0;
    int descriptor = single ? 0 : (int) stored.number(1);
    if (stored.number((1 << (flags & 3)) >> 1) != 0) {
      throw owner.damage("it needs a dictionary; unpack it with zstd -d -D", partStart);
    }
    header.put((byte) (flags & ~3));
    if (!single) {
      header.put((byte) Math.min(descriptor, (windowLog - 10) << 3));
    }
    int sizeBytes = flags >> 6 == 0 && !single ? 0 : 1 << (flags >> 6);
    long size = copy(sizeBytes) + (sizeBytes == 2 ? 256 : 0);
    long window = single ? size : (8L + (descriptor & 7)) << (7 + (descriptor >> 3));
    if (Long.compareUnsigned(window, LARGEST_WINDOW) > 0) {
      throw owner.damage(
          "its window is over 128 MiB; if you trust it, unpack it with zstd -d --long=31",
          partStart + 5);
    }
    narrowed = window > 1L << windowLog;
    contentSize = contentSize < 0 || sizeBytes == 0 ? -1 : contentSize + size;
    hasChecksum = (flags & HAS_CHECKSUM) != 0;
    next = Part.BLOCK;
  }

  private void block() throws IOException {
    int fields = (int) copy(3);
    int type = (fields >> 1) & 3;
    if (type == 3 || fields >> 3 > LARGEST_BLOCK) {
      throw owner.damage(Decompressor.UNDECODABLE, partStart);
    }
    bodyLeft = type == RUN_BLOCK ? 1 : fields >> 3;
    if ((fields & 1) != 0) {
      next = hasChecksum ? Part.CHECKSUM : Part.HEADER;
    }
  }

  /** Reads a number, and passes it on. */
  private long copy(int bytes) throws IOException {
    long value = stored.number(bytes);
    for (int i = 0; i < bytes; i++) {
      header.put((byte) (value >> (8 * i)));
    }
    return value;
  }
}
