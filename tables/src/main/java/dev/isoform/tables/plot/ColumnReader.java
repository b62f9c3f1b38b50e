package dev.isoform.tables.plot;

import dev.isoform.core.problem.Problem;
import dev.isoform.runtime.ColumnType;
import dev.isoform.tables.source.Heading;
import dev.isoform.tables.source.TableSource;
import java.math.BigDecimal;
import java.util.List;

/** Reads one column of a table as numbers. */
final class ColumnReader {
  final Series series;
  private final TableSource table;
  private final int column;
  private final ColumnType type;

  /** The column that has a Quantity's unit, or -1. */
  private final int unitColumn;

  private boolean started;
  private long first;

  ColumnReader(TableSource table, int column, int unitColumn, String name) {
    Heading heading = table.headings().get(column);
    if (!isNumeric(heading)) {
      throw Problem.CANNOT_PLOT.fault(
          Problem.quote(name),
          switch (heading.type()) {
            case LIST -> "it is a list; to plot its entries, name it as the rows";
            case DATA -> "it holds bytes, not numbers";
            default -> "it holds text or names, not numbers";
          });
    }
    this.series = new Series(name, heading.unit());
    this.table = table;
    this.column = column;
    this.type = heading.type();
    this.unitColumn = unitColumn;
  }

  static boolean isNumeric(Heading heading) {
    return !List.of(ColumnType.TEXT, ColumnType.DATA, ColumnType.LIST).contains(heading.type());
  }

  /** Adds the present row's cell to the series, and returns whether it can be drawn. */
  boolean read() {
    double value = table.isNull(column) ? Double.NaN : number();
    series.add(value);
    if (!Double.isFinite(value)) {
      return false;
    }
    if (unitColumn >= 0) {
      checkUnit(table.isNull(unitColumn) ? "" : table.getText(unitColumn));
    }
    started = true;
    return true;
  }

  private double number() {
    return switch (type) {
      case BOOL -> table.getBoolean(column) ? 1 : 0;
      case INT64, UINT64 -> distanceFromFirst();
      default -> table.getDouble(column);
    };
  }

  private double distanceFromFirst() {
    // Flipping the top bit puts unsigned numbers in signed order, and keeps their distances.
    long value = table.getLong(column) ^ (type == ColumnType.UINT64 ? Long.MIN_VALUE : 0);
    if (!started) {
      first = value;
      series.origin = new BigDecimal(table.getText(column));
    }
    long distance = value - first;
    boolean overflowed = (distance < 0) != (value < first);
    return overflowed ? (double) value - (double) first : (double) distance;
  }

  private void checkUnit(String unit) {
    if (started && !unit.equals(series.unit)) {
      throw Problem.MIXED_UNITS.fault(
          Problem.quote(series.name),
          Problem.quote(series.unit),
          Problem.quote(unit),
          series.size() - 1);
    }
    series.unit = unit;
  }
}
