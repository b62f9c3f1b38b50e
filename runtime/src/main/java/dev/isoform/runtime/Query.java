package dev.isoform.runtime;

import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Failures;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.query.QueryPlan;
import dev.isoform.ops.query.QueryRow;
import dev.isoform.ops.query.RowReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Rows and columns to be read from files. It reads only the fields that it names. It is immutable
 * and safe to share.
 *
 * <pre>{@code
 * Query query = isoform.query("[*].car", "/time", "speed");
 * try (Stream<Row> rows = query.stream(Path.of("drive.log"))) {
 *   double top = rows.mapToDouble(row -> row.getDouble(1)).max().orElse(0);
 * }
 * }</pre>
 *
 * <p>A path that is malformed, or does not suit the schema, raises an {@link
 * dev.isoform.schema.IsoformException} before the data is read.
 */
public final class Query {
  private final Options options;
  private final String rows;
  private final List<String> columns;
  private final boolean nested;

  Query(Options options, String rows, List<String> columns, boolean nested) {
    this.options = options;
    this.rows = rows;
    this.columns = columns;
    this.nested = nested;
  }

  /**
   * With structs kept whole, where each is otherwise spread over a column for each of its single
   * values. If no columns were given, they are then all the fields of a row, lists too.
   */
  public Query nested() {
    return new Query(options, rows, columns, true);
  }

  /** The columns, where the schema and the root type are known with no input. */
  public List<Column> columns() {
    return Failures.report(
        "<query>", options.limits(), () -> columns(plan(options.rootType().plan(options.raw()))));
  }

  /** The columns for an input, which may give the schema or the type. It reads one message. */
  public List<Column> columns(Input in) throws IOException {
    try (RowReader reader = in.rows(options, this::plan)) {
      return columns(reader.plan());
    }
  }

  /** The rows of a file, each read when it is asked for. Close the stream to close the file. */
  public Stream<Row> stream(Path file) throws IOException {
    return stream(Input.of(file));
  }

  /**
   * The rows of any input. Trouble in reading it later raises an {@link
   * java.io.UncheckedIOException}.
   */
  public Stream<Row> stream(Input in) throws IOException {
    RowReader reader = in.rows(options, this::plan);
    return ClosingStream.of(
        () -> {
          QueryRow row = reader.next();
          return row == null ? null : new Row(row);
        },
        reader,
        false);
  }

  private QueryPlan plan(SchemaPlan schemaPlan) {
    return QueryPlan.table(schemaPlan, rows, columns, nested);
  }

  private static List<Column> columns(QueryPlan plan) {
    return plan.columns().stream().map(Column::of).toList();
  }
}
