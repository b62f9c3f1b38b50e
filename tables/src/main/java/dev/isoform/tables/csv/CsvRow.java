package dev.isoform.tables.csv;

import dev.isoform.core.problem.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a CSV file.
 *
 * @param line the line that it starts on, from 1
 * @param cells null for a cell that is empty and has no quotes
 */
public record CsvRow(long line, List<@Nullable String> cells) {
  /** A cell's text, which is empty past the end of the row. */
  public String text(int column) {
    String cell = column < cells.size() ? cells.get(column) : null;
    return cell == null ? "" : cell;
  }

  /** How many cells hold more than white space. */
  public int filled() {
    return (int) cells.stream().filter(cell -> cell != null && !cell.isBlank()).count();
  }

  /** Gives a fault this line, and the number of a cell as its column. */
  public Fault locate(int column, Fault fault) {
    return fault.atLine(line, column + 1L);
  }
}
