package dev.isoform.spark;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Or;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The columns that folders like {@code day=2026-01-31} give to the files in them. */
record Partitions(StructType schema) implements Serializable {
  private static final String NULL_FOLDER = "__HIVE_DEFAULT_PARTITION__";
  private static final List<DataType> TYPES =
      List.of(DataTypes.IntegerType, DataTypes.LongType, DataTypes.DateType);

  /** Each column has the first type that suits all its values, or else is text. */
  static Partitions of(List<DataFile> files, boolean typed) {
    StructType schema = new StructType();
    for (String name :
        files.stream().flatMap(file -> file.folders().keySet().stream()).distinct().toList()) {
      List<String> values =
          files.stream().map(file -> text(file, name)).filter(Objects::nonNull).distinct().toList();
      schema =
          schema.add(
              name,
              TYPES.stream()
                  .filter(
                      type ->
                          typed && values.stream().allMatch(value -> parse(value, type) != null))
                  .findFirst()
                  .orElse(DataTypes.StringType));
    }
    return new Partitions(schema);
  }

  boolean has(String column) {
    return schema.getFieldIndex(column).isDefined();
  }

  /** A file's value, as Spark holds it in a row; null where it has no such folder. */
  @Nullable Object value(DataFile file, String column) {
    String text = text(file, column);
    return text == null ? null : parse(text, schema.apply(column).dataType());
  }

  private static @Nullable String text(DataFile file, String column) {
    String text = file.folders().get(column);
    return NULL_FOLDER.equals(text) ? null : text;
  }

  /** Null where the text is not of the type. */
  private static @Nullable Object parse(String text, DataType type) {
    try {
      if (type.equals(DataTypes.IntegerType)) {
        return Integer.valueOf(text);
      } else if (type.equals(DataTypes.LongType)) {
        return Long.valueOf(text);
      }
      return type.equals(DataTypes.DateType)
          ? (Object) Math.toIntExact(LocalDate.parse(text).toEpochDay())
          : UTF8String.fromString(text);
    } catch (NumberFormatException | DateTimeParseException | ArithmeticException e) {
      return null;
    }
  }

  /** False only where no row of a file can pass. Spark still applies the filter to the rest. */
  boolean mayPass(DataFile file, Filter filter) {
    if (filter instanceof And both) {
      return mayPass(file, both.left()) && mayPass(file, both.right());
    } else if (filter instanceof Or either) {
      return mayPass(file, either.left()) || mayPass(file, either.right());
    } else if (filter instanceof In in) {
      return Stream.of(in.values())
          .anyMatch(value -> compare(file, in.attribute(), value, order -> order == 0));
    } else if (filter instanceof EqualTo is) {
      return compare(file, is.attribute(), is.value(), order -> order == 0);
    } else if (filter instanceof LessThan is) {
      return compare(file, is.attribute(), is.value(), order -> order < 0);
    } else if (filter instanceof LessThanOrEqual is) {
      return compare(file, is.attribute(), is.value(), order -> order <= 0);
    } else if (filter instanceof GreaterThan is) {
      return compare(file, is.attribute(), is.value(), order -> order > 0);
    } else if (filter instanceof GreaterThanOrEqual is) {
      return compare(file, is.attribute(), is.value(), order -> order >= 0);
    }
    return true;
  }

  private boolean compare(
      DataFile file, String column, @Nullable Object wanted, IntPredicate passes) {
    Object bound =
        wanted == null || !has(column)
            ? null
            : parse(wanted.toString(), schema.apply(column).dataType());
    if (bound == null) {
      return true;
    }
    Object own = value(file, column);
    return own != null
        && passes.test(
            own instanceof UTF8String text
                ? text.binaryCompare((UTF8String) bound)
                : Long.compare(((Number) own).longValue(), ((Number) bound).longValue()));
  }
}
