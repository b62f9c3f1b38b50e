package dev.isoform.tables.plot;

import dev.isoform.runtime.ColumnType;
import dev.isoform.tables.source.Heading;
import dev.isoform.tables.source.TableSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A table whose cells are worked out from the row's number. */
final class NumberTable implements TableSource {
  private final List<Heading> headings = new ArrayList<>();
  private final List<IntFunction<Object>> cells = new ArrayList<>();
  private final int rows;
  private int row = -1;

  NumberTable(int rows) {
    this.rows = rows;
  }

  NumberTable with(String name, IntFunction<Object> cell) {
    return with(name, ColumnType.FLOAT64, "", cell);
  }

  NumberTable with(String name, ColumnType type, String unit, IntFunction<Object> cell) {
    headings.add(new Heading(name, type, unit, ""));
    cells.add(cell);
    return this;
  }

  private Object cell(int column) {
    return cells.get(column).apply(row);
  }

  @Override
  public List<Heading> headings() {
    return headings;
  }

  @Override
  public boolean next() {
    return ++row < rows;
  }

  @Override
  public boolean isNull(int column) {
    return cell(column) == null;
  }

  @Override
  public boolean getBoolean(int column) {
    return (Boolean) cell(column);
  }

  @Override
  public long getLong(int column) {
    return ((Number) cell(column)).longValue();
  }

  @Override
  public float getFloat(int column) {
    return ((Number) cell(column)).floatValue();
  }

  @Override
  public double getDouble(int column) {
    return ((Number) cell(column)).doubleValue();
  }

  @Override
  public String getText(int column) {
    return cell(column).toString();
  }

  @Override
  public byte[] getBytes(int column) {
    return (byte[]) cell(column);
  }

  @Override
  public void close() {}
}
