package dev.isoform.tables.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.problem.Problem;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a table in any of the character encodings that spreadsheets save. */
final class CsvEncoding {
  private static final String MARK = "\uFEFF";

  private CsvEncoding() {}

  /** The text, without its byte-order mark. */
  static String decode(byte[] bytes) {
    Charset charset = charset(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean valid = decode(bytes, charset, text);
    // Where some of it is UTF-8 beyond ASCII, the rest is damage and not another encoding.
    if (!valid && charset.equals(UTF_8) && !hasUtf8Sequence(bytes)) {
      charset = Charset.forName("windows-1252");
      valid = decode(bytes, charset, text);
    }
    String decoded = text.toString();
    if (!valid) {
      throw Problem.BAD_CHARACTER
          .fault("bytes that are not " + charset.name())
          .advise("save the table as CSV in UTF-8")
          .atLine((decoded + " ").lines().count(), 1);
    }
    return decoded.startsWith(MARK) ? decoded.substring(1) : decoded;
  }

  /** Leaves the characters before any error ready to be read. */
  private static boolean decode(byte[] bytes, Charset charset, CharBuffer into) {
    boolean valid =
        !charset.newDecoder().decode(ByteBuffer.wrap(bytes), into.clear(), true).isError();
    into.flip();
    return valid;
  }

  private static Charset charset(byte[] bytes) {
    int start = bytes.length < 2 ? -1 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (start == 0x504b && bytes.length > 3 && bytes[2] == 3 && bytes[3] == 4) {
      throw Problem.WRONG_SYNTAX.fault("a workbook or a zip file", "a table saved as CSV");
    } else if (start == 0xfffe || (start > 0 && (start & 0xff) == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return start == 0xfeff || (start > 0 && start <= 0xff) ? StandardCharsets.UTF_16BE : UTF_8;
  }

  private static boolean hasUtf8Sequence(byte[] bytes) {
    CharBuffer text = UTF_8.decode(ByteBuffer.wrap(bytes));
    return text.chars().anyMatch(c -> c >= 0x80 && c != 0xfffd);
  }
}
