package dev.isoform.tables.source;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Digits;
import dev.isoform.domains.xdi.Spectrum;
import dev.isoform.runtime.ColumnType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The data columns of a spectrum, with their units. */
public final class SpectrumTable implements TableSource {
  private final Spectrum spectrum;
  private final List<Heading> headings = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private int row = -1;

  /** The columns are names, in any letter case, or {@code NAME=name}. With none it has them all. */
  SpectrumTable(Spectrum spectrum, List<String> columns) {
    this.spectrum = spectrum;
    List<String> names = distinct(spectrum.columnNames());
    for (int i = 0; columns.isEmpty() && i < names.size(); i++) {
      add(names.get(i), i);
    }
    for (String column : columns) {
      int mark = find(names, column) >= 0 ? -1 : column.indexOf('=');
      String wanted = column.substring(mark + 1);
      int position = find(names, wanted);
      if (position < 0) {
        throw Problem.UNKNOWN_SPECTRUM_COLUMN.unknown(wanted, "the spectrum", names);
      }
      add(mark > 0 ? column.substring(0, mark) : column, position);
    }
  }

  /** Real files repeat names, so a repeat gets its column's number, as in {@code i0_3}. */
  private static List<String> distinct(List<String> given) {
    Set<String> names = new LinkedHashSet<>();
    for (String name : given) {
      String own = name;
      while (!names.add(own)) {
        own += "_" + (names.size() + 1);
      }
    }
    return List.copyOf(names);
  }

  private static int find(List<String> names, String wanted) {
    return names.contains(wanted)
        ? names.indexOf(wanted)
        : IntStream.range(0, names.size())
            .filter(i -> names.get(i).equalsIgnoreCase(wanted))
            .findFirst()
            .orElse(-1);
  }

  private void add(String name, int position) {
    if (headings.stream().anyMatch(heading -> heading.name().equals(name))) {
      throw Problem.SAME_COLUMN_NAME.fault(Problem.quote(name));
    }
    headings.add(new Heading(name, ColumnType.FLOAT64, spectrum.units(position).orElse(""), ""));
    values.add(spectrum.column(position));
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  @Override
  public List<Heading> headings() {
    return headings;
  }

  @Override
  public boolean next() {
    return ++row < spectrum.rows();
  }

  @Override
  public boolean isNull(int column) {
    return row >= values.get(column).length;
  }

  @Override
  public boolean getBoolean(int column) {
    throw onlyNumbers();
  }

  @Override
  public long getLong(int column) {
    throw onlyNumbers();
  }

  @Override
  public float getFloat(int column) {
    throw onlyNumbers();
  }

  @Override
  public double getDouble(int column) {
    return values.get(column)[row];
  }

  @Override
  public String getText(int column) {
    return Digits.text(Double.doubleToRawLongBits(getDouble(column)), Kind.FLOAT64);
  }

  @Override
  public byte[] getBytes(int column) {
    throw onlyNumbers();
  }

  private static IllegalArgumentException onlyNumbers() {
    return new IllegalArgumentException("each column of a spectrum is Float64");
  }

  @Override
  public void close() {}
}
