package dev.isoform.tables.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The range of an axis. To keep the numbers at its ticks short, they may be counted from an offset,
 * and in a power of a thousand.
 */
final class AxisScale {
  /** The most digits that all the ticks may have in common. */
  private static final int COMMON_DIGITS = 5;

  private final BigDecimal min;
  private final BigDecimal max;
  private final BigDecimal offset;
  private final int exponent;

  /** The ends of the axis, in the numbers of its ticks. */
  final double low;

  final double high;

  AxisScale(BigDecimal min, BigDecimal max) {
    this.min = min;
    this.max = max;
    BigDecimal margin =
        min.compareTo(max) < 0
            ? BigDecimal.ZERO
            : BigDecimal.ONE.scaleByPowerOfTen(min.signum() == 0 ? 0 : magnitude(min));
    BigDecimal from = min.subtract(margin);
    BigDecimal to = max.add(margin);
    int span = magnitude(to.subtract(from));
    offset =
        magnitude(from.abs().max(to.abs())) - span > COMMON_DIGITS - 1
            ? from.setScale(-span - 1, RoundingMode.FLOOR)
            : BigDecimal.ZERO;
    from = from.subtract(offset);
    to = to.subtract(offset);
    int size = magnitude(from.abs().max(to.abs()));
    exponent = size >= 6 || size < -2 ? 3 * Math.floorDiv(size, 3) : 0;
    low = from.scaleByPowerOfTen(-exponent).doubleValue();
    high = to.scaleByPowerOfTen(-exponent).doubleValue();
  }

  /** The range of x, or of y, over all points that are drawn. */
  static AxisScale of(PlotData data, boolean horizontal) {
    List<BigDecimal> ends = new ArrayList<>();
    for (Series y : data.ys) {
      Series series = horizontal ? data.x : y;
      DoubleSummaryStatistics range =
          data.drawnRows(y).mapToDouble(series::get).summaryStatistics();
      if (range.getCount() > 0) {
        ends.add(series.origin.add(BigDecimal.valueOf(range.getMin())));
        ends.add(series.origin.add(BigDecimal.valueOf(range.getMax())));
      }
    }
    return new AxisScale(Collections.min(ends), Collections.max(ends));
  }

  /** The power of ten of the first digit. */
  private static int magnitude(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  /** Says how far along the axis a number of the series lies, from 0 to 1. NaN stays NaN. */
  DoubleUnaryOperator fractions(Series series) {
    double from = min.subtract(series.origin).doubleValue();
    double to = max.subtract(series.origin).doubleValue();
    if (from == to) {
      return value -> Double.isNaN(value) ? value : 0.5;
    }
    return Double.isFinite(to - from)
        ? value -> (value - from) / (to - from)
        : value -> (value / 2 - from / 2) / (to / 2 - from / 2);
  }

  /** The inverse of {@link #fractions}, in the numbers of the ticks. */
  double at(double fraction) {
    return low + fraction * (high - low);
  }

  /** What follows the name in the axis's title, like {@code " − 1700000000 (×1e-3 s)"}. */
  String suffix(String unit) {
    BigDecimal size = offset.abs().stripTrailingZeros();
    String digits =
        size.toPlainString().length() <= 20
            ? size.toPlainString()
            : size.toString().replace("E+", "e").replace('E', 'e');
    String scale = ((exponent == 0 ? "" : "×1e" + exponent) + " " + unit).strip();
    return (offset.signum() == 0 ? "" : (offset.signum() > 0 ? " − " : " + ") + digits)
        + (scale.isEmpty() ? "" : " (" + scale + ")");
  }

  static String tickLabel(double value) {
    return BigDecimal.valueOf(value)
        .setScale(8, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
