package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.strings.ByteWords;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.TextTraits;
import dev.isoform.core.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A window on UTF-8 text, which a fast path's lexer extends. A zero byte follows what has been
 * read. No text syntax allows one, so a scan stops there with no check of its own, and the lexer
 * then reads on or gives up.
 */
public class ScanBuffer {
  /** A token that is scanned in one go may be this long. */
  private static final int MARGIN = 1 << 13;

  /** Room after the zero byte, so that text can be read in whole words. */
  private static final int SLACK = 40;

  private static final long ONES = ByteWords.ONES;

  /** The text last scanned. It holds until the next scan. */
  public final Bytes text = new Bytes();

  protected final byte[] bytes;

  /** The next byte. */
  protected int at;

  private final InputStream in;
  private int filled;
  private long dropped;

  /** From where {@link #ensure} reads more; past all bytes once the input has ended. */
  private int low;

  /** Text that cannot be used where it lies. */
  private byte[] gathered = {};

  private int gatheredLength;

  private @Nullable Observer observer;

  /** Is told before the window's bytes change. */
  public interface Observer {
    void beforeSlide() throws IOException;
  }

  protected ScanBuffer(Source source) throws IOException {
    in = source.prefetched(TextInput.openUtf8(source));
    bytes = new byte[source.bufferSize(10 * MARGIN) + SLACK];
  }

  /** The window, which is always the same array. */
  public final byte[] window() {
    return bytes;
  }

  public final void observe(@Nullable Observer other) {
    observer = other;
  }

  /** Has the window hold a token from {@link #at} on. It may move all that it holds. */
  protected final void ensure() throws IOException {
    if (at >= low) {
      slide();
    }
  }

  /** Whether the window holds so much that a {@link #refill} can wait. */
  public final boolean ready() {
    return at < low - MARGIN;
  }

  /**
   * Reads more, unless the window is {@link #ready}. A scanner calls this from its outermost loop,
   * so that {@link #ensure} seldom has to read, and the JIT compiler keeps all the code for reading
   * out of the inner loops.
   */
  public final void refill() throws IOException {
    if (!ready()) {
      slide();
    }
  }

  /** Whether the input has no more bytes. */
  protected final boolean ended() {
    return at == filled && low == Integer.MAX_VALUE;
  }

  /** Whether a scan has come so near the end of the window that it must {@link #ensure} more. */
  protected final boolean nearEnd() {
    return at >= filled - 16 && low != Integer.MAX_VALUE;
  }

  /** The offset of the next byte in the input. */
  public final long position() {
    return dropped + at;
  }

  /** Goes back to a {@link #position}, or gives up if the window has moved past it. */
  public final void rewind(long position) {
    Unusual.unless(position >= dropped);
    at = (int) (position - dropped);
  }

  /** The first byte from a position on that is not a space. */
  protected final int afterSpaces(int position) {
    int next = position;
    long others;
    while ((others = ByteWords.get(bytes, next) ^ (ONES * ' ')) == 0) {
      next += 8;
    }
    return next + (Long.numberOfTrailingZeros(others) >>> 3);
  }

  /** The first byte from a position on that is one of three, or is not visible ASCII or a space. */
  protected final int find(int position, int first, int second, int third) {
    for (int next = position; ; next += 8) {
      // Each term sets the top bit of the first byte that it looks for, and of no earlier byte.
      long word = ByteWords.get(bytes, next);
      long equal =
          ((word ^ (ONES * first)) - ONES)
              | ((word ^ (ONES * second)) - ONES)
              | ((word ^ (ONES * third)) - ONES);
      long found = (equal | (word - ONES * ' ') | (word + ONES) | word) & (ONES << 7);
      if (found != 0) {
        return next + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
  }

  /** Whether some ASCII text stands at a position. */
  protected final boolean has(int position, String ascii) {
    int same = 0;
    while (same < ascii.length() && bytes[position + same] == ascii.charAt(same)) {
      same++;
    }
    return same == ascii.length();
  }

  /** The length of the character beyond ASCII at a position, if it is well formed and visible. */
  protected int wideLength(int position) {
    int c = bytes[position] < 0 ? Utf8.decode(bytes, position, filled) : -1;
    Unusual.unless(c >= 0 && !TextTraits.invisible(c));
    return Utf8.length(c);
  }

  /** Passes over a number in hexadecimal, of so many digits. */
  protected final int hex(int digits) {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      value = value << 4 | Character.digit(bytes[at++], 16);
      Unusual.unless(value >= 0);
    }
    return value;
  }

  /** Takes the bytes up to a position as {@link #text}, and passes over them. */
  protected final void take(int end) {
    text.point(bytes, at, end - at);
    at = end;
  }

  /** Adds the bytes up to a position to the gathered text, and passes over them. */
  protected final void gather(int end) {
    System.arraycopy(bytes, at, room(end - at), gatheredLength, end - at);
    gatheredLength += end - at;
    at = end;
  }

  /** Adds a code point to the gathered text. */
  protected final void gatherCharacter(int c) {
    if (c < 0x80) {
      room(1)[gatheredLength++] = (byte) c;
      return;
    }
    Unusual.unless(c <= Character.MAX_CODE_POINT && Character.getType(c) != Character.SURROGATE);
    byte[] utf8 = Character.toString(c).getBytes(UTF_8);
    System.arraycopy(utf8, 0, room(utf8.length), gatheredLength, utf8.length);
    gatheredLength += utf8.length;
  }

  /** Takes all that has been gathered as {@link #text}. */
  protected final void takeGathered() {
    text.point(gathered, 0, gatheredLength);
    gatheredLength = 0;
  }

  private byte[] room(int count) {
    if (count > gathered.length - SLACK - gatheredLength) {
      Unusual.unless(gatheredLength < 1 << 29);
      gathered = Arrays.copyOf(gathered, gatheredLength + gatheredLength / 2 + count + 2 * SLACK);
    }
    return gathered;
  }

  private void slide() throws IOException {
    if (observer != null) {
      observer.beforeSlide();
    }
    filled -= at;
    System.arraycopy(bytes, at, bytes, 0, filled);
    dropped += at;
    at = 0;
    int room = bytes.length - SLACK - filled;
    int count = in.readNBytes(bytes, filled, room);
    filled += count;
    bytes[filled] = 0;
    low = count < room ? Integer.MAX_VALUE : Math.max(MARGIN + 1, filled - MARGIN);
  }
}
