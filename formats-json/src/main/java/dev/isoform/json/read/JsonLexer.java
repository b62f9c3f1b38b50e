package dev.isoform.json.read;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.PushQueue;
import dev.isoform.core.io.KnownName;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.Unusual;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Strict JSON, with or without comments. */
final class JsonLexer extends Lexer {
  JsonLexer(Source source) throws IOException {
    super(source);
  }

  @Override
  Token root() throws IOException {
    ensure();
    return peek() == 0 && ended() ? Token.END : value(FLOW, false);
  }

  @Override
  void endRoot() {}

  @Override
  @Nullable Token plainEntries(Level level, PushQueue out) {
    byte[] from = bytes;
    ScanTable.Members members = level.members;
    while (ready()) {
      boolean comma = from[at] == ',';
      int next = comma ? at + 1 : at;
      if (from[next] == ' ') {
        next++;
      } else if (from[next] == '\n' || (from[next] == '\r' && from[++next] == '\n')) {
        next = afterSpaces(next + 1);
      }
      if (comma == level.first) {
        at = from[next] == (members == null ? ']' : '}') && !comma ? next + 1 : at;
        return at > next ? Token.END : null;
      }
      ScanTable table;
      if (members == null) {
        table = requireNonNull(level.table.element);
      } else {
        KnownName name = members.keys[level.expected].find(from, next + 1);
        if (name == null || from[next] != '"') {
          return null;
        }
        next += name.length + 1;
        if (from[next] != '"' || from[next + 1] != ':') {
          return null;
        }
        next += from[next + 2] == ' ' ? 3 : 2;
        table = members.values[name.index];
        level.expected = name.index + 1;
      }
      byte c = from[next];
      if (c == '"') {
        int end = find(++next, '"', '\\', '\\');
        if (from[end] != '"' || !table.spells(Token.STRING)) {
          return null;
        }
        at = end + 1;
        out.add(table.store, from, next, end - next);
      } else if (c == '{' || c == '[') {
        at = next + 1;
        return c == '{' ? Token.OBJECT : Token.ARRAY;
      } else if ((c > '/' || c == '-') && c != ']') {
        at = next;
        Token token = literal(c);
        if (!table.spells(token)) {
          return token;
        }
        out.add(table.store, from, next, at - next);
      } else {
        return null;
      }
      level.first = false;
    }
    return null;
  }

  @Override
  boolean nextEntry(int style, boolean object, boolean first) throws IOException {
    ensure();
    byte c = peek();
    if (c == (object ? '}' : ']')) {
      at++;
      return false;
    } else if (!first) {
      Unusual.unless(c == ',');
      at++;
    }
    return true;
  }

  @Override
  int key(KnownName expected) throws IOException {
    KnownName name = peek() == '"' ? expected.find(bytes, at + 1) : null;
    if (name == null || !has(at + 1 + name.length, "\":")) {
      return -1;
    }
    at += name.length + 3;
    return name.index;
  }

  @Override
  String key(int style) throws IOException {
    Unusual.unless(peek() == '"');
    string();
    String key = text.toString();
    Unusual.unless(peek() == ':');
    at++;
    return key;
  }

  @Override
  Token value(int style, boolean afterKey) throws IOException {
    byte c = peek();
    if (c == '"') {
      string();
      return Token.STRING;
    } else if (c == '{' || c == '[') {
      at++;
      return c == '{' ? Token.OBJECT : Token.ARRAY;
    }
    return literal(c);
  }

  private Token literal(byte first) {
    String word = first == 'n' ? "null" : first == 't' ? "true" : "false";
    int end = first <= '9' ? numberEnd(at) : has(at, word) ? at + word.length() : -1;
    // What follows must be a separator, which the next call checks. Jackson is particular about a
    // comment, though.
    Unusual.unless(end >= 0 && bytes[end] != '/' && bytes[end] != 0);
    take(end);
    return first <= '9' ? Token.NUMBER : first == 'n' ? Token.NULL : Token.BOOLEAN;
  }

  private void string() throws IOException {
    int end = find(++at, '"', '\\', '\\');
    if (bytes[end] == '"') {
      take(end);
    } else {
      gatherString();
    }
    at++;
  }

  private void gatherString() throws IOException {
    for (gather(find(at, '"', '\\', '\\')); bytes[at] != '"'; gather(find(at, '"', '\\', '\\'))) {
      if (nearEnd()) {
        ensure();
      } else if (bytes[at] == '\\') {
        gatherCharacter(escape());
      } else {
        gather(at + wideLength(at));
      }
    }
    takeGathered();
  }

  private int escape() {
    int simple = "\"\\/bfnrt".indexOf(bytes[at + 1]);
    if (simple >= 0) {
      at += 2;
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    char c = hexEscape();
    if (!Character.isHighSurrogate(c)) {
      return c;
    }
    char low = hexEscape();
    Unusual.unless(Character.isLowSurrogate(low));
    return Character.toCodePoint(c, low);
  }

  private char hexEscape() {
    Unusual.unless(has(at, "\\u"));
    at += 2;
    return (char) hex(4);
  }

  /** Passes over white space and comments, and returns the byte after them; 0 at the end. */
  private byte peek() throws IOException {
    byte c = bytes[at];
    if (c == ' ') {
      c = bytes[++at];
    }
    return c > ' ' && c != '/' ? c : peekAfterSpace();
  }

  private byte peekAfterSpace() throws IOException {
    while (true) {
      at = afterSpaces(bytes[at] == '\n' ? at + 1 : at);
      ensure();
      byte c = bytes[at];
      if (c == '/') {
        comment();
      } else if (c > ' ' || (c != ' ' && c != '\n' && c != '\r' && c != '\t')) {
        return c;
      } else if (c != '\n') {
        at++;
      }
    }
  }

  private void comment() throws IOException {
    boolean block = has(at, "/*");
    Unusual.unless(block || has(at, "//"));
    at += 2;
    while (block ? !has(at, "*/") : bytes[at] != '\n' && bytes[at] != '\r' && !ended()) {
      byte c = bytes[at];
      at += c >= ' ' || c == '\t' || c == '\n' || c == '\r' ? 1 : wideLength(at);
      ensure();
    }
    at += block ? 2 : 0;
  }
}
