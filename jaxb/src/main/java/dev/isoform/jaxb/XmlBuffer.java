package dev.isoform.jaxb;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Bytes that are written once and then read once. There may be more than an array holds. */
final class XmlBuffer extends OutputStream {
  private static final int PIECE = 1 << 18;

  private final List<InputStream> pieces = new ArrayList<>();
  private final ByteArrayOutputStream last = new ByteArrayOutputStream();

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    last.write(bytes, offset, length);
    if (last.size() >= PIECE) {
      endPiece();
    }
  }

  InputStream input() {
    endPiece();
    return new SequenceInputStream(Collections.enumeration(pieces));
  }

  private void endPiece() {
    pieces.add(new ByteArrayInputStream(last.toByteArray()));
    last.reset();
  }
}
