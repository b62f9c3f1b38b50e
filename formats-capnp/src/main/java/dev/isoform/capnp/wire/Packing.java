package dev.isoform.capnp.wire;

import dev.isoform.core.io.BlockInput;
import dev.isoform.core.message.Words;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Cap'n Proto's packing: a tag for each word says which of its bytes are not zero. */
final class Packing {
  private static final int LONGEST_RUN = 255;

  private Packing() {}

  /** Packs one piece. The stock reader needs runs to end with each table and each segment. */
  static void pack(Words words, long from, long to, OutputStream out) throws IOException {
    int room = 16 + 8 * LONGEST_RUN;
    byte[] buffer = new byte[(int) Math.min(1 << 16, 10 * (to - from)) + room];
    int length = 0;
    for (long at = from; at < to; ) {
      long word = words.get(at++);
      int tagAt = length++;
      int tag = 0;
      for (int i = 0; i < 8; i++) {
        byte value = (byte) (word >>> (8 * i));
        buffer[length] = value;
        int kept = value == 0 ? 0 : 1;
        length += kept;
        tag |= kept << i;
      }
      buffer[tagAt] = (byte) tag;
      if (tag == 0 || tag == 0xff) {
        int countAt = length++;
        int run = 0;
        for (; run < LONGEST_RUN && at < to && continues(tag, words.get(at)); run++, at++) {
          for (int i = 0; tag != 0 && i < 8; i++) {
            buffer[length++] = (byte) (words.get(at) >>> (8 * i));
          }
        }
        buffer[countAt] = (byte) run;
      }
      if (length > buffer.length - room || at == to) {
        out.write(buffer, 0, length);
        length = 0;
      }
    }
  }

  /** A word with one zero byte is no smaller packed, so it stays in a run of plain words. */
  private static boolean continues(int tag, long word) {
    long low = 0x7f7f7f7f7f7f7f7fL;
    return tag == 0 ? word == 0 : Long.bitCount(~(((word & low) + low) | word | low)) < 2;
  }

  /** How many packed bytes a stream from {@link #unpack} has used; -1 for any other stream. */
  static long used(InputStream in) {
    return in instanceof Unpacking unpacking
        ? unpacking.consumed - (unpacking.packedEnd - unpacking.packedAt)
        : -1;
  }

  static InputStream unpack(InputStream packed, int buffer) {
    return new Unpacking(packed, buffer);
  }

  /** The first word of packed bytes; nothing if they end inside it. */
  static byte[] firstWord(byte[] packed) {
    byte[] word = new byte[8];
    if (packed.length == 0 || Integer.bitCount(packed[0] & 0xff) >= packed.length) {
      return new byte[0];
    }
    for (int i = 0, at = 1; i < 8; i++) {
      word[i] = (packed[0] >>> i & 1) == 0 ? 0 : packed[at++];
    }
    return word;
  }

  private static final class Unpacking extends BlockInput {
    private final InputStream in;
    private final byte[] packed;
    private final byte[] plain = new byte[8 + 8 * LONGEST_RUN];
    private int packedAt;
    private int packedEnd;
    private int plainAt;
    private int plainEnd;
    private long consumed;

    Unpacking(InputStream in, int buffer) {
      packed = new byte[buffer];
      this.in = in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int done = 0;
      while (done < length && (plainAt < plainEnd || unpackOne())) {
        int count = Math.min(length - done, plainEnd - plainAt);
        System.arraycopy(plain, plainAt, into, offset + done, count);
        plainAt += count;
        done += count;
      }
      return done == 0 && length > 0 ? -1 : done;
    }

    private boolean unpackOne() throws IOException {
      if (!more()) {
        return false;
      }
      int tag = next() & 0xff;
      if (tag == 0 && !more()) {
        // Zero padding may be of odd length. If a message lacks this word, its reader says so.
        return false;
      }
      for (int i = 0; i < 8; i++) {
        plain[i] = (tag >>> i & 1) == 0 ? 0 : next();
      }
      plainAt = 0;
      plainEnd = tag == 0 || tag == 0xff ? 8 + 8 * (next() & 0xff) : 8;
      for (int i = 8; i < plainEnd; i++) {
        plain[i] = tag == 0 ? 0 : next();
      }
      return true;
    }

    private byte next() throws IOException {
      if (!more()) {
        throw Problem.TRUNCATED.fault("it stops inside a packed word").atByte(consumed);
      }
      return packed[packedAt++];
    }

    private boolean more() throws IOException {
      if (packedAt == packedEnd) {
        packedAt = 0;
        packedEnd = Math.max(0, in.read(packed));
        consumed += packedEnd;
      }
      return packedAt < packedEnd;
    }
  }
}
