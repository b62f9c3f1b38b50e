package dev.isoform.core.io;

import dev.isoform.core.text.TextTraits;
import dev.isoform.core.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * A window on UTF-8 text, for a {@link FastPath}'s scanner. A zero byte follows what has been read.
 * No text syntax allows one, so a scan stops there with no check of its own.
 */
public final class ScanBuffer {
  /** A token that is scanned in one go may be this long. */
  private static final int MARGIN = 1 << 15;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final InputStream in;
  public final byte[] bytes;

  /** The next byte. */
  public int at;

  public long line = 1;

  /** Where the line would start if each column were one byte. It may lie before the window. */
  public long lineStart;

  private int filled;

  /** From where {@link #ensure} reads more; past all bytes once the input has ended. */
  private int low;

  public ScanBuffer(Source source) throws IOException {
    in = TextInput.openUtf8(source);
    bytes = new byte[source.bufferSize(4 * MARGIN)];
  }

  /** The column of the next byte, from 1. */
  public long column() {
    return at - lineStart + 1;
  }

  /** Notes that a line starts at a byte. */
  public void newLine(int start) {
    line++;
    lineStart = start;
  }

  /** Has the window hold a token from {@link #at} on, and returns whether any byte is left. */
  public boolean ensure() throws IOException {
    if (at >= low) {
      slide();
    }
    return at < filled;
  }

  /** Passes over spaces, eight at a time. */
  public void skipSpaces() {
    int next = at;
    long others;
    while ((others = (long) LONGS.get(bytes, next) ^ 0x2020202020202020L) == 0) {
      next += 8;
    }
    at = next + (Long.numberOfTrailingZeros(others) >>> 3);
  }

  /**
   * Whether a scan has come so near the end of the window that it must stop for {@link #ensure}.
   */
  public boolean nearEnd(int position) {
    return position >= filled - 16 && low != Integer.MAX_VALUE;
  }

  /** The code point beyond ASCII at a byte, which must be well formed and visible. */
  public int wideCharacter(int position) {
    int c = bytes[position] < 0 ? Utf8.decode(bytes, position, filled) : -1;
    Unusual.unless(c >= 0 && !TextTraits.invisible(c));
    return c;
  }

  /** Whether some ASCII text stands at a byte. */
  public boolean has(int position, String text) {
    int same = 0;
    while (same < text.length() && bytes[position + same] == text.charAt(same)) {
      same++;
    }
    return same == text.length();
  }

  private void slide() throws IOException {
    filled -= at;
    System.arraycopy(bytes, at, bytes, 0, filled);
    lineStart -= at;
    at = 0;
    int room = bytes.length - 8 - filled;
    int count = in.readNBytes(bytes, filled, room);
    filled += count;
    bytes[filled] = 0;
    low = count < room ? Integer.MAX_VALUE : Math.max(1, filled - MARGIN);
  }
}
