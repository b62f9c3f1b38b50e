package dev.isoform.core.io;

import dev.isoform.core.problem.Fault;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.UnsupportedOptionsException;

/** Reads xz streams, each of which zeros may follow in fours. */
final class XzDecompressor extends Decompressor {
  private static final int FIRST_BYTE = 0xfd;

  private @Nullable InputStream stream;

  XzDecompressor(InputStream stored, long limit) {
    super(Archive.XZ, stored, limit);
  }

  @Override
  int decode(byte[] into, int offset, int length) throws IOException {
    while (true) {
      int count = stream == null ? -1 : stream.read(into, offset, length);
      if (count >= 0) {
        return count;
      }
      long end = stored.position();
      boolean last = stored.endsInZeros();
      if ((stored.position() - end) % 4 != 0) {
        throw damage("the padding after it is not a multiple of four bytes", end);
      } else if (last) {
        return -1;
      } else if (stored.peek(0) != FIRST_BYTE) {
        throw damage("other data follows its end", stored.position());
      }
      // An input is opened several times, and each block would allocate up to 64 MiB anew.
      stream = new SingleXZInputStream(stored, BasicArrayCache.getInstance());
    }
  }

  @Override
  Fault explain(Exception cause) {
    String why =
        cause instanceof UnsupportedOptionsException
            ? "it uses an unknown filter or option"
            : String.valueOf(cause.getMessage()).contains("Integrity") ? CHECKSUM : UNDECODABLE;
    return damage(why, stored.position() - 1);
  }

  @Override
  public void close() throws IOException {
    if (stream != null) {
      stream.close();
    }
  }
}
