package dev.isoform.schema.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.schema.layout.ElementSize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A struct, a list, or what a null pointer leads to. Any element of a list reads as a struct.
 *
 * @param start in bits, from the start of the message
 * @param kind a list pointer's size code, or else {@link #STRUCT} or {@link #NULL}
 * @param dataBits those of the struct, or of each element; likewise {@code pointers}
 */
record WireObject(
    Message message, int segment, long start, int kind, int count, int dataBits, int pointers) {
  static final int NULL = -2;
  static final int STRUCT = -1;
  static final int COMPOSITE = 7;

  static WireObject nothing(Message message) {
    return new WireObject(message, 0, 0, NULL, 0, 0, 0);
  }

  boolean isNull() {
    return kind == NULL;
  }

  /** A data field, unsigned. The offset is in units of its width. */
  long bits(int width, long offset) {
    if (width == 0 || (offset + 1) * width > dataBits) {
      return 0;
    }
    long at = start + offset * width;
    return (message.word(at / 64) >>> (at % 64)) & (-1L >>> (64 - width));
  }

  int uint16(int offset) {
    return (int) bits(16, offset);
  }

  WireObject pointer(long index) {
    return index < pointers
        ? message.follow(segment, (start + dataBits) / 64 + index)
        : nothing(message);
  }

  WireObject struct(int index) {
    return pointer(index).asStruct();
  }

  WireObject asStruct() {
    if (kind > STRUCT) {
      throw misplaced("a struct");
    }
    return this;
  }

  /** The elements of the list of structs at a pointer, each turned into something else. */
  <T> List<T> list(int index, Function<WireObject, T> reader) {
    WireObject list = pointer(index);
    List<T> all = new ArrayList<>();
    for (int i = 0; i < list.length(); i++) {
      all.add(reader.apply(list.element(i)));
    }
    return all;
  }

  int length() {
    if (kind == STRUCT) {
      throw misplaced("a list");
    }
    return count;
  }

  WireObject element(int index) {
    long at = start + index * (dataBits + 64L * pointers);
    return new WireObject(message, segment, at, STRUCT, 1, dataBits, pointers);
  }

  byte[] data() {
    if (!isNull() && kind != ElementSize.BYTE.ordinal()) {
      throw misplaced("a list of bytes");
    }
    return message.bytes(start / 8, count);
  }

  /** Text, without its closing zero. */
  byte[] textBytes() {
    byte[] data = data();
    if (!isNull() && (count == 0 || data[count - 1] != 0)) {
      throw misplaced("text that ends in a zero byte");
    }
    return Arrays.copyOf(data, Math.max(0, count - 1));
  }

  String text(int index) {
    return new String(pointer(index).textBytes(), UTF_8);
  }

  InvalidRequest misplaced(String expected) {
    return new InvalidRequest(
        (kind == STRUCT ? "a struct" : "a list") + " at byte " + start / 8, expected);
  }
}
