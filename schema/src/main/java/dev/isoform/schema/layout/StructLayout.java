package dev.isoform.schema.layout;

import dev.isoform.schema.Field;

/** Where the direct fields of one struct or group are stored. Immutable. */
public final class StructLayout {
  private final int dataWords;
  private final int pointerCount;
  private final Field[] fields;
  private final int[] offsets;
  private final int discriminantOffset;

  /** Both arrays are indexed by code order, and have nothing in the place of a group. */
  StructLayout(Sections sections, Field[] fields, int[] offsets, int discriminantOffset) {
    this.dataWords = sections.dataWords();
    this.pointerCount = sections.pointerCount();
    this.fields = fields;
    this.offsets = offsets;
    this.discriminantOffset = discriminantOffset;
  }

  /** The size of the data section; for a group, that of the struct around it. */
  public int dataWords() {
    return dataWords;
  }

  /** The size of the pointer section; for a group, that of the struct around it. */
  public int pointerCount() {
    return pointerCount;
  }

  /**
   * A data field's offset in units of its own width, a pointer field's index, or 0 for {@code
   * Void}.
   *
   * @throws IllegalArgumentException if the field is a group, or is not a direct field of this one
   */
  public int offset(Field field) {
    int index = field.codeOrder();
    if (index >= fields.length || !field.equals(fields[index])) {
      throw new IllegalArgumentException("'" + field.name() + "' has no offset in this layout");
    }
    return offsets[index];
  }

  /** The offset of the union's discriminant in 16-bit units; -1 without a union. */
  public int discriminantOffset() {
    return discriminantOffset;
  }
}
