package dev.isoform.tables.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The numbers of one column. NaN stands for a row that cannot be drawn. */
final class Series {
  private static final int PAGE = 1 << 13;

  final String name;

  /** Empty where there is none. */
  String unit;

  /** What each number is counted from. A double alone cannot tell large integers apart. */
  BigDecimal origin = BigDecimal.ZERO;

  private final List<double[]> pages = new ArrayList<>();
  private int size;

  Series(String name, String unit) {
    this.name = name;
    this.unit = unit;
  }

  void add(double value) {
    if (size % PAGE == 0) {
      pages.add(new double[PAGE]);
    }
    pages.get(size / PAGE)[size % PAGE] = Double.isFinite(value) ? value : Double.NaN;
    size++;
  }

  double get(int row) {
    return pages.get(row / PAGE)[row % PAGE];
  }

  int size() {
    return size;
  }
}
