package dev.isoform.core.text;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Bytes;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;

/** The spellings inside reserved escapes, which are the same in every text encoding. */
public final class Escapes {
  private static final int LAST_POINTER = 0xfffe;

  private Escapes() {}

  /** Any bytes as safe text: {@code %XX} for the percent sign and for all that is not visible. */
  public static String percent(Bytes text) {
    StringBuilder spelt = new StringBuilder();
    int end = text.offset + text.length;
    for (int i = text.offset; i < end; ) {
      int c = Utf8.decode(text.array, i, end);
      if (c < 0 || c == '%' || TextTraits.invisible(c)) {
        spelt.append('%').append(HexFormat.of().withUpperCase().toHexDigits(text.array[i++]));
      } else {
        spelt.appendCodePoint(c);
        i += Utf8.length(c);
      }
    }
    return spelt.toString();
  }

  public static byte[] fromPercent(String spelt) {
    byte[] bytes = Utf8.encode(spelt);
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] != '%') {
        bytes[length++] = bytes[i];
      } else if (i + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[i + 1])
          && HexFormat.isHexDigit(bytes[i + 2])) {
        bytes[length++] =
            (byte)
                (HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2]));
        i += 2;
      } else {
        throw Problem.BAD_ESCAPE.fault(
            "% needs two hex digits after it in " + Problem.quote(spelt));
      }
    }
    return Arrays.copyOf(bytes, length);
  }

  public static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  public static byte[] fromHex(String spelt) {
    try {
      return HexFormat.of().parseHex(withoutSpace(spelt));
    } catch (IllegalArgumentException e) {
      throw Problem.WRONG_TYPE.fault(Problem.quote(spelt), "pairs of hex digits");
    }
  }

  public static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  public static byte[] fromBase64(String spelt) {
    try {
      return Base64.getDecoder().decode(withoutSpace(spelt));
    } catch (IllegalArgumentException e) {
      throw Problem.WRONG_TYPE.fault(Problem.quote(spelt), "base64");
    }
  }

  /** Adds one unknown pointer, given as text, to those of a struct. */
  public static void addPointer(Map<Integer, byte[]> pointers, String position, String base64) {
    long slot = Numbers.integer(position, Kind.UINT16);
    if (slot > LAST_POINTER) {
      throw Problem.OUT_OF_RANGE.fault(position, "a pointer position", 0, LAST_POINTER);
    }
    if (pointers.put((int) slot, fromBase64(base64)) != null) {
      throw Problem.REPEATED_KEY.fault(Problem.quote(position));
    }
  }

  private static String withoutSpace(String spelt) {
    StringBuilder kept = new StringBuilder(spelt.length());
    for (int i = 0; i < spelt.length(); i++) {
      if (spelt.charAt(i) > ' ') {
        kept.append(spelt.charAt(i));
      }
    }
    return kept.toString();
  }
}
