package dev.isoform.xml;

import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.ScanBuffer;
import dev.isoform.core.io.Unusual;
import dev.isoform.core.text.TextTraits;
import dev.isoform.core.text.Utf8;

/** Scans the character data of {@link OrdinaryXml} into a batch. */
final class ScannedText {
  private static final String[] ENTITIES = {"&lt;", "&gt;", "&amp;", "&quot;", "&apos;"};

  /** By byte: whether it stands for itself, and ends nothing. */
  private static final boolean[] LITERAL = new boolean[256];

  static {
    for (int c = ' '; c <= '~'; c++) {
      LITERAL[c] = "<&\"']".indexOf(c) < 0;
    }
  }

  private final ScanBuffer in;
  private final byte[] bytes;

  ScannedText(ScanBuffer in) {
    this.in = in;
    bytes = in.bytes;
  }

  /** Scans an attribute's value, with its quotes. */
  void value(EventBatch into) {
    byte quote = bytes[in.at++];
    Unusual.unless(quote == '"' || quote == '\'');
    while (literals(into) != quote) {
      special(into);
    }
    in.at++;
  }

  /** Scans text up to markup, or else as much as the window has. */
  void text(EventBatch into) {
    for (byte c = literals(into); c != '<' && !in.nearEnd(in.at); c = literals(into)) {
      if (c == '\r' && bytes[in.at + 1] == '\n') {
        in.at++;
      } else if (c == '\n' || c == '\t') {
        into.text(bytes, in.at++, 1);
        if (c == '\n') {
          in.newLine(in.at);
        }
      } else {
        Unusual.unless(!in.has(in.at, "]]>"));
        special(into);
      }
    }
  }

  /** Passes over a comment. */
  void comment() {
    in.at += "<!--".length();
    while (!in.has(in.at, "--")) {
      if (!space()) {
        in.at += bytes[in.at] > ' ' ? 1 : wide();
      }
    }
    Unusual.unless(in.has(in.at, "-->"));
    in.at += "-->".length();
  }

  /** Passes over white space, and returns whether there was any. */
  boolean space() {
    int start = in.at;
    for (byte c = bytes[start]; c <= ' '; c = bytes[in.at]) {
      if (c == '\n') {
        in.newLine(++in.at);
        in.skipSpaces();
      } else if (c == ' ' || c == '\t' || in.has(in.at, "\r\n")) {
        in.at++;
      } else {
        break;
      }
    }
    return in.at > start;
  }

  private byte literals(EventBatch into) {
    int end = in.at;
    while (LITERAL[bytes[end] & 0xff]) {
      end++;
    }
    into.text(bytes, in.at, end - in.at);
    in.at = end;
    return bytes[end];
  }

  private void special(EventBatch into) {
    byte c = bytes[in.at];
    if (c == '&') {
      into.character(reference());
    } else {
      int length = c == '"' || c == '\'' || c == ']' ? 1 : wide();
      into.text(bytes, in.at, length);
      in.at += length;
    }
  }

  /** The length of the character beyond ASCII that comes next. Columns count UTF-16. */
  private int wide() {
    int c = in.wideCharacter(in.at);
    in.lineStart += Utf8.length(c) - Character.charCount(c);
    return Utf8.length(c);
  }

  private int reference() {
    for (int i = 0; i < ENTITIES.length; i++) {
      if (in.has(in.at, ENTITIES[i])) {
        in.at += ENTITIES[i].length();
        return "<>&\"'".charAt(i);
      }
    }
    Unusual.unless(in.has(in.at, "&#"));
    int radix = in.has(in.at, "&#x") ? 16 : 10;
    int start = in.at + (radix == 16 ? 3 : 2);
    int c = 0;
    for (in.at = start; bytes[in.at] != ';'; in.at++) {
      int digit = Character.digit(bytes[in.at], radix);
      Unusual.unless(digit >= 0 && in.at - start < 7);
      c = c * radix + digit;
    }
    in.at++;
    Unusual.unless(
        c <= Character.MAX_CODE_POINT
            && Character.getType(c) != Character.SURROGATE
            && (TextTraits.of(c) & TextTraits.CONTROL) == 0);
    return c;
  }
}
