package dev.isoform.jaxb.support;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Text that XML cannot hold, in which {@code %XX} is a byte. In a string, a byte that is not UTF-8
 * is the lone surrogate U+DC00 plus the byte, so it survives whatever is done to the rest.
 */
final class PercentText {
  private static final int STRAY_BYTE = 0xdc00;

  private PercentText() {}

  /** Whether an element can hold the text. Not every XML writer protects a carriage return. */
  static boolean fitsElement(String text) {
    return text.codePoints().allMatch(c -> c == '\n' || c == '\t' || plain(c));
  }

  /** Whether an attribute can hold the text. Parsers make spaces of its tabs and line ends. */
  static boolean fitsAttribute(String text) {
    return text.codePoints().allMatch(PercentText::plain);
  }

  static boolean fitsLabel(String text) {
    return !text.isEmpty()
        && text.codePoints().allMatch(c -> plain(c) && !Character.isSpaceChar(c));
  }

  /** Whether a label is a bare number, which for some references is a position. */
  static boolean allDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static boolean plain(int c) {
    return !Character.isISOControl(c) && !surrogate(c) && c != 0xfffe && c != 0xffff;
  }

  private static boolean surrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }

  static String toPercent(Object place, String text) {
    HexFormat percent = HexFormat.of().withPrefix("%").withUpperCase();
    StringBuilder spelt = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c >= STRAY_BYTE + 0x80 && c <= STRAY_BYTE + 0xff) {
        percent.formatHex(spelt, new byte[] {(byte) c});
      } else if (surrogate(c)) {
        throw new IllegalArgumentException(
            "found half of a surrogate pair, expected text (at " + place + ")");
      } else if (c == '%' || !plain(c)) {
        percent.formatHex(spelt, Character.toString(c).getBytes(StandardCharsets.UTF_8));
      } else {
        spelt.appendCodePoint(c);
      }
    }
    return spelt.toString();
  }

  static String fromPercent(String spelt) {
    ByteBuffer bytes = ByteBuffer.wrap(bytes(spelt));
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (decoder.decode(bytes, text, true).isError()) {
      text.put((char) (STRAY_BYTE + (bytes.get() & 0xff)));
    }
    return text.flip().toString();
  }

  static byte[] bytes(String spelt) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int start = 0;
    for (int at = spelt.indexOf('%'); at >= 0; at = spelt.indexOf('%', start)) {
      bytes.writeBytes(spelt.substring(start, at).getBytes(StandardCharsets.UTF_8));
      start = at + 3;
      if (start > spelt.length()) {
        throw new NumberFormatException("% needs two hex digits after it");
      }
      bytes.write(HexFormat.fromHexDigits(spelt, at + 1, start));
    }
    bytes.writeBytes(spelt.substring(start).getBytes(StandardCharsets.UTF_8));
    return bytes.toByteArray();
  }
}
