package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.isoform.core.problem.Problem;
import java.util.HexFormat;

/** Names the archives and the kinds of compression that are not read. */
final class Containers {
  /** How each starts, in hexadecimal. No message starts so, in any encoding. */
  private static final String[][] SIGNATURES = {
    {"504b0304", "a zip archive"},
    {"504b0506", "a zip archive"},
    {"504b0708", "a zip archive"},
    {"377abcaf271c", "a 7z archive"},
    {"526172211a07", "a rar archive"},
    {"213c617263683e0a", "an ar archive"},
    {"4d53434600000000", "a cab archive"},
    {"303730373031", "a cpio archive"},
    {"303730373032", "a cpio archive"},
    {"303730373037", "a cpio archive"},
    {"04224d18", "lz4 compression"},
    {"02214c18", "lz4 compression"},
    {"4c5a495001", "lzip compression"},
    {"894c5a4f000d0a1a0a", "lzop compression"},
    {"1f9d90", "the compression of a .Z file"}
  };

  private static final int TAR_HEADER = 512;
  private static final int TAR_CHECKSUM = 148;

  private Containers() {}

  /** Refuses an input whose first bytes, after any decompression, are those of a container. */
  static void refuse(byte[] head) {
    if (head.length > 0 && (head[0] == '{' || head[0] == '<' || head[0] == 0) && !isTar(head)) {
      // Most small inputs start so, and no signature does.
      return;
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 13));
    Archive inner = Archive.of(head);
    if (isTar(head)) {
      throw Problem.FILE_ARCHIVE.fault("a tar archive");
    } else if (inner != null) {
      throw Problem.FILE_ARCHIVE.fault("a second layer of compression (" + inner + ")");
    } else if (start.startsWith("5d0000") && start.startsWith("ffffffffffffffff", 10)) {
      throw Problem.FILE_ARCHIVE.fault("lzma compression");
    }
    for (String[] signature : SIGNATURES) {
      if (start.startsWith(signature[0])) {
        throw Problem.FILE_ARCHIVE.fault(signature[1]);
      }
    }
  }

  /** Old tar files have no signature, but every header has its own sum, in octal. */
  private static boolean isTar(byte[] head) {
    if (head.length < TAR_HEADER || head[TAR_HEADER - 1] != 0) {
      return false;
    }
    int sum = 0;
    for (int i = 0; i < TAR_HEADER; i++) {
      sum += i >= TAR_CHECKSUM && i < TAR_CHECKSUM + 8 ? ' ' : head[i] & 0xff;
    }
    String recorded = new String(head, TAR_CHECKSUM, 8, ISO_8859_1).trim();
    String digits = Integer.toOctalString(sum);
    return recorded.length() >= digits.length()
        && recorded.equals("0".repeat(recorded.length() - digits.length()).concat(digits));
  }
}
