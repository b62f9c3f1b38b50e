package dev.isoform.capnp.wire;

import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.message.Words;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.ByteWords;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Reads and writes the segment tables that stand before messages in a stream. */
final class Framing {
  /** The stock tool reads 512. Text read as a table claims hundreds of millions. */
  private static final int MOST_SEGMENTS = 1 << 20;

  /** A log has millions of messages under this size, so they share one buffer. */
  private static final int SMALL_WORDS = 1 << 11;

  private byte[] small = {};

  private final InputStream in;
  private final LongSupplier limit;
  private final boolean expanded;

  /** What {@link #hasNext} has read of a table, and the next of those bytes to use. */
  private final byte[] start = new byte[8];

  private int startSize;
  private int startUsed;

  private boolean ended;

  private long position;

  private long @Nullable [] peeked;

  /**
   * Reads a stream that holds at most {@code capacity} bytes: because that is its size or, if it is
   * {@code expanded} from something smaller, because that is the limit.
   */
  Framing(InputStream in, LongSupplier capacity, boolean expanded) {
    this.in = in;
    limit = capacity;
    this.expanded = expanded;
  }

  boolean hasNext() throws IOException {
    if (startSize == 0 && peeked == null && !ended) {
      long packedBefore = Packing.used(in);
      ByteWords.set(start, 0, 0);
      startSize = in.readNBytes(start, 0, start.length);
      // No table starts with a zero word. After a message, zeros up to the end are padding.
      ended =
          startSize == 0
              || (position > 0 && ByteWords.get(start, 0) == 0 && isPadding(packedBefore));
    }
    return !ended;
  }

  /** Whether the zero word that has been read, and all after it, was stored as zeros. */
  private boolean isPadding(long packedBefore) throws IOException {
    long size = startSize;
    byte[] block = new byte[1 << 12];
    byte[] zeros = new byte[block.length];
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      if (!Arrays.equals(block, 0, count, zeros, 0, count)) {
        return false;
      }
      size += count;
    }
    // Two packed zeros give one word. Other bytes can give longer runs, as text in UTF-32 does.
    return packedBefore < 0 || size <= 4 * (Packing.used(in) - packedBefore);
  }

  /** Just after a message: the offset of its end, before any unpacking. */
  long position() {
    return Packing.used(in) >= 0 ? Packing.used(in) : position;
  }

  /** The size of the next message, from its table alone. */
  long nextWords() throws IOException {
    peeked = table();
    return peeked[peeked.length - 1];
  }

  StoredMessage next() throws IOException {
    long[] starts = peeked != null ? peeked : table();
    peeked = null;
    long size = starts[starts.length - 1];
    long origin = position;
    if (size <= SMALL_WORDS) {
      int bytes = 8 * (int) size;
      small = small.length < bytes ? new byte[Math.max(bytes, 2 * small.length)] : small;
      advance(in.readNBytes(small, 0, bytes), size);
      return new StoredMessage(Words.of(small, (int) size), starts, origin);
    }
    Words words = new Words();
    advance(words.read(in, size), size);
    return new StoredMessage(words, starts, origin);
  }

  void skip() throws IOException {
    long[] starts = table();
    long size = starts[starts.length - 1];
    long left = 8 * size;
    while (left > 0) {
      long skipped = in.skip(left);
      if (skipped <= 0) {
        break;
      }
      left -= skipped;
    }
    advance(8 * size - left, size);
  }

  /** Whether some bytes start like a segment table, as far as they go. */
  static boolean plausible(byte[] head) {
    ByteBuffer table = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    return head.length < 4
        || (Integer.toUnsignedLong(table.getInt(0)) < MOST_SEGMENTS
            && (head.length < 8 || table.getInt(4) != 0));
  }

  private long[] table() throws IOException {
    long first = position;
    var unused = hasNext();
    long count = number() + 1;
    if (count > MOST_SEGMENTS) {
      throw Problem.BAD_FRAMING.fault("its table claims " + count + " segments").atByte(first);
    }
    long[] starts = new long[(int) count + 1];
    for (int i = 0; i < count; i++) {
      starts[i + 1] = starts[i] + number();
    }
    if (count % 2 == 0) {
      number();
    }
    startSize = 0;
    startUsed = 0;
    long capacity = limit.getAsLong();
    long bytes = 8 * starts[(int) count];
    if (starts[1] == 0) {
      throw Problem.BAD_FRAMING
          .fault("its first segment is empty, so it has no root")
          .atByte(first);
    } else if (bytes > capacity - position) {
      throw expanded
          ? Problem.EXPANDS
              .fault("a message that claims " + bytes + " bytes", capacity)
              .atByte(first)
          : shortBy(capacity - position, bytes).atByte(capacity);
    }
    return starts;
  }

  private void advance(long bytes, long words) {
    position += bytes;
    if (bytes < 8 * words) {
      throw shortBy(bytes, 8 * words).atByte(position);
    }
  }

  private static Fault shortBy(long found, long claimed) {
    // The root pointer of a flat message reads as a table, with a size that is far too large.
    String hint = found % 8 == 0 && claimed > 16 * found ? "; a flat message needs --from" : "";
    return Problem.TRUNCATED.fault(
        "the segment table claims " + claimed + " bytes, but " + found + " follow" + hint);
  }

  private long number() throws IOException {
    // A table has at least two numbers, which have been read already. The rest reuse their room.
    int have = startUsed < 8 ? Math.min(4, startSize - startUsed) : in.readNBytes(start, 4, 4);
    int shift = startUsed == 0 ? 0 : 32;
    startUsed += 4;
    position += have;
    if (have < 4) {
      throw Problem.TRUNCATED.fault("it stops inside a segment table").atByte(position);
    }
    return ByteWords.get(start, 0) >>> shift & 0xffffffffL;
  }

  /** The table for segments with these bounds, as a message of one segment. */
  static StoredMessage table(long[] starts) {
    int count = starts.length - 1;
    Words table = new Words();
    table.ensure(count / 2 + 1);
    table.set(0, count - 1L);
    for (int i = 0; i < count; i++) {
      table.setField(32L * (i + 1), 0xffffffffL, starts[i + 1] - starts[i]);
    }
    return new StoredMessage(table, new long[] {0, count / 2 + 1}, -1);
  }
}
