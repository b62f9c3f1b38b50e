package dev.isoform.core.io;

import java.util.Locale;

/** The ways in which output can be compressed. */
public enum OutputCompression {
  NONE,
  GZIP,
  ZSTD;

  /** The one that a file's name asks for. FPGA tools expect their files to be gzipped. */
  public static OutputCompression forName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".gz", ".netlist", ".phys", ".device" -> GZIP;
      case ".zst" -> ZSTD;
      default -> NONE;
    };
  }
}
