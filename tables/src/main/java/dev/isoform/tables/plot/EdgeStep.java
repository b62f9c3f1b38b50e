package dev.isoform.tables.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Which way a signal steps at its absorption edge. */
enum EdgeStep {
  UP,
  DOWN,
  UNCLEAR;

  private static final int BINS = 40;
  private static final int FEWEST_BINS = 12;

  /** How many times the usual change a step must be. */
  private static final int CONTRAST = 8;

  /**
   * Finds the sharpest change between nearby energies. Medians over bins of energy hide glitches,
   * and the median slope is taken off as the background.
   */
  static EdgeStep of(double[] energy, double[] signal) {
    int[] rows =
        IntStream.range(0, energy.length)
            .filter(row -> Double.isFinite(energy[row]) && Double.isFinite(signal[row]))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> energy[row]))
            .mapToInt(row -> row)
            .toArray();
    double[] at = new double[BINS + 1];
    double[] level = new double[BINS + 1];
    int bins = 0;
    for (int from = 0, to = 0; from < rows.length && bins <= BINS; from = to) {
      double end = energy[rows[from]] + (energy[rows[rows.length - 1]] - energy[rows[0]]) / BINS;
      while (to < rows.length && energy[rows[to]] <= end) {
        to++;
      }
      at[bins] = energy[rows[(from + to) / 2]];
      level[bins++] = median(Arrays.stream(rows, from, to).mapToDouble(i -> signal[i]).toArray());
    }
    if (bins < FEWEST_BINS) {
      return UNCLEAR;
    }
    double[] slopes = new double[bins - 2];
    Arrays.setAll(slopes, i -> (level[i + 2] - level[i]) / (at[i + 2] - at[i]));
    double background = median(slopes);
    double usual = median(Arrays.stream(slopes).map(s -> Math.abs(s - background)).toArray());
    double rise = Arrays.stream(slopes).max().orElseThrow() - background;
    double fall = background - Arrays.stream(slopes).min().orElseThrow();
    if (rise > fall && rise > CONTRAST * usual && rise + background > 0) {
      return UP;
    }
    // A column is turned over only on strong evidence: an edge that comes back nowhere.
    boolean flatBefore = Math.abs(slopes[0] - background) < fall / CONTRAST;
    return fall > 3 * rise && fall > CONTRAST * usual && flatBefore ? DOWN : UNCLEAR;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
