package dev.isoform.core.io;

import dev.isoform.core.problem.Fault;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Reads bzip2 streams. Like the tool, it stops at bytes that cannot start another. */
final class Bzip2Decompressor extends Decompressor {
  private @Nullable InputStream stream;
  private long ignoredFrom = -1;

  Bzip2Decompressor(InputStream stored, long limit) {
    super(Archive.BZIP2, stored, limit);
  }

  @Override
  int decode(byte[] into, int offset, int length) throws IOException {
    while (true) {
      int count = stream == null ? -1 : read(stream, into, offset, length);
      if (count >= 0) {
        return count;
      } else if (!streamFollows()) {
        long end = stored.position();
        ignoredFrom = stored.endsInZeros() ? -1 : end;
        return -1;
      }
      stream = new BZip2CompressorInputStream(stored, false);
    }
  }

  /** The library's own way to fill an array loses what it had decoded when it meets damage. */
  private int read(InputStream from, byte[] into, int offset, int length) {
    int count = 0;
    try {
      for (int next; count < length && (next = from.read()) >= 0; count++) {
        into[offset + count] = (byte) next;
      }
    } catch (IOException | RuntimeException e) {
      return failAfter(count, e);
    }
    return count == 0 ? -1 : count;
  }

  /** Whether the next bytes are a stream's signature, or the part of one before the end. */
  private boolean streamFollows() throws IOException {
    for (int i = 0; i < 4; i++) {
      int next = stored.peek(i);
      if (next < 0) {
        return i > 0;
      } else if (i < 3 ? next != "BZh".charAt(i) : (next < '1' || next > '9')) {
        return false;
      }
    }
    return true;
  }

  @Override
  long ignoredFrom() {
    return ignoredFrom;
  }

  @Override
  Fault explain(Exception cause) {
    boolean checksum = String.valueOf(cause.getMessage()).contains("CRC");
    return damage(checksum ? CHECKSUM : UNDECODABLE, stored.position() - 1);
  }
}
