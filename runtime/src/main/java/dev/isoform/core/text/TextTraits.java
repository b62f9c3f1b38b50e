package dev.isoform.core.text;

import dev.isoform.core.strings.Bytes;

/** Classifies UTF-8 text in one pass, so that a writer can copy most strings without looking. */
public final class TextTraits {
  /** Has something other than ASCII letters, digits and {@code _ . / - ~ + $}. */
  public static final int PUNCTUATED = 1;

  /** Has a quote, a backslash, markup or an invisible character: some syntax must escape it. */
  public static final int SPECIAL = 2;

  /** Has white space of any kind. */
  public static final int SPACED = 4;

  /** Has a line feed. */
  public static final int LINES = 8;

  /** Has a character that XML 1.0 forbids. */
  public static final int CONTROL = 16;

  /** Is not UTF-8. */
  public static final int INVALID = 32;

  private static final int WIDE = 64;
  private static final byte[] OF_BYTE = new byte[256];

  static {
    for (int c = 0; c < 256; c++) {
      OF_BYTE[c] = (byte) (c < 128 ? of(c) : WIDE);
    }
  }

  private TextTraits() {}

  public static int of(Bytes text) {
    byte[] bytes = text.array;
    int end = text.offset + text.length;
    int traits = 0;
    for (int i = text.offset; i < end; i++) {
      traits |= OF_BYTE[bytes[i] & 0xff];
    }
    if ((traits & WIDE) != 0) {
      for (int i = text.offset; i < end; ) {
        int c = Utf8.decode(bytes, i, end);
        traits |= c < 0 ? INVALID | CONTROL | SPECIAL | PUNCTUATED : of(c);
        i += c < 0 ? 1 : Utf8.length(c);
      }
    }
    return traits & ~WIDE;
  }

  /** The traits of one code point. */
  public static int of(int c) {
    if (c < 128 && (Character.isLetterOrDigit(c) || "_./-~+$".indexOf(c) >= 0)) {
      return 0;
    }
    int traits = PUNCTUATED;
    if (invisible(c) || "\"\\<>&".indexOf(c) >= 0) {
      traits |= SPECIAL;
    }
    if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85) {
      traits |= c == '\n' ? SPACED | LINES : SPACED;
    }
    if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c == 0xfffe || c == 0xffff) {
      traits |= CONTROL;
    }
    return traits;
  }

  /** Whether editors or parsers hide, fold or refuse the character when it stands as itself. */
  public static boolean invisible(int c) {
    return c < ' '
        || (c >= 0x7f && c <= 0x9f)
        || c == 0x2028
        || c == 0x2029
        || c == 0xfeff
        || c == 0xfffe
        || c == 0xffff;
  }

  /** Whether text with these traits can be a label in every encoding. */
  public static boolean label(int traits, int length) {
    return length > 0 && (traits & (SPACED | CONTROL)) == 0;
  }
}
