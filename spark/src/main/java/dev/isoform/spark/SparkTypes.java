package dev.isoform.spark;

import dev.isoform.runtime.Column;
import dev.isoform.runtime.ColumnType;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Spark's types for the columns of a query. */
final class SparkTypes {
  /** It holds any UInt64. */
  static final int UINT64_DIGITS = 20;

  private static final int USUAL_RECURSION = 2;

  /** Types that all hold each other multiply at each level, beyond what Spark can plan. */
  private static final int MOST_FIELDS = 20_000;

  private final int recursion;
  private int fields;

  private SparkTypes(int recursion) {
    this.recursion = recursion;
  }

  /** With the usual depth of recursion, or less where that gives too many fields. */
  static StructType of(List<Column> columns) {
    for (int recursion = USUAL_RECURSION; recursion > 0; recursion--) {
      SparkTypes types = new SparkTypes(recursion);
      StructType schema = types.struct(columns);
      if (types.fields <= MOST_FIELDS) {
        return schema;
      }
    }
    return of(columns, 0);
  }

  /** A struct may lie within so many of its own type. One that lies deeper is text, in JSON. */
  static StructType of(List<Column> columns, int recursion) {
    if (recursion < 0) {
      throw new IllegalArgumentException(
          "found " + recursion + " for the option recursion, expected 0 or more");
    }
    SparkTypes types = new SparkTypes(recursion);
    StructType schema = types.struct(columns);
    if (types.fields > MOST_FIELDS) {
      throw new IllegalArgumentException(
          "the type has over "
              + MOST_FIELDS
              + " nested fields; lower the option recursion, or choose a part with rows or columns");
    }
    return schema;
  }

  /** That of a single value; null for a struct or a list. Spark has no unsigned types. */
  static @Nullable DataType single(ColumnType type) {
    return switch (type) {
      case BOOL -> DataTypes.BooleanType;
      case INT8 -> DataTypes.ByteType;
      case INT16, UINT8 -> DataTypes.ShortType;
      case INT32, UINT16 -> DataTypes.IntegerType;
      case INT64, UINT32 -> DataTypes.LongType;
      case UINT64 -> DataTypes.createDecimalType(UINT64_DIGITS, 0);
      case FLOAT32 -> DataTypes.FloatType;
      case FLOAT64 -> DataTypes.DoubleType;
      case TEXT -> DataTypes.StringType;
      case DATA -> DataTypes.BinaryType;
      case LIST, STRUCT -> null;
    };
  }

  private StructType struct(List<Column> columns) {
    fields += columns.size();
    return new StructType(columns.stream().map(this::field).toArray(StructField[]::new));
  }

  private StructField field(Column column) {
    MetadataBuilder notes = new MetadataBuilder();
    if (!column.unit().isEmpty()) {
      notes.putString("unit", column.unit());
    }
    StructField field = new StructField(column.name(), type(column), true, notes.build());
    return column.description().isEmpty() ? field : field.withComment(column.description());
  }

  private DataType type(Column column) {
    DataType single = single(column.type());
    if (single != null) {
      return single;
    } else if (column.type() == ColumnType.LIST) {
      return DataTypes.createArrayType(type(column.element()));
    } else if (column.recursionDepth() > recursion || fields > MOST_FIELDS) {
      return DataTypes.StringType;
    }
    // Parquet cannot store a struct with no fields, and all that it says is that it is set.
    return column.fields().isEmpty() ? DataTypes.BooleanType : struct(column.fields());
  }
}
