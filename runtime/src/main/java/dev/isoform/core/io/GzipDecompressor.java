package dev.isoform.core.io;

import dev.isoform.core.problem.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Reads the members of RFC 1952, which zeros may follow. The JDK's reader takes a damaged later
 * member for the end of the file, and that of Commons Compress refuses the zeros.
 */
final class GzipDecompressor extends Decompressor {
  private static final int DEFLATE = 8;
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xe0;

  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private boolean inMember;

  GzipDecompressor(InputStream stored, long limit) {
    super(Archive.GZIP, stored, limit);
  }

  @Override
  int decode(byte[] into, int offset, int length) throws IOException {
    while (inMember || startMember()) {
      long before = inflater.getBytesWritten();
      try {
        // The inflater may hold output for which it needs no more input.
        int count = inflater.inflate(into, offset, length);
        if (count == 0 && !inflater.finished()) {
          // A member ends in a trailer, so there is always more input.
          inflater.setInput(stored.buffer());
          count = inflater.inflate(into, offset, length);
        }
        crc.update(into, offset, count);
        if (inflater.finished()) {
          expect(4, crc.getValue(), CHECKSUM);
          expect(4, inflater.getBytesWritten() & 0xffffffffL, "the recorded length is wrong");
          inMember = false;
        }
        if (count > 0) {
          return count;
        }
      } catch (DataFormatException | IOException | Fault e) {
        return failAfter((int) (inflater.getBytesWritten() - before), e);
      }
    }
    return -1;
  }

  private boolean startMember() throws IOException {
    long start = stored.position();
    if (stored.endsInZeros()) {
      return false;
    }
    crc.reset();
    if (stored.position() > start || headerByte() != 0x1f || headerByte() != 0x8b) {
      throw damage("other data follows its end", start);
    } else if (headerByte() != DEFLATE) {
      throw damage("the header names an unknown method", start + 2);
    }
    int flags = headerByte();
    if ((flags & RESERVED) != 0) {
      throw damage("the header has unknown flags", start + 3);
    }
    skipHeaderBytes(6); // The time, the level and the operating system.
    if ((flags & EXTRA) != 0) {
      int low = headerByte();
      skipHeaderBytes(low | (headerByte() << 8));
    }
    for (int strings = Integer.bitCount(flags & (NAME | COMMENT)); strings > 0; ) {
      strings -= headerByte() == 0 ? 1 : 0;
    }
    if ((flags & HEADER_CRC) != 0) {
      expect(2, crc.getValue() & 0xffff, CHECKSUM);
    }
    crc.reset();
    inflater.reset();
    inMember = true;
    return true;
  }

  private int headerByte() throws IOException {
    int value = (int) stored.number(1);
    crc.update(value);
    return value;
  }

  private void skipHeaderBytes(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      headerByte();
    }
  }

  private void expect(int bytes, long value, String otherwise) throws IOException {
    if (stored.number(bytes) != value) {
      throw damage(otherwise, stored.position() - bytes);
    }
  }

  @Override
  Fault explain(Exception cause) {
    return damage(UNDECODABLE, stored.position() - 1);
  }

  @Override
  public void close() {
    inflater.end();
  }
}
