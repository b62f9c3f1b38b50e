package dev.isoform.json.read;

import dev.isoform.core.io.Source;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.text.Utf8;
import java.io.IOException;

/**
 * The part of the YAML lexer that scans plain and quoted scalars. In a block they may be folded
 * over several lines, as PyYAML writes long ones.
 */
abstract class YamlScalars extends Lexer {
  /** Bits of {@link #CLASSES}: where a byte needs no second look. */
  private static final int PLAIN_START = 1;

  private static final int IN_BLOCK = 2;
  private static final int IN_FLOW = 4;
  private static final byte[] CLASSES = new byte[256];

  static {
    for (int c = ' '; c <= '~'; c++) {
      int classes = Character.isLetterOrDigit(c) || "_$/+~(".indexOf(c) >= 0 ? PLAIN_START : 0;
      classes |= " :\\&*".indexOf(c) < 0 ? IN_BLOCK : 0;
      CLASSES[c] = (byte) (classes | (" :\\&*,[]{}?".indexOf(c) < 0 ? IN_FLOW : 0));
    }
  }

  /** Whether the last scalar went on past its first line. */
  boolean folded;

  YamlScalars(Source source) throws IOException {
    super(source);
  }

  /** Scans a scalar in a collection of some style, and stops at its end. */
  final Token scalar(int style) throws IOException {
    folded = false;
    byte first = bytes[at];
    if (first == '"' || first == '\'') {
      quoted(first, style);
      return Token.STRING;
    }
    int start = at;
    Unusual.unless(is(first, PLAIN_START) || startsPlain());
    take(plainEnd(at, style == FLOW ? IN_FLOW : IN_BLOCK));
    if (style != FLOW && foldEnd(style) >= 0) {
      at = start;
      gatherPlain(style);
      return PlainScalars.token(text.toString(), YamlVersion.UNSTATED);
    } else if (first > '9' && (text.length > 4 || !PlainScalars.mayBeKeyword(text))) {
      return Token.PLAIN;
    }
    return numberEnd(start) == at
        ? Token.NUMBER
        : PlainScalars.token(text.toString(), YamlVersion.UNSTATED);
  }

  @Override
  final Token exact(Token token) {
    return token == Token.NUMBER
        ? PlainScalars.token(text.toString(), YamlVersion.UNSTATED)
        : token;
  }

  private boolean startsPlain() {
    byte first = bytes[at];
    return is(first, PLAIN_START)
        || first < 0
        || ((first == '-' || first == '.') && is(bytes[at + 1], PLAIN_START));
  }

  /** The end of a plain scalar's part on one line. */
  private int plainEnd(int start, int ordinary) {
    int next = start;
    while (is(bytes[next], ordinary)) {
      next++;
    }
    byte c = bytes[next];
    return c == ' ' || c == ':' || c < 0 ? longPlainEnd(next, ordinary) : next;
  }

  private int longPlainEnd(int start, int ordinary) {
    int end = start;
    for (int next = start; ; ) {
      byte c = bytes[next];
      if (c == ' ' && bytes[next + 1] != '#') {
        next++;
      } else if (c < 0) {
        next += wideLength(next);
        end = next;
      } else if (is(c, ordinary) || (c == ':' && ordinary == IN_BLOCK && !blank(next + 1))) {
        end = ++next;
      } else {
        return end;
      }
    }
  }

  /**
   * Where the line ends here and the next is indented beyond a block's: where its text starts.
   * Otherwise -1.
   */
  private int foldEnd(int style) {
    int line = bytes[at] == '\n' ? at + 1 : has(at, "\r\n") ? at + 2 : -1;
    int start = line < 0 ? -1 : afterSpaces(line);
    return line >= 0 && start - line > Math.max(style, 0) && !blank(start) && bytes[start] != '#'
        ? start
        : -1;
  }

  private void gatherPlain(int style) throws IOException {
    folded = true;
    gather(plainEnd(at, IN_BLOCK));
    for (int next = foldEnd(style); next >= 0; next = foldEnd(style)) {
      gatherCharacter(' ');
      at = next;
      ensure();
      Unusual.unless(startsPlain());
      gather(plainEnd(at, IN_BLOCK));
    }
    takeGathered();
  }

  private void quoted(byte quote, int style) throws IOException {
    int end = find(++at, quote, '\\', '\\');
    if (bytes[end] == quote && bytes[end + 1] != '\'') {
      take(end);
    } else {
      gatherQuoted(quote, style);
    }
    at++;
  }

  private void gatherQuoted(byte quote, int style) throws IOException {
    while (true) {
      int end = find(at, quote, '\\', '\\');
      if (bytes[end] == '\n' || bytes[end] == '\r') {
        // Spaces before a line break would be dropped, and may have been gathered already.
        Unusual.unless(end > 0 && bytes[end - 1] != ' ');
        gather(end);
        foldQuoted(style);
        continue;
      }
      gather(end);
      if (nearEnd()) {
        ensure();
      } else if (bytes[at] == '\\' && quote == '"') {
        at++;
        escape(style);
      } else if (bytes[at] == '\\' || (quote == '\'' && has(at, "''"))) {
        gather(at + 1);
        at += bytes[at - 1] == quote ? 1 : 0;
      } else if (bytes[at] == quote) {
        takeGathered();
        return;
      } else {
        gather(at + wideLength(at));
      }
    }
  }

  /** One line break stands for a space, and each empty line after it for a line feed. */
  private void foldQuoted(int style) throws IOException {
    boolean empty = false;
    for (; has(at, "\n\n") || has(at, "\r\n\r\n"); ensure()) {
      at += bytes[at] == '\n' ? 1 : 2;
      gatherCharacter('\n');
      empty = true;
    }
    if (!empty) {
      gatherCharacter(' ');
    }
    skipFold(style);
  }

  private void skipFold(int style) throws IOException {
    ensure();
    at = style == FLOW ? -1 : foldEnd(style);
    Unusual.unless(at >= 0);
    folded = true;
  }

  private void escape(int style) throws IOException {
    byte c = bytes[at];
    int simple = "\"\\ntr 0abe".indexOf(c);
    if (c == '\n' || c == '\r') {
      skipFold(style);
    } else if (simple >= 0) {
      at++;
      gatherCharacter("\"\\\n\t\r \0\7\b\33".charAt(simple));
    } else {
      Unusual.unless(c == 'x' || c == 'u' || c == 'U');
      at++;
      int code = hex(c == 'x' ? 2 : c == 'u' ? 4 : 8);
      Unusual.unless(code != YamlInput.MASK);
      gatherCharacter(code);
    }
  }

  @Override
  protected final int wideLength(int position) {
    int length = super.wideLength(position);
    Unusual.unless(Utf8.decode(bytes, position, position + length) != YamlInput.MASK);
    return length;
  }

  private static boolean is(byte c, int wanted) {
    return (CLASSES[c & 0xff] & wanted) != 0;
  }

  /** Whether white space or the end of what has been read is at a position. */
  final boolean blank(int position) {
    byte c = bytes[position];
    return c == ' ' || c == '\n' || c == '\r' || c == 0;
  }
}
