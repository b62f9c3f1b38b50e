package dev.isoform.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value written in a schema: a default, a constant or an annotation's argument. */
public sealed interface Value {

  /** {@code void}, or a null pointer. */
  enum None implements Value {
    /** The only instance. */
    NONE
  }

  /** A {@code Bool}. */
  record Bool(boolean value) implements Value {}

  /** An integer of any width. A {@code UInt64} above 2^63 is negative here. */
  record Int(long value) implements Value {}

  /** A float. A {@code Float32} is already rounded to that width. */
  record Real(double value) implements Value {}

  /** An enumerant. */
  record Enumerant(int ordinal, String name) implements Value {}

  /** {@code Text} or {@code Data}. Escapes can make text that is not UTF-8, so both are bytes. */
  final class Bytes implements Value {
    private final byte[] bytes;

    /** Creates a value, and copies the bytes. */
    public Bytes(byte[] bytes) {
      this.bytes = bytes.clone();
    }

    /** Returns a copy of the bytes, without a terminator. */
    public byte[] bytes() {
      return bytes.clone();
    }

    /** Returns the bytes decoded as UTF-8. */
    public String text() {
      return new String(bytes, UTF_8);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bytes that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
      return text();
    }
  }

  /** A list. It names its type, since an {@code AnyPointer} can hold it. */
  record Items(Type.ListOf type, List<Value> items) implements Value {
    /** Creates a list value, and copies the list. */
    public Items {
      items = List.copyOf(items);
    }
  }

  /** A struct or group: the fields that the source sets, in the order that it sets them. */
  record Fields(Type.StructRef type, Map<String, Value> fields) implements Value {
    /** Creates a struct value, and copies the map. */
    public Fields {
      fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }
  }

  /**
   * A struct given by {@code embed}: a framed binary message, which the schema compiler does not
   * decode.
   */
  record Embedded(Type.StructRef type, Bytes message) implements Value {}
}
