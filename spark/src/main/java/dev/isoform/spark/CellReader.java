package dev.isoform.spark;

import dev.isoform.runtime.Column;
import dev.isoform.runtime.ColumnType;
import dev.isoform.runtime.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Reads a cell that is not empty as Spark holds it, with only the parts that Spark asked for. */
interface CellReader {
  Object read(Row row, int cell);

  /** Reads one field of a struct, or one column. */
  interface FieldReader {
    @Nullable Object read(Row struct);
  }

  /**
   * Raises an {@link IllegalArgumentException} where the columns have none that suits the field.
   */
  static FieldReader field(StructField wanted, List<Column> columns) {
    int cell = columns.stream().map(Column::name).toList().indexOf(wanted.name());
    if (cell < 0) {
      throw new IllegalArgumentException("its type has no field " + wanted.name());
    }
    CellReader reader = of(wanted.dataType(), columns.get(cell));
    return struct -> struct.isNull(cell) ? null : reader.read(struct, cell);
  }

  private static CellReader of(DataType wanted, Column column) {
    ColumnType type = column.type();
    if (type == ColumnType.LIST && wanted instanceof ArrayType array) {
      return list(of(array.elementType(), column.element()));
    } else if (type == ColumnType.STRUCT && wanted instanceof StructType struct) {
      return struct(struct, column.fields());
    } else if (type == ColumnType.STRUCT && wanted.equals(DataTypes.BooleanType)) {
      return (row, cell) -> true;
    } else if (type == ColumnType.STRUCT && wanted.equals(DataTypes.StringType)) {
      return (row, cell) -> UTF8String.fromString(row.getText(cell));
    } else if (!wanted.equals(SparkTypes.single(type))) {
      throw new IllegalArgumentException(
          "its field " + column + " is not " + wanted.simpleString());
    }
    return switch (type) {
      case BOOL -> Row::getBoolean;
      case INT8 -> (row, cell) -> (byte) row.getLong(cell);
      case INT16, UINT8 -> (row, cell) -> (short) row.getLong(cell);
      case INT32, UINT16 -> (row, cell) -> (int) row.getLong(cell);
      case INT64, UINT32 -> Row::getLong;
      case UINT64 -> (row, cell) -> unsigned(row.getLong(cell));
      case FLOAT32 -> Row::getFloat;
      case FLOAT64 -> Row::getDouble;
      case TEXT -> (row, cell) -> UTF8String.fromBytes(row.getBytes(cell));
      default -> Row::getBytes;
    };
  }

  private static Decimal unsigned(long bits) {
    return bits >= 0
        ? Decimal.apply(bits, SparkTypes.UINT64_DIGITS, 0)
        : Decimal.apply(new BigDecimal(Long.toUnsignedString(bits)), SparkTypes.UINT64_DIGITS, 0);
  }

  private static CellReader list(CellReader entries) {
    return (row, cell) -> {
      Row list = row.getRow(cell);
      @Nullable Object[] values = new Object[list.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = list.isNull(i) ? null : entries.read(list, i);
      }
      return new GenericArrayData(values);
    };
  }

  private static CellReader struct(StructType wanted, List<Column> columns) {
    FieldReader[] fields =
        Stream.of(wanted.fields()).map(field -> field(field, columns)).toArray(FieldReader[]::new);
    return (row, cell) -> read(fields, row.getRow(cell));
  }

  static GenericInternalRow read(FieldReader[] fields, Row struct) {
    @Nullable Object[] values = new Object[fields.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = fields[i].read(struct);
    }
    return new GenericInternalRow(values);
  }
}
