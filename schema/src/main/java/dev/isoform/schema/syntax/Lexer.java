package dev.isoform.schema.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.schema.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits a file into tokens. */
final class Lexer {
  /** A run of these is one token, so {@code =-1} is an error, as it is for the stock compiler. */
  private static final String OPERATORS = "!$%&*+-./:<=>?@^|~";

  private static final String ESCAPES = "abfnrtv'\"\\?";
  private static final String ESCAPED = "\007\b\f\n\r\t\013'\"\\?";
  private static final int END = -1;

  private final Source source;
  private final byte[] bytes;
  private int at;

  private Lexer(Source source) {
    this.source = source;
    this.bytes = source.bytes();
  }

  /** All the tokens, the last of them {@link Kind#END}. */
  static List<Token> scan(Source source) {
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    while (lexer.skipToToken() && !source.saturated()) {
      tokens.add(lexer.next());
    }
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
    tokens.add(new Token(Kind.END, end, end, "", ""));
    return tokens;
  }

  /**
   * The tokens of a value that a file of another language holds.
   *
   * @param origins the offset in that file of each byte of the value, and of its end
   */
  static List<Token> scan(Source file, byte[] value, int[] origins) {
    Source part = new Source("", value);
    List<Token> tokens = new ArrayList<>();
    for (Token token : scan(part)) {
      int at = origins[Math.min(token.at(), value.length)];
      int end = origins[Math.min(token.end(), value.length)];
      tokens.add(new Token(token.kind(), at, end, token.text(), token.doc()));
    }
    for (Source.ErrorAt error : part.errors()) {
      int at = origins[Math.min(error.at(), value.length)];
      file.error(at, error.finding().code(), error.finding().message());
    }
    return tokens;
  }

  private boolean skipToToken() {
    while (at < bytes.length) {
      if (isSpace(bytes[at])) {
        at++;
      } else if (bytes[at] == '#') {
        skipLine();
      } else if (Source.isByteOrderMark(bytes, at)) {
        at += 3;
      } else {
        return true;
      }
    }
    return false;
  }

  private Token next() {
    int start = at;
    int c = peek(0);
    if (isDigit(c)) {
      return c == '0' && peek(1) == 'x' && peek(2) == '"' ? data() : number();
    } else if (isNamePart(c)) {
      while (isNamePart(peek(0))) {
        at++;
      }
      return token(Kind.NAME, start, spelling(start));
    } else if (c == '"') {
      return string();
    } else if (c == '`') {
      while (peek(0) != END && peek(0) != '\n' && peek(0) != '\r') {
        at++;
      }
      return token(Kind.STRING, start, spelling(start + 1) + "\n");
    } else if (OPERATORS.indexOf(c) >= 0) {
      while (OPERATORS.indexOf(peek(0)) >= 0) {
        at++;
      }
      return token(Kind.SYMBOL, start, spelling(start));
    } else if ("()[],".indexOf(c) >= 0) {
      at++;
      return token(Kind.SYMBOL, start, spelling(start));
    } else if (";{}".indexOf(c) >= 0) {
      at++;
      String symbol = spelling(start);
      return new Token(Kind.SYMBOL, start, start + 1, symbol, docComment());
    }
    return stray();
  }

  /** The unbroken comment lines that start on this line or the next. */
  private String docComment() {
    skipBlanks();
    if (peek(0) == '\n') {
      at++;
      skipBlanks();
    }
    StringBuilder doc = new StringBuilder();
    while (peek(0) == '#') {
      int start = at + (peek(1) == ' ' ? 2 : 1);
      skipLine();
      int end = at > start && bytes[at - 1] == '\r' ? at - 1 : at;
      doc.append(new String(bytes, start, end - start, UTF_8)).append('\n');
      at = Math.min(at + 1, bytes.length);
      skipBlanks();
    }
    return doc.toString();
  }

  private Token number() {
    int start = at;
    boolean hex = peek(0) == '0' && peek(1) == 'x';
    while (isNamePart(peek(0)) || peek(0) == '.' || (!hex && isExponentSign())) {
      at++;
    }
    String text = spelling(start);
    if (hex ? isDigits(text, 2, 16) : isDigits(text, 0, text.startsWith("0") ? 8 : 10)) {
      try {
        Token.parseInteger(text);
        return token(Kind.INTEGER, start, text);
      } catch (NumberFormatException tooLarge) {
        return invalid(
            start, "out-of-range", "found " + text + ", expected an integer that fits in 64 bits");
      }
    }
    if (isDigits(text, 0, 10)) {
      return invalid(
          start,
          "invalid-number",
          "found " + text + ", expected only the digits 0 to 7, since a leading 0 means octal");
    }
    if (!hex && isFloat(text)) {
      return token(Kind.FLOAT, start, text);
    }
    return invalid(
        start,
        "invalid-number",
        "found \"" + text + "\", expected a number like 12, 0x1f or 1.5e-3");
  }

