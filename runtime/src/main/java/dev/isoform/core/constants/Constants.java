package dev.isoform.core.constants;

import dev.isoform.schema.Schema;
import dev.isoform.schema.Type;
import dev.isoform.schema.Value;
import dev.isoform.schema.layout.ElementSize;
import dev.isoform.schema.layout.Layouts;

/** Encodes defaults, constants and annotation arguments as messages. */
public final class Constants {
  private Constants() {}

  /**
   * A framed message of one segment, whose root pointer is the value. {@link Value.None} gives a
   * null root.
   *
   * @throws IllegalArgumentException if values of the type are not held by pointer
   * @throws IsoformException if a struct in the value has no layout, or is embedded from a file
   *     that is not a valid message
   */
  public static byte[] encode(Schema schema, Type type, Value value) {
    if (ElementSize.of(type) != ElementSize.POINTER) {
      throw new IllegalArgumentException(type + " is not a pointer type");
    }
    Segment out = new Segment();
    new ValueWriter(schema, new Layouts(schema), out).write(Segment.ROOT, type, value);
    return out.framed();
  }

  /** A framed message whose root is a struct with the value, of any type, as its only field. */
  public static byte[] encodeAsField(Schema schema, Type type, Value value) {
    Segment out = new Segment();
    ElementSize size = ElementSize.of(type);
    if (size == ElementSize.POINTER) {
      int pointer = out.struct(Segment.ROOT, 0, 1).pointer(0);
      new ValueWriter(schema, new Layouts(schema), out).write(pointer, type, value);
    } else {
      out.struct(Segment.ROOT, 1, 0).set(size.bits(), 0, ValueWriter.bits(type, value));
    }
    return out.framed();
  }
}
