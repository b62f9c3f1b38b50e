package dev.isoform.core.io;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The kinds of compression that are recognised. */
public enum Archive {
  GZIP,
  ZSTD,
  BZIP2,
  XZ;

  private static final int BUFFER = 1 << 16;

  static @Nullable Archive of(byte[] head) {
    if (head.length == 0 || head[0] == '{' || head[0] == '<' || head[0] == 0) {
      return null;
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 6));
    boolean skippableFrame = start.startsWith("5") && start.startsWith("2a4d18", 2);
    if (start.startsWith("1f8b")) {
      return GZIP;
    } else if (start.startsWith("28b52ffd") || skippableFrame) {
      return ZSTD;
    } else if (start.equals("fd377a585a00")) {
      return XZ;
    }
    return start.startsWith("425a683") && head[3] >= '1' && head[3] <= '9' ? BZIP2 : null;
  }

  /** Whether more bytes could make these, which are fewer than a signature has, into one. */
  static boolean mayStart(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 6));
    return head.length < 6
        && Stream.of(
                "1f8b",
                "28b52ffd",
                "fd377a585a00",
                "425a683",
                "5" + (start + "00").charAt(1) + "2a4d18")
            .anyMatch(signature -> signature.startsWith(start) || start.startsWith(signature));
  }

  /** Compresses into a stream, which closing the result closes too. */
  public static OutputStream compress(OutputCompression compression, OutputStream out)
      throws IOException {
    return switch (compression) {
      case NONE -> out;
      case GZIP -> new GZIPOutputStream(out, BUFFER);
      case ZSTD -> new ZstdOutputStream(out);
    };
  }

  /** Decompresses a stream. Only now is the library for it loaded. */
  Decompressor open(InputStream stored, long limit) {
    return switch (this) {
      case GZIP -> new GzipDecompressor(stored, limit);
      case ZSTD -> new ZstdDecompressor(stored, limit);
      case BZIP2 -> new Bzip2Decompressor(stored, limit);
      case XZ -> new XzDecompressor(stored, limit);
    };
  }

  /** The name of the format's own tool. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