  private boolean isExponentSign() {
    return (peek(0) == '+' || peek(0) == '-') && (peek(-1) == 'e' || peek(-1) == 'E');
  }

  private static boolean isDigits(String text, int from, int radix) {
    for (int i = from; i < text.length(); i++) {
      if (Character.digit(text.charAt(i), radix) < 0) {
        return false;
      }
    }
    return from < text.length();
  }

  private static boolean isFloat(String text) {
    char last = text.charAt(text.length() - 1);
    try {
      Double.parseDouble(text);
      // Java also takes the suffixes f and d, and hexadecimal floats.
      return (isDigit(last) || last == '.') && text.indexOf('X') < 0;
    } catch (NumberFormatException malformed) {
      return false;
    }
  }

  private Token string() {
    int start = at++;
    StringBuilder content = new StringBuilder();
    while (peek(0) != '"') {
      int c = peek(0);
      if (c == END || c == '\n') {
        return invalid(
            start,
            "unclosed-string",
            "found a string that runs to the end of the line, expected a closing quote");
      }
      at++;
      content.append((char) (c == '\\' ? escape() : c));
    }
    at++;
    return token(Kind.STRING, start, content.toString());
  }

  private int escape() {
    int simple = ESCAPES.indexOf(peek(0));
    if (simple >= 0) {
      at++;
      return ESCAPED.charAt(simple);
    }
    if (peek(0) == 'x' && hexByte(1) >= 0) {
      at += 3;
      return hexByte(-2);
    }
    int start = at;
    int octal = 0;
    while (at < start + 3 && peek(0) >= '0' && peek(0) <= '7') {
      octal = octal * 8 + bytes[at++] - '0';
    }
    if (at == start) {
      source.error(
          at - 1,
          "invalid-escape",
          "found a backslash before "
              + character(at)
              + ", expected an escape like \\n, \\\\, \\x7f or \\177");
    }
    return octal & 0xff;
  }

  private Token data() {
    int start = at;
    at += 3;
    StringBuilder content = new StringBuilder();
    while (isSpace(peek(0)) || hexByte(0) >= 0) {
      if (isSpace(peek(0))) {
        at++;
      } else {
        content.append((char) hexByte(0));
        at += 2;
      }
    }
    if (peek(0) == '"' && content.length() > 0) {
      at++;
      return token(Kind.DATA, start, content.toString());
    }
    source.error(
        at, "invalid-data", "found " + character(at) + ", expected a pair of hexadecimal digits");
    while (peek(0) != END && peek(0) != '"' && peek(0) != ';') {
      at++;
    }
    if (peek(0) == '"') {
      at++;
    }
    return token(Kind.INVALID, start, "");
  }

  private int hexByte(int ahead) {
    int high = Character.digit(peek(ahead), 16);
    int low = Character.digit(peek(ahead + 1), 16);
    return high < 0 || low < 0 ? -1 : high << 4 | low;
  }

  private Token stray() {
    int start = at++;
    if (bytes[start] == 0) {
      at = bytes.length;
      return invalid(
          start,
          "not-text",
          "found a zero byte, expected text in UTF-8, or in UTF-16 with a byte order mark");
    }
    while (peek(0) >= 0x80) {
      at++;
    }
    return invalid(
        start,
        "stray-character",
        "found " + character(start) + ", expected it only in a comment or between double quotes");
  }

  private String character(int offset) {
    if (offset >= bytes.length) {
      return "the end of the file";
    }
    int c = new String(bytes, offset, Math.min(4, bytes.length - offset), UTF_8).codePointAt(0);
    if (c == '"') {
      return "a quote";
    }
    return c > ' ' && c < 0x7f ? "\"" + (char) c + "\"" : String.format(Locale.ROOT, "U+%04X", c);
  }

  private Token invalid(int start, String code, String message) {
    source.error(start, code, message);
    return token(Kind.INVALID, start, "");
  }

  private Token token(Kind kind, int start, String text) {
    return new Token(kind, start, at, text, "");
  }

  private String spelling(int start) {
    return new String(bytes, start, at - start, ISO_8859_1);
  }

  private int peek(int ahead) {
    return at + ahead < bytes.length ? bytes[at + ahead] & 0xff : END;
  }

  private void skipLine() {
    while (at < bytes.length && bytes[at] != '\n') {
      at++;
    }
  }

  private void skipBlanks() {
    while (at < bytes.length && bytes[at] != '\n' && isSpace(bytes[at])) {
      at++;
    }
  }

  private static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNamePart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
  }
}
