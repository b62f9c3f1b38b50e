package dev.isoform.tables.source;

import static java.util.Objects.requireNonNull;

import dev.isoform.ops.query.QueryRow;
import dev.isoform.ops.query.RowReader;
import dev.isoform.runtime.ColumnType;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a query, as a table. */
final class QueryTable implements TableSource {
  private final RowReader rows;
  private final List<Heading> headings;
  private @Nullable QueryRow row;

  QueryTable(RowReader rows) {
    this.rows = rows;
    headings =
        rows.plan().columns().stream()
            .map(
                column ->
                    new Heading(
                        column.name,
                        ColumnType.valueOf(column.kind.name()),
                        column.unit(),
                        column.description()))
            .toList();
  }

  @Override
  public List<Heading> headings() {
    return headings;
  }

  @Override
  public boolean next() throws IOException {
    row = null; // So that one message is not kept while the next is read.
    row = rows.next();
    return row != null;
  }

  @Override
  public boolean isNull(int column) {
    return requireNonNull(row).isNull(column);
  }

  @Override
  public boolean getBoolean(int column) {
    return requireNonNull(row).getBoolean(column);
  }

  @Override
  public long getLong(int column) {
    return requireNonNull(row).getLong(column);
  }

  @Override
  public float getFloat(int column) {
    return requireNonNull(row).getFloat(column);
  }

  @Override
  public double getDouble(int column) {
    return requireNonNull(row).getDouble(column);
  }

  @Override
  public String getText(int column) {
    return requireNonNull(row).getText(column);
  }

  @Override
  public byte[] getBytes(int column) {
    return requireNonNull(row).getBytes(column);
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
