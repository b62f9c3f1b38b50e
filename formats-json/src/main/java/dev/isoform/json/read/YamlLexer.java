package dev.isoform.json.read;

import dev.isoform.core.assemble.PushQueue;
import dev.isoform.core.io.KnownName;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.Unusual;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * YAML in block and flow style. It leaves anchors, tags, directives, tabs, and scalars that start
 * with {@code |} or {@code >} to the library.
 */
final class YamlLexer extends YamlScalars {
  /** The library takes no longer key unless a question mark announces it. */
  private static final int LONGEST_KEY = 1000;

  /** The indentation at the end of a document, and the style of what holds its root. */
  private static final int OUTSIDE = -1;

  /** Whether it stands at the first thing on a line. */
  private boolean lineStart;

  /** If so, that thing's column from 0. After a dash, that of the next byte. */
  private int indent;

  YamlLexer(Source source) throws IOException {
    super(source);
    nextLine();
  }

  @Override
  Token root() throws IOException {
    while (indent == OUTSIDE && !ended()) {
      at += "---".length();
      endLine();
    }
    return ended() ? Token.END : node(OUTSIDE, indent);
  }

  @Override
  void endRoot() throws IOException {
    Unusual.unless(!continues(0));
  }

  @Override
  @Nullable Token plainEntries(Level level, PushQueue out) throws IOException {
    byte[] from = bytes;
    ScanTable.Members members = level.members;
    while (level.style == FLOW && ready()) {
      int next = at;
      if (from[next] == (members == null ? ']' : '}')) {
        at = next + 1;
        return Token.END;
      } else if (!level.first && (from[next++] != ',' || from[next++] != ' ')) {
        return null;
      } else if (members != null) {
        KnownName name = members.keys[level.expected].find(from, next);
        if (name == null
            || from[next + name.length] != ':'
            || from[next + name.length + 1] != ' ') {
          return null;
        }
        next += name.length + 2;
        level.expected = name.index + 1;
      }
      byte c = from[next];
      if ((c <= '#' && c != '"') || c == ']') {
        return null;
      }
      at = next;
      Token token = c == '{' || c == '[' ? openFlow(c) : scalar(FLOW);
      ScanTable table = level.entry();
      if (!table.spells(token)) {
        return token;
      }
      out.add(table.store, text.array, text.offset, text.length);
      level.first = false;
    }
    return null;
  }

  @Override
  boolean nextEntry(int style, boolean object, boolean first) throws IOException {
    if (style == FLOW) {
      return nextInFlow(object ? '}' : ']', first);
    } else if (!first && !(continues(style) && (object || atIndicator('-')))) {
      return false;
    }
    lineStart = false;
    at += object ? 0 : 1;
    return true;
  }

  /** Whether the next line belongs to a block. */
  private boolean continues(int style) throws IOException {
    if (!lineStart) {
      endLine();
    }
    Unusual.unless(indent <= style);
    return indent == style;
  }

  private boolean nextInFlow(char closer, boolean first) throws IOException {
    ensure();
    byte c = peekInFlow();
    if (!first && c != closer) {
      Unusual.unless(c == ',');
      at++;
      c = peekInFlow();
    }
    at += c == closer ? 1 : 0;
    return c != closer;
  }

  private byte peekInFlow() throws IOException {
    byte c = bytes[at];
    if (c == ' ' && bytes[at + 1] > '#') {
      return bytes[++at];
    }
    return c > '#' ? c : peekAfterSpace();
  }

  private byte peekAfterSpace() throws IOException {
    if (skipToLineEnd()) {
      endLine();
      lineStart = false;
      Unusual.unless(indent != OUTSIDE);
    }
    return bytes[at];
  }

  @Override
  int key(KnownName expected) {
    KnownName name = expected.find(bytes, at);
    if (name == null || bytes[at + name.length] != ':' || !blank(at + name.length + 1)) {
      return -1;
    }
    at += name.length + 1;
    return name.index;
  }

  @Override
  String key(int style) throws IOException {
    long start = position();
    boolean quoted = scalar(style) == Token.STRING;
    Unusual.unless(
        ((quoted && style == FLOW) ? bytes[at] == ':' : atIndicator(':'))
            && !folded
            && position() - start <= LONGEST_KEY);
    at++;
    return text.toString();
  }

  @Override
  Token value(int style, boolean afterKey) throws IOException {
    if (style != FLOW) {
      return valueInBlock(style, afterKey);
    }
    byte c = peekInFlow();
    return c == '{' || c == '[' ? openFlow(c) : scalar(FLOW);
  }

  private Token valueInBlock(int style, boolean afterKey) throws IOException {
    int start = at;
    if (!skipToLineEnd()) {
      return node(style, afterKey ? OUTSIDE : style + 1 + at - start);
    }
    endLine();
    if (indent > style || (afterKey && indent == style && atIndicator('-'))) {
      return node(style, indent);
    }
    text.point(bytes, 0, 0);
    return Token.NULL;
  }

  /** A value in a block, at a column; {@link #OUTSIDE} where no further block can start there. */
  private Token node(int style, int column) throws IOException {
    lineStart = false;
    byte c = bytes[at];
    if (c == '{' || c == '[') {
      return openFlow(c);
    }
    opened = column;
    if (column >= 0 && atIndicator('-')) {
      return Token.ARRAY;
    }
    long start = position();
    Token token = scalar(style);
    if (column < 0 || !atIndicator(':')) {
      return token;
    }
    rewind(start);
    return Token.OBJECT;
  }

  private Token openFlow(byte bracket) {
    at++;
    opened = FLOW;
    return bracket == '{' ? Token.OBJECT : Token.ARRAY;
  }

  private boolean atIndicator(char c) {
    return bytes[at] == c && blank(at + 1);
  }

  /** Passes over spaces and a comment, and returns whether the line ends there. */
  private boolean skipToLineEnd() {
    int start = at;
    at = bytes[at] == ' ' ? afterSpaces(at + 1) : at;
    if (bytes[at] == '#' && at > start) {
      skipComment();
    }
    return bytes[at] == '\n' || bytes[at] == '\r' || bytes[at] == 0;
  }

  private void skipComment() {
    for (at = find(at, 0, 0, 0); bytes[at] < 0; at = find(at, 0, 0, 0)) {
      at += wideLength(at);
    }
  }

  /** Passes over the rest of a line, which must have no content, and goes to the next that has. */
  private void endLine() throws IOException {
    if (bytes[at] != '\n') {
      skipToLineEnd();
    }
    skipBreak();
    nextLine();
  }

  private void skipBreak() {
    if (bytes[at] == '\n') {
      at++;
    } else if (has(at, "\r\n")) {
      at += 2;
    } else {
      Unusual.unless(ended());
    }
  }

  /** From the start of a line, goes to the first content. */
  private void nextLine() throws IOException {
    lineStart = true;
    while (true) {
      ensure();
      int start = at;
      at = afterSpaces(start);
      indent = at - start;
      if (bytes[at] == '#') {
        skipComment();
      } else if (bytes[at] != '\n' && bytes[at] != '\r') {
        break;
      }
      skipBreak();
    }
    if (bytes[at] == 0 || (indent == 0 && has(at, "---") && blank(at + 3))) {
      Unusual.unless(bytes[at] != 0 || ended());
      indent = OUTSIDE;
    }
  }
}
