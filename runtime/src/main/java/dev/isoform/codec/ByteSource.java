package dev.isoform.codec;

import java.io.IOException;
import java.io.InputStream;

/** The bytes that a codec reads, already decompressed. Isoform implements this. */
public interface ByteSource {
  /** Returns the name that error messages use for the input. For a file, it is the file's name. */
  String name();

  /** Returns the first bytes, up to a few thousand. The caller must not change them. */
  byte[] head();

  /** Opens a new stream at the start of the input. Isoform closes it. */
  InputStream open() throws IOException;
}
