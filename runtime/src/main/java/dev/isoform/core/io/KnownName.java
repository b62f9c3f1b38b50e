package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.strings.ByteWords;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key or tag that a scanner expects, ready to be compared with text a word at a time. */
public final class KnownName {
  /** By byte: whether it can go on a name. */
  private static final boolean[] IN_NAME = new boolean[256];

  static {
    for (int c = 0; c < 128; c++) {
      IN_NAME[c] = Character.isLetterOrDigit(c) || c == '_' || c == '$';
    }
  }

  public final String text;

  /** In bytes. */
  public final int length;

  /** Its position in its {@link #ring}. */
  public final int index;

  /** Its first two words, and their masks. One that must not be found has bits outside those. */
  private final long first;

  private final long second;
  private final long firstMask;
  private final long secondMask;
  private final byte[] padded;
  private KnownName next = this;

  /**
   * A name of ASCII letters, digits, {@code _} and {@code $}, which may end in a colon. Any other
   * is never found.
   */
  public KnownName(String text) {
    this(text, 0);
  }

  private KnownName(String text, int index) {
    this.text = text;
    this.index = index;
    byte[] utf8 = text.getBytes(UTF_8);
    length = utf8.length;
    padded = Arrays.copyOf(utf8, length + 16);
    boolean simple = length > 0 && length <= 256;
    for (int i = 0; i < length; i++) {
      simple &= IN_NAME[utf8[i] & 0xff] || (utf8[i] == ':' && i == length - 1 && i > 0);
    }
    first = simple ? ByteWords.get(padded, 0) : 1;
    second = ByteWords.get(padded, 8);
    firstMask = simple ? ByteWords.mask(length) : 0;
    secondMask = ByteWords.mask(length - 8);
  }

  /**
   * Some names, each linked to the next and the last to the first. The array has one more element,
   * the first again, so that what follows any of them can be looked up.
   */
  public static KnownName[] ring(List<String> texts) {
    KnownName[] names = new KnownName[texts.size() + 1];
    for (int i = 0; i < texts.size(); i++) {
      names[i] = new KnownName(texts.get(i), i);
    }
    names[texts.size()] = texts.isEmpty() ? new KnownName("") : names[0];
    for (int i = 0; i < texts.size(); i++) {
      names[i].next = names[i + 1];
    }
    return names;
  }

  /** The name of its ring that stands whole at a position of a {@link ScanBuffer}, if any does. */
  @SuppressWarnings("ReferenceEquality") // The search ends where it began.
  public @Nullable KnownName find(byte[] bytes, int at) {
    long one = ByteWords.get(bytes, at);
    long two = ByteWords.get(bytes, at + 8);
    KnownName name = this;
    do {
      if (name.starts(one, two, bytes, at) && !IN_NAME[bytes[at + name.length] & 0xff]) {
        return name;
      }
      name = name.next;
    } while (name != this);
    return null;
  }

  /** Whether the bytes at a position of a {@link ScanBuffer} start with it. */
  public boolean startsAt(byte[] bytes, int at) {
    return starts(ByteWords.get(bytes, at), ByteWords.get(bytes, at + 8), bytes, at);
  }

  private boolean starts(long one, long two, byte[] bytes, int at) {
    return (((one & firstMask) ^ first) | ((two & secondMask) ^ second)) == 0
        && (length <= 16 || endsAt(bytes, at));
  }

  /** Compares the rest. It stops at the first byte that differs, and so within the window. */
  private boolean endsAt(byte[] bytes, int at) {
    int same = 16;
    while (same < length && bytes[at + same] == padded[same]) {
      same++;
    }
    return same == length;
  }
}
