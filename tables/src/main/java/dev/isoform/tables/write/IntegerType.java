package dev.isoform.tables.write;

import dev.isoform.runtime.ColumnType;
import org.jspecify.annotations.Nullable;

/** The width and sign of a column of integers. */
record IntegerType(int bits, boolean signed) {
  /** Null for any other column. */
  static @Nullable IntegerType of(ColumnType type) {
    return switch (type) {
      case INT8, UINT8 -> new IntegerType(8, type == ColumnType.INT8);
      case INT16, UINT16 -> new IntegerType(16, type == ColumnType.INT16);
      case INT32, UINT32 -> new IntegerType(32, type == ColumnType.INT32);
      case INT64, UINT64 -> new IntegerType(64, type == ColumnType.INT64);
      default -> null;
    };
  }
}
