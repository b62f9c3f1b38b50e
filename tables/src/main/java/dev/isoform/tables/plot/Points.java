package dev.isoform.tables.plot;

import java.util.Arrays;

/** Points to draw, as fractions of the two axes. NaN breaks the line through them. */
final class Points {
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int size;

  void add(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    xs[size] = x;
    ys[size++] = y;
  }

  void addGap() {
    if (size > 0 && !isGap(size - 1)) {
      add(Double.NaN, Double.NaN);
    }
  }

  boolean isGap(int index) {
    return index < 0 || index >= size || Double.isNaN(ys[index]);
  }

  double x(int index) {
    return xs[index];
  }

  double y(int index) {
    return ys[index];
  }

  int size() {
    return size;
  }
}
