package dev.isoform.xml;

/** The spellings that XML Schema allows and the other text encodings do not. */
final class Lexical {
  private Lexical() {}

  /** The value of a boolean spelt {@code 1} or {@code 0}; else -1. */
  static int booleanDigit(byte[] text, int start, int end) {
    int first = trimStart(text, start, end);
    return trimEnd(text, first, end) == first + 1 && (text[first] | 1) == '1'
        ? text[first] - '0'
        : -1;
  }

  /** A boolean as {@code true} or {@code false}. Any other text comes back trimmed. */
  static String canonicalBoolean(String text) {
    String word = text.trim();
    return word.equals("1") ? "true" : word.equals("0") ? "false" : word;
  }

  static int trimStart(byte[] text, int start, int end) {
    int at = start;
    while (at < end && space(text[at])) {
      at++;
    }
    return at;
  }

  static int trimEnd(byte[] text, int start, int end) {
    int at = end;
    while (at > start && space(text[at - 1])) {
      at--;
    }
    return at;
  }

  /** The first white space from a position on, or else the end. */
  static int wordEnd(byte[] text, int start, int end) {
    int at = start;
    while (at < end && !space(text[at])) {
      at++;
    }
    return at;
  }

  static boolean space(byte unit) {
    return (unit & 0xff) <= ' ';
  }
}
