package dev.isoform.tables.plot;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.query.QueryPlan;
import dev.isoform.tables.source.Heading;
import dev.isoform.tables.source.TableSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The columns that a plot is asked to show, as typed.
 *
 * @param x empty for the row's number
 * @param ys empty for the only column of numbers
 */
public record TableColumns(String x, List<String> ys) {
  /** Takes a column that is named twice only once. */
  public TableColumns {
    ys = ys.stream().distinct().toList();
  }

  /** The columns to ask a table for; none stands for all. */
  public List<String> all() {
    return Stream.concat(Stream.of(x).filter(name -> !name.isEmpty()), ys.stream())
        .distinct()
        .toList();
  }

  /** Reads every row of a table that was opened with {@link #all}. */
  public PlotData read(TableSource table) throws IOException {
    List<ColumnReader> readers = new ArrayList<>();
    for (String y : ys) {
      readers.add(reader(table, y));
    }
    if (readers.isEmpty()) {
      readers.add(onlyNumbers(table));
    }
    ColumnReader across = x.isEmpty() ? null : reader(table, x);
    Series xs = across == null ? new Series("row", "") : across.series;
    while (table.next()) {
      boolean drawn = false;
      for (ColumnReader reader : readers) {
        drawn |= reader.read();
      }
      if (across != null && drawn) {
        across.read();
      } else {
        xs.add(drawn ? xs.size() : Double.NaN);
      }
    }
    return new PlotData(xs, readers.stream().map(reader -> reader.series).toList(), "", "");
  }

  private ColumnReader onlyNumbers(TableSource table) {
    List<Heading> numeric =
        table.headings().stream()
            .filter(ColumnReader::isNumeric)
            .filter(any -> x.isEmpty())
            .toList();
    if (numeric.size() != 1) {
      throw needsY(numeric.stream().map(Heading::name).toList());
    }
    return new ColumnReader(
        table, table.headings().indexOf(numeric.get(0)), -1, numeric.get(0).name());
  }

  static Fault needsY(List<String> choices) {
    return Problem.NEEDS_COLUMN.fault(choices.isEmpty() ? "" : "; there are " + list(choices));
  }

  static String list(List<String> names) {
    int shown = Math.min(names.size(), 30);
    return String.join(", ", names.stream().limit(shown).map(Problem::quote).toList())
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }

  /** A struct is spread over several columns of a table, which have its name and a dot in front. */
  private ColumnReader reader(TableSource table, String typed) {
    List<String> names = table.headings().stream().map(Heading::name).toList();
    String name = QueryPlan.name(typed);
    if (names.contains(name)) {
      return new ColumnReader(table, names.indexOf(name), -1, name);
    }
    String prefix = QueryPlan.prefix(name);
    int value = names.indexOf(prefix + "value");
    int unit = names.indexOf(prefix + "unit");
    if (value >= 0 && unit >= 0) {
      return new ColumnReader(table, value, unit, name);
    }
    List<String> parts = names.stream().filter(part -> part.startsWith(prefix)).toList();
    throw Problem.CANNOT_PLOT.fault(
        Problem.quote(name),
        "it is not one number" + (parts.isEmpty() ? "" : "; name one of " + list(parts)));
  }
}
