package dev.isoform.tables.plot;

import dev.isoform.core.problem.Problem;
import java.util.List;
import java.util.stream.IntStream;

/** The columns of a plot, which all have the same number of rows. */
public final class PlotData {
  final Series x;
  final List<Series> ys;

  /** What the vertical axis shows; empty where the columns' own names say it. */
  final String quantity;

  /** The title, unless the user gives one; may be empty. */
  final String title;

  PlotData(Series x, List<Series> ys, String quantity, String title) {
    this.x = x;
    this.ys = List.copyOf(ys);
    this.quantity = quantity;
    this.title = title;
    if (ys.stream().allMatch(y -> drawnRows(y).findAny().isEmpty())) {
      throw Problem.NOTHING_TO_PLOT.fault(
          x.size() == 0 ? "there are no rows" : "no row has a finite number for both x and y");
    }
  }

  /** The rows in which both x and this column have a number. */
  IntStream drawnRows(Series y) {
    return IntStream.range(0, x.size())
        .filter(row -> !Double.isNaN(x.get(row)) && !Double.isNaN(y.get(row)));
  }
}
