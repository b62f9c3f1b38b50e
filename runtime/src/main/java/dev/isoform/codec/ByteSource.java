package dev.isoform.codec;

import java.io.IOException;
import java.io.InputStream;

/** An input, without its compression. Isoform implements this. */
public interface ByteSource {
  /** The name in messages, which is the file's if there is one. */
  String name();

  /** The first bytes, up to a few thousand. The caller must not change them. */
  byte[] head();

  /** A new stream from the start. Isoform closes it. */
  InputStream open() throws IOException;
}
