package dev.isoform.capnp.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.codec.Locator;
import dev.isoform.core.io.Source;
import dev.isoform.core.io.TextInput;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into tokens. It works on bytes, since a string need not be UTF-8. It reads only when
 * it needs the next byte, and never looks past a bracket, so it does not wait on a pipe once a
 * message is complete.
 */
final class Lexer implements Locator {
  private static final Set<String> PLACEHOLDERS = Set.of("opaque pointer", "external capability");
  private static final int LONGEST_PLACEHOLDER = 20;
  private static final String ESCAPES = "abfnrtv'\"\\?";
  private static final String ESCAPED = "\007\b\f\n\r\t\013'\"\\?";

  /** The characters of the last name or number, or the bytes that the last literal stands for. */
  final Bytes value = new Bytes();

  private byte[] text = new byte[64];
  private int length;

  /** At most one is set: the second for UTF-16 and UTF-32, and neither once the input has ended. */
  private @Nullable InputStream bytes;

  private @Nullable Reader characters;

  private byte[] buffer;
  private int at;
  private int end;

  /** How many bytes came before the buffer. */
  private long passed;

  private long line = 1;

  /** Where the line starts, plus one for each byte in it that only continues a character. */
  private long lineStart;

  private long tokenLine = 1;
  private long tokenColumn = 1;

  Lexer(Source source) throws IOException {
    Charset charset = TextInput.charset(source.head());
    if (charset.equals(UTF_8)) {
      bytes = source.open();
    } else {
      characters = TextInput.open(source, charset);
    }
    buffer = new byte[source.bufferSize(1 << 16)];
  }

  Lexer(String all) {
    buffer = all.getBytes(UTF_8);
    end = buffer.length;
  }

  @Override
  public long line() {
    return tokenLine;
  }

  @Override
  public long column() {
    return tokenColumn;
  }

  /** The offset of the next byte; -1 unless the input is in UTF-8. */
  long position() {
    return characters == null ? passed + at : -1;
  }

  /** The last name or number. */
  String word() {
    return new String(text, 0, length, ISO_8859_1);
  }

  Token next() throws IOException {
    int c = skipSpace();
    mark();
    Token single =
        switch (c) {
          case '(' -> Token.OPEN;
          case ')' -> Token.CLOSE;
          case '[' -> Token.OPEN_LIST;
          case ']' -> Token.CLOSE_LIST;
          case ',' -> Token.COMMA;
          case '=' -> Token.EQUALS;
          default -> null;
        };
    if (single != null) {
      at++;
      return single;
    } else if (c < 0) {
      return Token.END;
    }
    length = 0;
    Token token = literal(c);
    value.point(text, 0, length);
    return token;
  }

  /** Whether the next token starts with a character. The last token stays the present one. */
  boolean comes(char c) throws IOException {
    return skipSpace() == c;
  }

  /** Passes over zeros that fill the rest of the input, as they do in a preallocated file. */
  void skipPadding() throws IOException {
    if (skipSpace() == 0) {
      mark();
      while (peek() == 0) {
        at++;
      }
      if (peek() >= 0) {
        throw malformed(describe(0), "a message");
      }
    }
  }

  /** The fault for a token that is not what the grammar needs. */
  Fault unexpected(Token found, String expected) {
    return malformed(describe(found), expected);
  }

  /** The last token, as an error shows it. */
  String describe(Token token) {
    return switch (token) {
      case NAME -> Problem.quote(word());
      case NUMBER -> "the number " + Problem.line(word());
      case STRING -> "the string " + Problem.quote(value.toString());
      case PLACEHOLDER -> "<" + word() + ">";
      default -> token.description;
    };
  }

  private static String describe(int c) {
    if (c < 0) {
      return Token.END.description;
    } else if (c == '\n' || c == '\r') {
      return "the end of the line";
    }
    return c < ' ' || c > '~'
        ? "the byte 0x" + HexFormat.of().toHexDigits((byte) c)
        : Problem.quote(Character.toString(c));
  }

  private static Fault malformed(String found, String expected) {
    return Problem.SYNTAX.fault(TextCodec.ID, "found " + found + ", expected " + expected);
  }

  /** The fault for the next byte. */
  private Fault badByte(String expected) throws IOException {
    mark();
    return malformed(describe(peek()), expected);
  }

  private Token literal(int first) throws IOException {
    if (isLetter(first)) {
      takeWord();
      return Token.NAME;
    } else if (isDigit(first) || first == '-') {
      return number();
    } else if (first == '<') {
      return placeholder();
    } else if (first != '"' && first != '`') {
      throw badByte("a name, a value, a bracket, \",\" or \"=\"");
    }
    for (int c = first; c == '"' || c == '`'; c = skipSpace()) {
      at++;
      if (c == '"') {
        quoted();
      } else {
        restOfLine();
      }
    }
    return Token.STRING;
  }

  private void takeWord() throws IOException {
    for (int c = peek(); isLetter(c) || isDigit(c); c = peek()) {
      take(c);
    }
  }

