package dev.isoform.json.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.TextTraits;
import dev.isoform.core.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Scans the lines of ordinary YAML in UTF-8: white space, comments, and scalars that fit on one
 * line. At anything else it throws {@link Unusual}.
 */
final class YamlLines {
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_LINE = 1 << 24;

  /** Bits of {@link #CLASSES}: where a byte needs no second look. */
  private static final int PLAIN_START = 1;

  private static final int IN_BLOCK = 2;
  private static final int IN_FLOW = 4;
  private static final int IN_QUOTES = 8;
  private static final byte[] CLASSES = new byte[256];

  static {
    for (int c = ' '; c <= '~'; c++) {
      int classes = Character.isLetterOrDigit(c) || "_$/+~(".indexOf(c) >= 0 ? PLAIN_START : 0;
      classes |= " :\\&*".indexOf(c) < 0 ? IN_BLOCK : 0;
      classes |= " :\\&*,[]{}?".indexOf(c) < 0 ? IN_FLOW : 0;
      CLASSES[c] = (byte) (classes | ("\"'\\".indexOf(c) < 0 ? IN_QUOTES : 0));
    }
  }

  private final InputStream in;
  private byte[] bytes;

  /** The next byte, the end of the last whole line, and the end of all that has been read. */
  private int at;

  private int limit;
  private int filled;
  private boolean ended;

  /** Whether the input's last line has no line break of its own. */
  private boolean unterminated;

  /** Where the line would start if each character so far were one byte. */
  private int lineStart;

  private long line = 1;
  private long lastColumn = 1;

  /** The scalar last scanned. */
  final Bytes text = new Bytes();

  boolean quoted;
  private byte[] unescaped = {};

  YamlLines(Source source) throws IOException {
    in = TextInput.openUtf8(source);
    bytes = new byte[source.bufferSize(BUFFER)];
  }

  long line() {
    return line;
  }

  /** Counted from 0. */
  int indent() {
    return at - lineStart;
  }

  /** Where the input ends, once {@link #nextContent} has said so. */
  long endLine() {
    return unterminated ? line - 1 : line;
  }

  long endColumn() {
    return unterminated ? lastColumn : 1;
  }

  byte peek() {
    return bytes[at];
  }

  void skip() {
    at++;
  }

  /** Whether a character comes next, and white space after it. */
  boolean atIndicator(char c) {
    return bytes[at] == c && blank(bytes[at + 1]);
  }

  /** Whether what comes next is surely content, so that the line's indentation is as it seems. */
  boolean startsPlainly() {
    return is(bytes[at], PLAIN_START) || bytes[at] == '"' || bytes[at] == '{' || atIndicator('-');
  }

  /** Passes over {@code ---} at the start of a line, and returns whether it was there. */
  boolean documentStart() {
    boolean marker =
        at == lineStart
            && bytes[at] == '-'
            && bytes[at + 1] == '-'
            && bytes[at + 2] == '-'
            && blank(bytes[at + 3]);
    at += marker ? 3 : 0;
    return marker;
  }

  /** From the start of a line, goes to the first thing on a line that has one. */
  boolean nextContent() throws IOException {
    while (at < limit || refill()) {
      if (!endsLine()) {
        return true;
      }
    }
    return false;
  }

  /** Skips spaces. If only a comment or nothing follows, goes to the next line and returns true. */
  boolean endsLine() {
    byte[] from = bytes;
    int next = at;
    while (from[next] == ' ') {
      next++;
    }
    if (from[next] == '#' && (next == lineStart || from[next - 1] == ' ')) {
      while (from[next] != '\n' && from[next] != '\r') {
        next += from[next] >= ' ' && from[next] <= '~' ? 1 : wide(next);
      }
    }
    at = next;
    if (from[next] == '\r' && from[next + 1] == '\n' && !(unterminated && next + 2 == limit)) {
      next++;
    } else if (from[next] != '\n') {
      return false;
    }
    lastColumn = at - lineStart + 1L;
    at = next + 1;
    lineStart = at;
    line++;
    return true;
  }

  /** Scans a scalar into {@link #text}, and stops at its end. */
  void scalar(boolean inFlow) {
    byte first = bytes[at];
    quoted = first == '"' || first == '\'';
    if (quoted) {
      quotedScalar(first);
      return;
    }
    boolean signOrPoint = first == '-' || first == '.';
    if (!is(first, PLAIN_START) && first >= 0 && !(signOrPoint && is(bytes[at + 1], PLAIN_START))) {
      throw new Unusual();
    }
    plainScalar(inFlow ? IN_FLOW : IN_BLOCK);
  }

