package dev.isoform.json.read;

import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.ScanBuffer;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.text.Utf8;
import java.io.IOException;
import java.util.Arrays;

/**
 * The {@link FastPath} for JSON. It gives the same events as {@link JsonEvents}, at the same
 * places, for objects and arrays in strict JSON, with or without comments.
 */
final class OrdinaryJson implements ReadAhead.Parser {
  /** By byte: whether it stands for itself in a string. */
  private static final boolean[] LITERAL = new boolean[256];

  static {
    for (int c = ' '; c <= '~'; c++) {
      LITERAL[c] = c != '"' && c != '\\';
    }
  }

  private final ScanBuffer in;
  private final byte[] bytes;

  /** By depth: whether that level is an object. */
  private boolean[] objects = new boolean[16];

  private int depth;

  /** Whether the open object or array has had an entry. */
  private boolean afterEntry;

  OrdinaryJson(Source source) throws IOException {
    in = new ScanBuffer(source);
    bytes = in.bytes;
  }

  @Override
  public boolean fill(EventBatch batch) throws IOException {
    while (!batch.full()) {
      byte c = next();
      if (depth == 0) {
        if (!in.ensure()) {
          batch.add(Token.END.ordinal(), in.line, in.column());
          return false;
        }
        Unusual.unless(c == '{' || c == '[');
        value(c, batch);
      } else if (c == (objects[depth] ? '}' : ']')) {
        mark(objects[depth--] ? Token.END_OBJECT : Token.END_ARRAY, 1, batch);
        afterEntry = true;
      } else {
        entry(c, batch);
      }
    }
    return true;
  }

  private void entry(byte first, EventBatch batch) throws IOException {
    byte c = first;
    if (afterEntry) {
      Unusual.unless(c == ',');
      in.at++;
      c = next();
    }
    if (objects[depth]) {
      Unusual.unless(c == '"');
      key(batch);
      Unusual.unless(next() == ':');
      in.at++;
      c = next();
    }
    value(c, batch);
  }

  private void value(byte c, EventBatch batch) throws IOException {
    afterEntry = c != '{' && c != '[';
    if (c == '"') {
      string(batch);
    } else if (afterEntry) {
      literal(c, batch);
    } else {
      if (++depth == objects.length) {
        objects = Arrays.copyOf(objects, 2 * depth);
      }
      objects[depth] = c == '{';
      mark(c == '{' ? Token.OBJECT : Token.ARRAY, 1, batch);
    }
  }

  /** Completes an event whose token starts at the next byte. */
  private void mark(Token token, int length, EventBatch batch) {
    batch.add(token.ordinal(), in.line, in.column());
    in.at += length;
  }

  private void key(EventBatch batch) {
    int start = in.at + 1;
    int end = literalEnd(start);
    while (bytes[end] != '"') {
      end = literalEnd(end + Utf8.length(in.wideCharacter(end)));
    }
    mark(Token.KEY, end + 1 - in.at, batch);
    batch.name(bytes, start, end - start);
  }

  private void string(EventBatch batch) throws IOException {
    long column = in.column();
    in.at++;
    while (true) {
      int end = literalEnd(in.at);
      batch.text(bytes, in.at, end - in.at);
      in.at = end;
      if (bytes[end] == '"') {
        break;
      } else if (in.nearEnd(end)) {
        in.ensure();
      } else if (bytes[end] == '\\') {
        escape(batch);
      } else {
        int length = Utf8.length(in.wideCharacter(end));
        batch.text(bytes, end, length);
        in.at += length;
      }
    }
    in.at++;
    batch.add(Token.STRING.ordinal(), in.line, column);
  }

  private int literalEnd(int start) {
    int end = start;
    while (LITERAL[bytes[end] & 0xff]) {
      end++;
    }
    return end;
  }

  private void escape(EventBatch batch) {
    int simple = "\"\\/bfnrt".indexOf(bytes[in.at + 1]);
    if (simple >= 0) {
      batch.character("\"\\/\b\f\n\r\t".charAt(simple));
      in.at += 2;
      return;
    }
    char c = hexEscape();
    if (Character.isSurrogate(c)) {
      char low = hexEscape();
      Unusual.unless(Character.isSurrogatePair(c, low));
      batch.character(Character.toCodePoint(c, low));
    } else {
      batch.character(c);
    }
  }

  private char hexEscape() {
    Unusual.unless(in.has(in.at, "\\u"));
    int value = 0;
    for (int i = 2; i < 6; i++) {
      value = value << 4 | Character.digit(bytes[in.at + i], 16);
      Unusual.unless(value >= 0);
    }
    in.at += 6;
    return (char) value;
  }

  private void literal(byte first, EventBatch batch) {
    Token token = first == 'n' ? Token.NULL : first > '9' ? Token.BOOLEAN : Token.NUMBER;
    int end;
    if (token == Token.NUMBER) {
      end = numberEnd(first == '-' ? in.at + 1 : in.at);
    } else {
      String word = first == 'n' ? "null" : first == 't' ? "true" : "false";
      Unusual.unless(in.has(in.at, word));
      end = in.at + word.length();
    }
    byte after = bytes[end];
    Unusual.unless(
        after == ','
            || after == '}'
            || after == ']'
            || after == '\n'
            || after == ' '
            || after == '\r');
    batch.text(bytes, in.at, end - in.at);
    mark(token, end - in.at, batch);
  }

  private int numberEnd(int start) {
    int end = bytes[start] == '0' ? start + 1 : digitsEnd(start);
    end = bytes[end] == '.' ? digitsEnd(end + 1) : end;
    if ((bytes[end] | 0x20) != 'e') {
      return end;
    }
    return digitsEnd(bytes[end + 1] == '+' || bytes[end + 1] == '-' ? end + 2 : end + 1);
  }

  private int digitsEnd(int start) {
    int end = start;
    while (bytes[end] >= '0' && bytes[end] <= '9') {
      end++;
    }
    Unusual.unless(end > start);
    return end;
  }

  /** Passes over white space and comments, and returns the byte after them; 0 at the end. */
  private byte next() throws IOException {
    int at = in.at;
    byte c = bytes[at];
    if (c == ' ') {
      c = bytes[++at];
    }
    in.at = at;
    return c > ' ' && c != '/' && in.ensure() ? c : afterSpace();
  }

  private byte afterSpace() throws IOException {
    while (true) {
      in.skipSpaces();
      in.ensure();
      byte c = bytes[in.at];
      if (c == '/') {
        comment();
      } else if (c > ' ') {
        return c;
      } else if (c == '\n') {
        in.newLine(++in.at);
      } else if (c == ' ' || c == '\t' || in.has(in.at, "\r\n")) {
        in.at++;
      } else {
        return c;
      }
    }
  }

  private void comment() {
    boolean block = in.has(in.at, "/*");
    Unusual.unless(block || in.has(in.at, "//"));
    int at = in.at + 2;
    while (block ? !in.has(at, "*/") : bytes[at] != '\n') {
      byte c = bytes[at];
      at +=
          c >= ' ' || c == '\t' || c == '\n' || in.has(at, "\r\n")
              ? 1
              : Utf8.length(in.wideCharacter(at));
      if (c == '\n') {
        in.newLine(at);
      }
    }
    in.at = block ? at + 2 : at;
  }
}
