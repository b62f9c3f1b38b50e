package dev.isoform.tables.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.ColumnType;
import dev.isoform.tables.source.Heading;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Encodes the Arrow schema that a Parquet file may carry. Parquet has no place for a column's unit
 * or description, but Arrow's readers show those that they find here as the field's metadata.
 *
 * <p>It is one FlatBuffers message, laid out by Arrow's {@code Message.fbs} and {@code Schema.fbs}.
 */
final class ArrowSchema {
  static final String KEY = "ARROW:schema";

  private static final int VERSION_5 = 4;
  private static final int SCHEMA_HEADER = 1;
  private static final int LITTLE_ENDIAN = 0;
  private static final int TRUE = 1;

  // The members of the union Type.
  private static final int INT = 2;
  private static final int FLOATING_POINT = 3;
  private static final int BINARY = 4;
  private static final int UTF8 = 5;
  private static final int BOOL = 6;

  private static final Object ABSENT = new Object();

  /** A FlatBuffers table. Each slot is an Integer, a String, a List, a FlatTable or absent. */
  private record FlatTable(List<Object> slots) {
    static FlatTable of(Object... slots) {
      return new FlatTable(List.of(slots));
    }
  }

  private ByteBuffer buffer = ByteBuffer.allocate(0);

  private ArrowSchema() {}

  /** The value for {@link #KEY}. */
  static String encode(List<Heading> headings) {
    FlatTable schema =
        FlatTable.of(LITTLE_ENDIAN, headings.stream().map(ArrowSchema::field).toList());
    return new ArrowSchema().message(FlatTable.of(VERSION_5, SCHEMA_HEADER, schema));
  }

  /** A column's {@code unit} and {@code description}, where it has them. */
  static Map<String, String> metadata(Heading heading) {
    Map<String, String> metadata =
        new TreeMap<>(Map.of("unit", heading.unit(), "description", heading.description()));
    metadata.values().removeIf(String::isEmpty);
    return metadata;
  }

  private static FlatTable field(Heading heading) {
    ColumnType type = heading.type();
    int member =
        switch (type) {
          case BOOL -> BOOL;
          case FLOAT32, FLOAT64 -> FLOATING_POINT;
          case DATA -> BINARY;
          case TEXT, LIST, STRUCT -> UTF8;
          default -> INT;
        };
    IntegerType integer = IntegerType.of(type);
    FlatTable details = FlatTable.of();
    if (integer != null) {
      details = FlatTable.of(integer.bits(), integer.signed() ? TRUE : 0);
    } else if (member == FLOATING_POINT) {
      details = FlatTable.of(type == ColumnType.FLOAT32 ? 1 : 2);
    }
    List<FlatTable> pairs =
        metadata(heading).entrySet().stream()
            .map(pair -> FlatTable.of(pair.getKey(), pair.getValue()))
            .toList();
    // name, nullable, type (two slots), dictionary, children, custom_metadata
    return FlatTable.of(
        heading.name(), TRUE, member, details, ABSENT, List.of(), pairs.isEmpty() ? ABSENT : pairs);
  }

  /** A marker, a length and the root's offset come first, and the whole is padded to 8 bytes. */
  private String message(FlatTable root) {
    reserve(12);
    fill(8, root);
    reserve(buffer.position() % 8);
    buffer.putInt(0, -1).putInt(4, buffer.position() - 8);
    return Base64.getEncoder().encodeToString(Arrays.copyOf(buffer.array(), buffer.position()));
  }

  /** Every slot has four bytes. A reader of a narrower number takes the low ones. */
  private void fill(int slot, Object value) {
    int content = value instanceof Integer number ? number : append(value) - slot;
    buffer.putInt(slot, content);
  }

  /** Appends an object and then all that it points to, and returns its position. */
  private int append(Object value) {
    if (value instanceof String text) {
      byte[] bytes = text.getBytes(UTF_8);
      int start = reserve(4 + bytes.length + 1);
      buffer.putInt(start, bytes.length).put(start + 4, bytes);
      return start;
    } else if (value instanceof List<?> vector) {
      return appendSlots(vector.size(), vector);
    }
    List<Object> slots = ((FlatTable) value).slots();
    int vtable = reserve(4 + 2 * slots.size());
    buffer.putShort(vtable, (short) (4 + 2 * slots.size()));
    buffer.putShort(vtable + 2, (short) (4 + 4 * slots.size()));
    for (int i = 0; i < slots.size(); i++) {
      buffer.putShort(vtable + 4 + 2 * i, (short) (ABSENT.equals(slots.get(i)) ? 0 : 4 + 4 * i));
    }
    return appendSlots(buffer.position() - vtable, slots);
  }

  private int appendSlots(int head, List<?> slots) {
    int start = reserve(4 + 4 * slots.size());
    buffer.putInt(start, head);
    for (int i = 0; i < slots.size(); i++) {
      if (!ABSENT.equals(slots.get(i))) {
        fill(start + 4 + 4 * i, slots.get(i));
      }
    }
    return start;
  }

  /** Adds zeros, up to a multiple of four bytes, and returns where they start. */
  private int reserve(int bytes) {
    int start = buffer.position();
    int end = (start + bytes + 3) & ~3;
    if (end > buffer.capacity()) {
      buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), 2 * end));
    }
    buffer.order(ByteOrder.LITTLE_ENDIAN).position(end);
    return start;
  }
}
