package dev.isoform.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.ColumnType;
import dev.isoform.tables.source.Heading;
import dev.isoform.tables.source.TableSource;
import dev.isoform.tables.write.Losses;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** A table that is given column by column, and the warnings of its last writing. */
final class ColumnsInMemory implements TableSource {
  final List<String> warnings = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();
  private final List<Object[]> columns = new ArrayList<>();
  private int row;

  ColumnsInMemory with(String name, ColumnType type, Object... cells) {
    return with(new Heading(name, type, "", ""), cells);
  }

  ColumnsInMemory with(Heading heading, Object... cells) {
    headings.add(heading);
    columns.add(cells);
    return this;
  }

  byte[] bytes(TableFormat format) throws IOException {
    row = -1;
    warnings.clear();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Table.write(this, new Losses(this, fault -> warnings.add(fault.getMessage())), format, out);
    return out.toByteArray();
  }

  String text(TableFormat format) throws IOException {
    return new String(bytes(format), UTF_8);
  }

  private Object cell(int column) {
    return columns.get(column)[row];
  }

  @Override
  public List<Heading> headings() {
    return headings;
  }

  @Override
  public boolean next() {
    return ++row < columns.get(0).length;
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
    return (Float) cell(column);
  }

  @Override
  public double getDouble(int column) {
    return ((Number) cell(column)).doubleValue();
  }

  @Override
  public String getText(int column) {
    return switch (headings.get(column).type()) {
      case UINT64 -> Long.toUnsignedString(getLong(column));
      case DATA -> Base64.getEncoder().encodeToString(getBytes(column));
      default -> new String(getBytes(column), UTF_8);
    };
  }

  @Override
  public byte[] getBytes(int column) {
    return cell(column) instanceof byte[] bytes ? bytes : cell(column).toString().getBytes(UTF_8);
  }

  @Override
  public void close() {}
}
