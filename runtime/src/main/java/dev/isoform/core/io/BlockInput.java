package dev.isoform.core.io;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is read in blocks. */
public abstract class BlockInput extends InputStream {
  protected BlockInput() {}

  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }
}
