package dev.isoform.core.assemble;

import dev.isoform.core.strings.ByteWords;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Digits;
import java.util.Arrays;

/** What stands before the position in a list's generated labels, such as the w of {@code w12}. */
final class LabelStem {
  /** The stem of no label. */
  static final LabelStem NONE = new LabelStem(new byte[0]);

  private final byte[] text;
  private final long word;
  private final long mask;

  /** Whether it fits a word, and can be told from the digits that follow it. */
  private final boolean quick;

  private LabelStem(byte[] text) {
    this.text = text;
    word = ByteWords.get(Arrays.copyOf(text, 8), 0);
    mask = ByteWords.mask(text.length);
    quick = text.length > 0 && text.length <= 8 && !isDigit(text[text.length - 1]);
  }

  /** The stem of a label, so many of whose bytes come before its position. */
  static LabelStem of(Bytes label, int length) {
    return new LabelStem(Arrays.copyOfRange(label.array, label.offset, label.offset + length));
  }

  /** The position after this stem, where a label has one that is quick to read; else -1. */
  int position(Bytes label) {
    int count = label.length - text.length;
    if (!quick || count < 1 || count > 8 || label.offset > label.array.length - 16) {
      return -1;
    }
    long digits = ByteWords.get(label.array, label.offset + text.length);
    boolean padded = (byte) digits == '0' && count > 1;
    return (ByteWords.get(label.array, label.offset) & mask) != word || padded
        ? -1
        : ByteWords.digits(digits, count);
  }

  /** The label with a position. */
  byte[] label(int position) {
    byte[] label = Arrays.copyOf(text, text.length + Digits.ROOM);
    return Arrays.copyOf(label, Digits.integer(position, label, text.length));
  }

  boolean sameAs(LabelStem other) {
    return Arrays.equals(text, other.text);
  }

  private static boolean isDigit(byte c) {
    return c >= '0' && c <= '9';
  }
}