  private void plainScalar(int ordinary) {
    byte[] from = bytes;
    int next = at;
    int end = next;
    while (true) {
      int start = next;
      while (is(from[next], ordinary)) {
        next++;
      }
      end = next > start ? next : end;
      byte c = from[next];
      if (c == ' ' && from[next + 1] != '#') {
        next++;
      } else if (c < 0) {
        next += wide(next);
        end = next;
      } else if (c == ':' && ordinary == IN_BLOCK && !blank(from[next + 1])) {
        end = ++next;
      } else {
        break;
      }
    }
    text.point(from, at, end - at);
    at = end;
  }

  private void quotedScalar(byte quote) {
    byte[] from = bytes;
    int start = at + 1;
    int next = start;
    boolean escapes = false;
    while (true) {
      while (is(from[next], IN_QUOTES)) {
        next++;
      }
      byte c = from[next];
      if (quote == '"'
          ? c == '\\' && from[next + 1] >= ' '
          : c == quote && from[next + 1] == quote) {
        escapes = true;
        next += 2;
      } else if (c == quote) {
        break;
      } else {
        next += c == '"' || c == '\'' || (c == '\\' && quote == '\'') ? 1 : wide(next);
      }
    }
    at = next + 1;
    if (escapes) {
      unescape(start, next, quote == '"' ? '\\' : '\'');
    } else {
      text.point(from, start, next - start);
    }
  }

  private void unescape(int start, int end, char escape) {
    if (unescaped.length < end - start) {
      unescaped = new byte[2 * (end - start)];
    }
    int length = 0;
    for (int next = start; next < end; ) {
      byte c = bytes[next++];
      if (c != escape || escape == '\'') {
        unescaped[length++] = c;
        next += c == escape ? 1 : 0;
        continue;
      }
      c = bytes[next++];
      int digits = c == 'x' ? 2 : c == 'u' ? 4 : 0;
      int simple = "\"\\ntr".indexOf(c);
      if (simple >= 0) {
        unescaped[length++] = (byte) "\"\\\n\t\r".charAt(simple);
        continue;
      }
      byte[] character = String.valueOf(hexCharacter(next, digits, end)).getBytes(UTF_8);
      System.arraycopy(character, 0, unescaped, length, character.length);
      length += character.length;
      next += digits;
    }
    text.point(unescaped, 0, length);
  }

  private char hexCharacter(int start, int digits, int end) {
    int value = digits == 0 || start + digits > end ? -1 : 0;
    for (int i = 0; i < digits && value >= 0; i++) {
      value = value << 4 | Character.digit(bytes[start + i], 16);
    }
    if (value < 0 || Character.isSurrogate((char) value)) {
      throw new Unusual();
    }
    return (char) value;
  }

  /** The length of a character beyond ASCII that every version of YAML takes as it stands. */
  private int wide(int start) {
    int c = bytes[start] < 0 ? Utf8.decode(bytes, start, limit) : -1;
    if (c < 0 || TextTraits.invisible(c) || c == YamlInput.MASK) {
      throw new Unusual();
    }
    lineStart += Utf8.length(c) - 1;
    return Utf8.length(c);
  }

  private static boolean is(byte c, int wanted) {
    return (CLASSES[c & 0xff] & wanted) != 0;
  }

  private static boolean blank(byte c) {
    return c == ' ' || c == '\n' || c == '\r';
  }

  /** Reads at least one more whole line, so that no scan need look for the buffer's end. */
  private boolean refill() throws IOException {
    System.arraycopy(bytes, limit, bytes, 0, filled - limit);
    filled -= limit;
    at = 0;
    lineStart = 0;
    limit = 0;
    while (limit == 0 && !ended) {
      if (filled == bytes.length) {
        if (filled >= LONGEST_LINE) {
          throw new Unusual();
        }
        bytes = Arrays.copyOf(bytes, 2 * filled);
      }
      int count = in.read(bytes, filled, bytes.length - filled);
      ended = count < 0;
      if (ended && filled > 0) {
        unterminated = true;
        bytes[filled] = '\n';
        count = 1;
      }
      for (int i = filled + count; i > filled && limit == 0; i--) {
        limit = bytes[i - 1] == '\n' ? i : 0;
      }
      filled += Math.max(count, 0);
    }
    return limit > 0;
  }
}
