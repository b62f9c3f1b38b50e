package dev.isoform.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.problem.Problem;

/** Strict UTF-8 on reusable buffers, where the JDK's coders would allocate for each string. */
public final class Utf8 {
  private Utf8() {}

  /** The code point that starts at a byte, or -1 where no valid one does. */
  public static int decode(byte[] bytes, int at, int end) {
    int first = bytes[at] & 0xff;
    if (first < 0x80) {
      return first;
    }
    int count = Integer.numberOfLeadingZeros(~first << 24);
    if (count < 2 || count > 4 || count > end - at) {
      return -1;
    }
    int c = first & (0x7f >> count);
    for (int i = 1; i < count; i++) {
      if ((bytes[at + i] & 0xc0) != 0x80) {
        return -1;
      }
      c = c << 6 | (bytes[at + i] & 0x3f);
    }
    return length(c) != count || c > 0x10ffff || (c >= 0xd800 && c <= 0xdfff) ? -1 : c;
  }

  public static int length(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }

  /** Encodes text. Half a surrogate pair is a fault, since it would be lost. */
  public static byte[] encode(String text) {
    int half = half(text.toCharArray(), 0, text.length());
    if (half >= 0) {
      throw Problem.BAD_CHARACTER.fault("half a surrogate pair, U+" + Integer.toHexString(half));
    }
    return text.getBytes(UTF_8);
  }

  /** Copies each character to a byte, and returns whether all are ASCII. */
  public static boolean narrow(char[] chars, int offset, int length, byte[] into, int at) {
    int all = 0;
    for (int i = 0; i < length; i++) {
      char c = chars[offset + i];
      all |= c;
      into[at + i] = (byte) c;
    }
    return all < 0x80;
  }

  /** The first surrogate that has no partner, or -1. */
  public static int half(char[] chars, int offset, int length) {
    for (int i = offset; i < offset + length; ) {
      int c = Character.codePointAt(chars, i, offset + length);
      if (c >= 0xd800 && c <= 0xdfff) {
        return c;
      }
      i += Character.charCount(c);
    }
    return -1;
  }
}
