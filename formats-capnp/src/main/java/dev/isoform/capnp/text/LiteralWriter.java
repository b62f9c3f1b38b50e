package dev.isoform.capnp.text;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.TextTraits;
import dev.isoform.core.text.Utf8;
import java.io.IOException;
import java.util.HexFormat;

/** Spells numbers, strings and data so that the C++ tool reads the same bits. */
final class LiteralWriter {
  private static final String ESCAPED = "\n\r\t\"\\";
  private static final String ESCAPES = "nrt\"\\";
  private static final HexFormat HEX = HexFormat.of();

  private final TextOutput out;
  private final byte[] digits = new byte[Digits.ROOM + Long.BYTES];

  LiteralWriter(TextOutput out) {
    this.out = out;
  }

  void integer(long bits, Kind kind) throws IOException {
    out.put(digits, 0, Digits.integer(bits, kind, digits, 0));
  }

  void real(long bits, Kind kind) throws IOException {
    double value = Numbers.real(bits, kind);
    if (!Double.isFinite(value)) {
      out.put(Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf");
      return;
    }
    int length = Digits.real(bits, kind, false, digits, 0);
    if (kind == Kind.FLOAT32 && viaDouble(length) != bits) {
      length = Digits.real(Double.doubleToRawLongBits(value), Kind.FLOAT64, false, digits, 0);
    }
    out.put(digits, 0, length);
  }

  /** The C++ tool rounds a Float32 twice, which turns 7.038531e-26 into its neighbour. */
  private long viaDouble(int length) {
    long wide = Numbers.real(digits, 0, length, Kind.FLOAT64);
    return Numbers.bits(Double.longBitsToDouble(wide), Kind.FLOAT32);
  }

  /** Data is a string if all of it is visible ASCII, and otherwise hexadecimal. */
  void data(Bytes data) throws IOException {
    int end = data.offset + data.length;
    int at = data.offset;
    while (at < end && data.array[at] >= ' ' && data.array[at] <= '~') {
      at++;
    }
    if (at == end) {
      string(data);
      return;
    }
    out.put("0x\"");
    for (at = data.offset; at < end; at++) {
      out.put(HEX.toHighHexDigit(data.array[at]));
      out.put(HEX.toLowHexDigit(data.array[at]));
    }
    out.put('"');
  }

  /**
   * The C++ tool finds the end of a message by its parentheses and comments, and counts those in
   * strings too. So a number sign is escaped, and so are parentheses that do not pair up.
   */
  void string(Bytes text) throws IOException {
    byte[] bytes = text.array;
    int end = text.offset + text.length;
    boolean paired = paired(bytes, text.offset, end);
    int written = text.offset;
    out.put('"');
    for (int at = written; at < end; ) {
      int c = Utf8.decode(bytes, at, end);
      if (c < 0
          || c == '"'
          || c == '\\'
          || c == '#'
          || TextTraits.invisible(c)
          || (!paired && (c == '(' || c == ')'))) {
        out.put(bytes, written, at - written);
        escape(bytes[at++] & 0xff);
        written = at;
      } else {
        at += Utf8.length(c);
      }
    }
    out.put(bytes, written, end - written);
    out.put('"');
  }

  private static boolean paired(byte[] bytes, int from, int end) {
    int depth = 0;
    for (int at = from; at < end && depth >= 0; at++) {
      depth += bytes[at] == '(' ? 1 : bytes[at] == ')' ? -1 : 0;
    }
    return depth == 0;
  }

  private void escape(int c) throws IOException {
    out.put('\\');
    int named = ESCAPED.indexOf(c);
    if (named >= 0) {
      out.put(ESCAPES.charAt(named));
    } else {
      out.put('x');
      out.put(HEX.toHighHexDigit(c));
      out.put(HEX.toLowHexDigit(c));
    }
  }
}
