package dev.isoform.runtime;

import dev.isoform.core.io.OutputCompression;
import java.util.Locale;

/** The ways in which output can be compressed. Input may also be bzip2 or xz. */
public enum Compression {
  /** No compression. */
  NONE,
  /** The gzip format, as in {@code .gz} files. */
  GZIP,
  /** The Zstandard format, as in {@code .zst} files. */
  ZSTD;

  /**
   * Returns the compression that a file's name asks for. FPGA tools expect their files to be
   * gzipped.
   */
  public static Compression forName(String fileName) {
    return valueOf(OutputCompression.forName(fileName).name());
  }

  OutputCompression internal() {
    return OutputCompression.valueOf(name());
  }

  /** Returns the name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
