package dev.isoform.runtime;

import java.util.Locale;

/** The ways in which output can be compressed. Input may also be bzip2 or xz. */
public enum Compression {
  /** No compression. */
  NONE,
  /** The gzip format, as in {@code .gz} files. */
  GZIP,
  /** The Zstandard format, as in {@code .zst} files. */
  ZSTD;

  /** The compression that a file's name asks for. FPGA tools expect their files to be gzipped. */
  public static Compression forName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".gz", ".netlist", ".phys", ".device" -> GZIP;
      case ".zst" -> ZSTD;
      default -> NONE;
    };
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
