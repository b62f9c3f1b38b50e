package dev.isoform.tables.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the points of a long series that make a difference to its picture. */
final class Thinning {
  private static final int COLUMNS = 800;
  private static final int ROWS = 450;

  /** A series of no more rows is drawn in full. */
  private static final int FEW = 4 * COLUMNS;

  /** The most points of one line. */
  private static final int MOST = 30 * COLUMNS;

  /** The side, in pixels, of a square in which one dot is enough. It is less than a dot's width. */
  private static final int CELL = 3;

  private final Series xs;
  private final Series ys;
  private final DoubleUnaryOperator across;
  private final DoubleUnaryOperator up;
  private final int size;

  Thinning(Series xs, AxisScale horizontal, Series ys, AxisScale vertical) {
    this.xs = xs;
    this.ys = ys;
    this.across = horizontal.fractions(xs);
    this.up = vertical.fractions(ys);
    this.size = xs.size();
  }

  /** A dot for each point. */
  Points dots() {
    return dots(IntStream.range(0, size).filter(this::drawn));
  }

  /** A dot for each point that no line shows, since its stretch between gaps has no length. */
  Points loneDots() {
    IntStream.Builder lone = IntStream.builder();
    BitSet taken = new BitSet();
    for (int from = 0, to; from < size; from = to + 1) {
      boolean moves = false;
      for (to = from; drawn(to); to++) {
        moves = moves || Math.abs(x(to) - x(from)) * COLUMNS + Math.abs(y(to) - y(from)) * ROWS > 1;
      }
      if (to > from && !moves && isNew(from, taken)) {
        lone.add(from);
      }
    }
    return dots(lone.build());
  }

  private Points dots(IntStream rows) {
    Points dots = new Points();
    BitSet taken = new BitSet();
    rows.filter(row -> isNew(row, taken)).forEachOrdered(row -> add(dots, row));
    return dots;
  }

  private boolean isNew(int row, BitSet taken) {
    int cell = column(row) / CELL * (ROWS + 1) + (int) (y(row) * ROWS) / CELL;
    boolean free = !taken.get(cell);
    taken.set(cell);
    return free || size <= FEW;
  }

  /** The line through the points, in the order of the rows if it then has few enough points. */
  Points line() {
    Points line = extremesOfRuns();
    line = line != null ? line : distinctSegments();
    return line != null ? line : extremesOfColumns();
  }

  /** The first, lowest, highest and last of each run of rows in one column of pixels. */
  private @Nullable Points extremesOfRuns() {
    Points line = new Points();
    for (int from = 0, to; from < size && line.size() <= MOST; from = to) {
      to = from + 1;
      if (!drawn(from)) {
        line.addGap();
        continue;
      }
      int lowest = from;
      int highest = from;
      for (; size > FEW && drawn(to) && column(to) == column(from); to++) {
        lowest = ys.get(to) < ys.get(lowest) ? to : lowest;
        highest = ys.get(to) > ys.get(highest) ? to : highest;
      }
      addInOrder(line, from, lowest, highest, to - 1);
    }
    return line.size() <= MOST ? line : null;
  }

  /** Each step from one pixel to another, once. This suits a track that is gone over many times. */
  private @Nullable Points distinctSegments() {
    Points line = new Points();
    Set<Long> seen = new HashSet<>();
    int end = -1;
    for (int row = 1; row < size && line.size() <= MOST; row++) {
      if (drawn(row - 1) && drawn(row) && seen.add((pixel(row - 1) << 32) + pixel(row))) {
        if (end != row - 1) {
          line.addGap();
          add(line, row - 1);
        }
        add(line, row);
        end = row;
      }
    }
    return line.size() <= MOST ? line : null;
  }

  /** The lowest and highest point in each column of pixels, from left to right. */
  private Points extremesOfColumns() {
    int[] lowest = new int[COLUMNS + 1];
    int[] highest = new int[COLUMNS + 1];
    Arrays.fill(lowest, -1);
    for (int row = 0; row < size; row++) {
      if (drawn(row)) {
        int column = column(row);
        boolean first = lowest[column] < 0;
        lowest[column] = first || ys.get(row) < ys.get(lowest[column]) ? row : lowest[column];
        highest[column] = first || ys.get(row) > ys.get(highest[column]) ? row : highest[column];
      }
    }
    boolean gaps = !IntStream.range(0, size).allMatch(this::drawn);
    Points line = new Points();
    for (int column = 0; column <= COLUMNS; column++) {
      if (lowest[column] >= 0) {
        // Every other column runs downward, so that the joins follow the outline.
        add(line, column % 2 == 0 ? lowest[column] : highest[column]);
        add(line, column % 2 == 0 ? highest[column] : lowest[column]);
      } else if (gaps) {
        line.addGap();
      }
    }
    return line;
  }

  private void addInOrder(Points line, int... rows) {
    Arrays.stream(rows).sorted().distinct().forEachOrdered(row -> add(line, row));
  }

  private void add(Points points, int row) {
    points.add(x(row), y(row));
  }

  private boolean drawn(int row) {
    return row < size && !Double.isNaN(xs.get(row)) && !Double.isNaN(ys.get(row));
  }

  private long pixel(int row) {
    return column(row) * (ROWS + 1L) + (int) (y(row) * ROWS);
  }

  private int column(int row) {
    return (int) (x(row) * COLUMNS);
  }

  private double x(int row) {
    return across.applyAsDouble(xs.get(row));
  }

  private double y(int row) {
    return up.applyAsDouble(ys.get(row));
  }
}
