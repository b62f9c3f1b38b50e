package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of a parser's events, in flat arrays that are reused. What the parts mean is up to it.
 * Every byte that the reader looks at must cross between cores, so an event is one word, text is
 * UTF-8, and places lie apart, where only an error goes.
 */
public final class EventBatch {
  private static final int EVENTS = 1 << 13;
  private static final int BYTES = 1 << 16;

  /** Room after the text, so that it can be read and written in whole words. */
  private static final int SLACK = 32;

  private static final int MOST_NAMES = 1 << 28;

  /** The text of all its events, end to end. */
  public byte[] bytes;

  /** From 1, for each event: the end of its text, its name's number, and 4 bits of kind. */
  long[] events;

  /** Line above, column below. */
  private long[] places;

  private final @Nullable NameTable names;

  /** The names that have no number in {@link #names}, from {@link NameTable#MOST} on. */
  private final List<ParsedName> others = new ArrayList<>();

  private int length;
  int size;
  boolean last;

  /** What the parser threw after these events. */
  @Nullable Throwable failure;

  public EventBatch() {
    this(null, 0);
  }

  /** With room for the events of so many bytes of usual text. */
  EventBatch(@Nullable NameTable names, int inputBytes) {
    bytes = new byte[2 * SLACK + inputBytes];
    events = new long[8 + inputBytes / 6];
    places = new long[events.length];
    this.names = names;
  }

  public boolean full() {
    return size >= EVENTS || length >= BYTES;
  }

  /** Adds text to the event that {@link #add} completes next. */
  public void text(byte[] text, int offset, int count) {
    System.arraycopy(text, offset, reserve(count), length, count);
    length += count;
  }

  /** Adds text, unless it has half a surrogate pair, and returns whether it did. */
  public boolean text(char[] text, int offset, int count) {
    if (Utf8.narrow(text, offset, count, reserve(count), length)) {
      length += count;
      return true;
    } else if (Utf8.half(text, offset, count) >= 0) {
      return false;
    }
    byte[] wide = new String(text, offset, count).getBytes(UTF_8);
    text(wide, 0, wide.length);
    return true;
  }

  /** Makes room for text, and returns the array in which it goes at {@link #end}. */
  public byte[] reserve(int count) {
    if (count > bytes.length - SLACK - length) {
      if (count > (1 << 30) - length) {
        throw Problem.TOO_LARGE.fault("a string");
      }
      bytes = Arrays.copyOf(bytes, length + SLACK + Math.max(count, Math.min(length, 1 << 26)));
    }
    return bytes;
  }

  public int end() {
    return length;
  }

  /** Takes in text that was put at {@link #end}. */
  public void extend(int count) {
    length += count;
  }

  public void add(int kind, long line, long column) {
    if (++size == events.length) {
      events = Arrays.copyOf(events, size + Math.min(size, 1 << 24) + 16);
      places = Arrays.copyOf(places, events.length);
    }
    events[size] = (long) length << 32 | kind;
    places[size] = line << 32 | (column & 0xffffffffL);
  }

  /** Names the event last added. */
  public void name(String text, String qualifier) {
    int number = names == null ? 0 : names.number(text, qualifier);
    if (number == 0) {
      number = NameTable.MOST + others.size();
      if (number == MOST_NAMES) {
        throw Problem.TOO_LARGE.fault("an object");
      }
      others.add(new ParsedName(text, qualifier));
    }
    events[size] |= (long) number << 4;
  }

  /** Adds an event of another batch. */
  public void copy(EventBatch from, int event) {
    text(from.bytes, from.offset(event), from.length(event));
    add(from.kind(event), from.line(event), from.column(event));
    if (from.named(event)) {
      name(from.name(event).text(), from.name(event).qualifier());
    }
  }

  public int size() {
    return size;
  }

  public int kind(int event) {
    return (int) events[event + 1] & 15;
  }

  public int offset(int event) {
    return (int) (events[event] >>> 32);
  }

  public int length(int event) {
    return offset(event + 1) - offset(event);
  }

  public String string(int event) {
    return new String(bytes, offset(event), length(event), UTF_8);
  }

  public long line(int event) {
    return places[event + 1] >>> 32;
  }

  public long column(int event) {
    return places[event + 1] & 0xffffffffL;
  }

  public boolean named(int event) {
    return (int) events[event + 1] >>> 4 != 0;
  }

  /** Only for an event that was named. */
  public ParsedName name(int event) {
    int number = (int) events[event + 1] >>> 4;
    return number < NameTable.MOST
        ? requireNonNull(requireNonNull(names).all[number])
        : others.get(number - NameTable.MOST);
  }

  public void clear() {
    size = 0;
    length = 0;
    others.clear();
    if (bytes.length > 4 * BYTES) {
      bytes = new byte[2 * BYTES];
    }
  }
}
