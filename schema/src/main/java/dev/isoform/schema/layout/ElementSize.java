package dev.isoform.schema.layout;

import dev.isoform.schema.Type;

/** How much room a value takes. The order is that of the size codes in a list pointer. */
public enum ElementSize {
  VOID(0),
  BIT(1),
  BYTE(8),
  TWO_BYTES(16),
  FOUR_BYTES(32),
  EIGHT_BYTES(64),
  POINTER(64);

  private final int bits;

  ElementSize(int bits) {
    this.bits = bits;
  }

  /** The width. */
  public int bits() {
    return bits;
  }

  /** The room that a field of this type takes in its struct. */
  public static ElementSize of(Type type) {
    if (!(type instanceof Type.Primitive primitive)) {
      return type instanceof Type.EnumRef ? TWO_BYTES : POINTER;
    }
    return switch (primitive) {
      case VOID -> VOID;
      case BOOL -> BIT;
      case INT8, UINT8 -> BYTE;
      case INT16, UINT16 -> TWO_BYTES;
      case INT32, UINT32, FLOAT32 -> FOUR_BYTES;
      case INT64, UINT64, FLOAT64 -> EIGHT_BYTES;
      case TEXT, DATA -> POINTER;
    };
  }
}
