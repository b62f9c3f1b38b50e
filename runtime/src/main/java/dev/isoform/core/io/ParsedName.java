package dev.isoform.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.plan.StructPlan;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A key, tag or attribute's name, with its namespace or the empty string. A parser gives the same
 * object for the same name, so the reader can note on it what it means in each struct.
 */
public final class ParsedName {
  private static final int NOTES = 16;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final String text;
  private final String qualifier;
  private final boolean reserved;

  /** Its text in UTF-8, and the first and last eight bytes of that. */
  private final byte[] utf8;

  private final long head;
  private final long tail;

  private @Nullable Object @Nullable [] notes;

  ParsedName(String text, String qualifier) {
    this.text = text;
    this.qualifier = qualifier;
    reserved = text.startsWith("$");
    utf8 = text.getBytes(UTF_8);
    head = head(utf8, 0, utf8.length);
    tail = utf8.length <= 8 ? 0 : head(utf8, utf8.length - 8, 8);
  }

  /** Up to eight bytes, as one number. */
  static long head(byte[] bytes, int offset, int length) {
    if (offset + 8 > bytes.length) {
      return (long)
          LONGS.get(Arrays.copyOf(Arrays.copyOfRange(bytes, offset, offset + length), 8), 0);
    }
    long word = (long) LONGS.get(bytes, offset);
    return length >= 8 ? word : word & ((1L << (8 * length)) - 1);
  }

  /** Whether it has this text, whose first and last eight bytes the caller has read. */
  boolean is(long first, long last, byte[] bytes, int offset, int length) {
    return first == head
        && last == tail
        && length == utf8.length
        && (length <= 16 || Arrays.equals(utf8, 0, length, bytes, offset, offset + length));
  }

  /** Whether it starts with a dollar sign. */
  public boolean reserved() {
    return reserved;
  }

  public String text() {
    return text;
  }

  public String qualifier() {
    return qualifier;
  }

  /** The last note for a struct. Structs share the room, so it may be another struct's. */
  public @Nullable Object note(StructPlan plan) {
    return notes == null ? null : notes[plan.id & (NOTES - 1)];
  }

  public void note(StructPlan plan, Object note) {
    if (notes == null) {
      notes = new Object[NOTES];
    }
    notes[plan.id & (NOTES - 1)] = note;
  }
}