  /** Takes all that could belong to a number. Whoever converts it finds out whether it is one. */
  private Token number() throws IOException {
    if (peek() == '-') {
      take('-');
      int c = skipSpace();
      if (!isDigit(c) && c != 'i') {
        throw badByte("a number after the minus sign");
      }
    }
    takeWord();
    if (length == 2 && text[0] == '0' && text[1] == 'x' && peek() == '"') {
      return hexData();
    } else if (peek() == '.') {
      take('.');
      takeWord();
    }
    if ((text[length - 1] | 0x20) == 'e' && (peek() == '-' || peek() == '+')) {
      take(peek());
      takeWord();
    }
    return Token.NUMBER;
  }

  private Token hexData() throws IOException {
    at++;
    length = 0;
    while (skipBlanks() != '"') {
      append(hexByte());
    }
    at++;
    return Token.HEX_DATA;
  }

  private int hexByte() throws IOException {
    int result = 0;
    for (int i = 0; i < 2; i++, at++) {
      if (!HexFormat.isHexDigit(peek())) {
        throw badByte("a hexadecimal digit");
      }
      result = result << 4 | HexFormat.fromHexDigit(peek());
    }
    return result;
  }

  private Token placeholder() throws IOException {
    at++;
    while ((isLetter(peek()) || peek() == ' ') && length < LONGEST_PLACEHOLDER) {
      take(peek());
    }
    if (peek() != '>' || !PLACEHOLDERS.contains(word())) {
      throw malformed(
          Problem.quote("<" + word()), "<opaque pointer> or <external capability> after \"<\"");
    }
    at++;
    return Token.PLACEHOLDER;
  }

  private void quoted() throws IOException {
    for (int c = peek(); c != '"'; c = peek()) {
      if (c < 0 || c == '\n') {
        throw badByte("the closing quote of a string");
      } else if (c == '\\') {
        at++;
        append(escape());
      } else {
        take(c);
      }
    }
    at++;
  }

  private int escape() throws IOException {
    int c = peek();
    int named = c < 0 ? -1 : ESCAPES.indexOf(c);
    if (named >= 0 || c == 'x') {
      at++;
      return named >= 0 ? ESCAPED.charAt(named) : hexByte();
    } else if (!isOctal(c)) {
      throw badByte("one of " + ESCAPES + ", x or an octal digit after a backslash");
    }
    int code = 0;
    for (int i = 0; i < 3 && isOctal(peek()); i++) {
      code = code << 3 | (buffer[at++] - '0');
    }
    return code;
  }

  /** A string that starts with a backtick has no escapes, and includes the end of its line. */
  private void restOfLine() throws IOException {
    for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
      take(c);
    }
    append('\n');
  }

  /** Passes over white space, comments and byte-order marks, and peeks at what follows. */
  private int skipSpace() throws IOException {
    while (true) {
      int c = skipBlanks();
      if (c == '#') {
        while (c >= 0 && c != '\n') {
          at++;
          c = peek();
        }
      } else if (c == 0xef) {
        skipByteOrderMark();
      } else {
        return c;
      }
    }
  }

  private void skipByteOrderMark() throws IOException {
    long column = passed + at - lineStart + 1;
    for (int expected : new int[] {0xef, 0xbb, 0xbf}) {
      if (peek() != expected) {
        tokenLine = line;
        tokenColumn = column;
        throw malformed(describe(0xef), "only ASCII outside strings and comments");
      }
      at++;
      lineStart++;
    }
  }

  private int skipBlanks() throws IOException {
    int c = peek();
    for (; c == ' ' || (c >= '\t' && c <= '\r'); c = peek()) {
      at++;
      if (c == '\n') {
        line++;
        lineStart = passed + at;
      }
    }
    return c;
  }

  private void mark() {
    tokenLine = line;
    tokenColumn = passed + at - lineStart + 1;
  }

  /** Moves the byte that was peeked at into the token. */
  private void take(int c) {
    at++;
    lineStart += (c & 0xc0) == 0x80 ? 1 : 0;
    append(c);
  }

  private void append(int c) {
    if (length == text.length) {
      // No list of bytes, and so no string, has 2^29 elements.
      if (length >= 1 << 29) {
        throw Problem.TOO_LARGE.fault("a string");
      }
      text = Arrays.copyOf(text, 2 * length);
    }
    text[length++] = (byte) c;
  }

  /** The next byte, or -1 at the end. */
  private int peek() throws IOException {
    return at < end || refill() ? buffer[at] & 0xff : -1;
  }

  private boolean refill() throws IOException {
    passed += end;
    at = 0;
    end = 0;
    int count = 0;
    while (count == 0) {
      count = bytes != null ? bytes.read(buffer) : characters != null ? transcode(characters) : -1;
    }
    if (count < 0) {
      bytes = null;
      characters = null;
      return false;
    }
    end = count;
    return true;
  }

  private int transcode(Reader from) throws IOException {
    char[] chars = new char[1 << 12];
    int count = from.read(chars);
    if (count <= 0) {
      return count;
    }
    buffer = new String(chars, 0, count).getBytes(UTF_8);
    return buffer.length;
  }

  private static boolean isLetter(int c) {
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isOctal(int c) {
    return c >= '0' && c <= '7';
  }
}
