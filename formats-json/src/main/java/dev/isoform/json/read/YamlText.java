package dev.isoform.json.read;

import dev.isoform.core.problem.Problem;
import java.util.HexFormat;
import org.snakeyaml.engine.v2.common.ScalarStyle;

/** The text of a plain or quoted scalar that the library has scanned, in either version of YAML. */
final class YamlText {
  private static final String ESCAPES = "0abt\tnvfre \"/\\N_LP";
  private static final String ESCAPED =
      "\0\u0007\b\t\t\n\u000b\f\r\u001b \"/\\\u0085\u00a0\u2028\u2029";

  private final String source;
  private final boolean old;
  private final StringBuilder value = new StringBuilder();
  private int at;

  private YamlText(String source, boolean old) {
    this.source = source;
    this.old = old;
  }

  /** Whether a character is a line break in YAML 1.1 only. */
  static boolean oldBreak(char c) {
    return c == '\u0085' || c == '\u2028' || c == '\u2029';
  }

  /** Decodes a scalar, given with its quotes; as YAML 1.1 if {@code old}. */
  static String decode(String token, ScalarStyle style, boolean old) {
    String inside = style == ScalarStyle.PLAIN ? token : token.substring(1, token.length() - 1);
    return new YamlText(inside, old).decode(style);
  }

  private String decode(ScalarStyle style) {
    while (at < source.length()) {
      char c = source.charAt(at);
      if (c == ' ' || c == '\t' || lineBreak(c)) {
        fold(false);
      } else if (c == '\\' && style == ScalarStyle.DOUBLE_QUOTED) {
        escape();
      } else {
        value.append(c);
        at += c == '\'' && style == ScalarStyle.SINGLE_QUOTED ? 2 : 1;
      }
    }
    return value.toString();
  }

  private boolean lineBreak(char c) {
    return c == '\n' || c == '\r' || (old && oldBreak(c));
  }

  /** White space around line breaks is dropped, and a lone line feed is a space. */
  private void fold(boolean escaped) {
    int start = at;
    StringBuilder breaks = new StringBuilder();
    for (; at < source.length(); at++) {
      char c = source.charAt(at);
      if (lineBreak(c) && !source.startsWith("\r\n", at)) {
        breaks.append(c < '\u2028' ? '\n' : c);
      } else if (c != ' ' && c != '\t' && c != '\r') {
        break;
      }
    }
    if (breaks.isEmpty()) {
      value.append(source, start, at);
    } else if (!escaped && breaks.charAt(0) != '\n') {
      value.append(breaks);
    } else {
      value.append(escaped || breaks.length() > 1 ? breaks.substring(1) : " ");
    }
  }

  private void escape() {
    char c = source.charAt(++at);
    int digits = c == 'x' ? 2 : c == 'u' ? 4 : c == 'U' ? 8 : 0;
    if (lineBreak(c)) {
      fold(true);
    } else if (digits > 0) {
      value.appendCodePoint(HexFormat.fromHexDigits(source, at + 1, at + 1 + digits));
      at += 1 + digits;
    } else if (ESCAPES.indexOf(c) >= 0) {
      value.append(ESCAPED.charAt(ESCAPES.indexOf(c)));
      at++;
    } else {
      throw Problem.SYNTAX.fault("YAML", "found a backslash that starts no escape");
    }
  }
}
