package dev.isoform.json.read;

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
  @Nullable Token plainEntry(Level level) {
    byte[] from = bytes;
    ScanTable.Members members = level.members;
    boolean comma = from[at] == ',';
    int next = comma ? at + 1 : at;
    if (from[next] == ' ') {
      next++;
    } else if (from[next] == '\n' || (from[next] == '\r' && from[++next] == '\n')) {
      next = afterSpaces(next + 1);
    }
    if (!comma && from[next] == (members == null ? ']' : '}')) {
      at = next + 1;
      return Token.END;
    } else if (comma == level.first) {
      return null;
    }
    int key = 0;
    if (members != null) {
      KnownName name = members.keys[level.expected].find(from, next + 1);
      if (name == null || from[next] != '"') {
        return null;
      }
      key = name.index;
      next += 1 + name.length;
      if (from[next] != '"' || from[next + 1] != ':') {
        return null;
      }
      next += from[next + 2] == ' ' ? 3 : 2;
    }
    byte c = from[next];
    Token token;
    if (c == '"') {
      int end = find(next + 1, '"', '\\', '\\');
      if (from[end] != '"') {
        return null;
      }
      text.point(from, next + 1, end - next - 1);
      at = end + 1;
      token = Token.STRING;
    } else if (c == '{' || c == '[') {
      at = next + 1;
      token = c == '{' ? Token.OBJECT : Token.ARRAY;
    } else if (c > '/' || c == '-') {
      at = next;
      token = literal(c);
    } else {
      return null;
    }
    level.expected = key + 1;
    return token;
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
