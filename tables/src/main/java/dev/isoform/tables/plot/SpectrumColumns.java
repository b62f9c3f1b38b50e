package dev.isoform.tables.plot;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.problem.Problem;
import dev.isoform.domains.xdi.Spectrum;
import dev.isoform.tables.source.Heading;
import dev.isoform.tables.source.SpectrumTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out energy and absorption from the columns of a spectrum. */
public final class SpectrumColumns {
  /** Planck's constant times the speed of light, in eV angstroms. */
  private static final double HC = 12398.41984332;

  // The XDI dictionary's names come first in each list, then those that beamlines use.
  private static final String[] READY = {
    "mutrans", "mufluor", "normtrans", "normfluor", "xmu", "mu", "norm", "flat"
  };
  private static final String[] MONITOR = {"i0", "io"};
  private static final String[] TRANSMITTED = {"itrans", "it", "i1"};
  private static final String[] FLUORESCENCE = {"ifluor", "if", "iff", "ifl", "iy", "tey"};
  private static final String[] REFERENCE = {"irefer", "iref", "ir", "i2"};

  private final SpectrumTable table;
  private final Spectrum spectrum;
  private final List<String> names;

  private static final class Signal {
    final String name;
    final String unit;
    final double[] values;

    Signal(String name, String unit, double[] values) {
      this.name = name;
      this.unit = unit;
      this.values = values;
    }

    Signal map(String newName, String newUnit, DoubleUnaryOperator function) {
      return new Signal(newName, newUnit, Arrays.stream(values).map(function).toArray());
    }

    Signal with(Signal other, String newName, DoubleBinaryOperator function) {
      double[] result = new double[values.length];
      Arrays.setAll(result, i -> function.applyAsDouble(values[i], other.values[i]));
      return new Signal(newName, "", result);
    }

    Signal over(Signal other) {
      return with(other, name + "/" + other.name, (a, b) -> a / b);
    }

    /** Some amplifiers give negative currents, so the ratio's sign is dropped. */
    Signal logOver(Signal other) {
      return with(
          other, "ln(" + name + "/" + other.name + ")", (a, b) -> StrictMath.log(Math.abs(a / b)));
    }
  }

  public SpectrumColumns(SpectrumTable table) {
    this.table = table;
    this.spectrum = table.spectrum();
    this.names = spectrum.columnNames();
  }

  /** The chosen columns; where none is chosen, x is the energy and y the absorption. */
  public PlotData read(TableColumns chosen) {
    if (spectrum.rows() == 0) {
      throw Problem.NOTHING_TO_PLOT.fault("there are no rows");
    }
    Map<String, Signal> signals = chosenSignals(chosen.all());
    Signal x = chosen.x().isEmpty() ? abscissa() : requireNonNull(signals.get(chosen.x()));
    if (!chosen.ys().isEmpty()) {
      return data(x, chosen.ys().stream().map(y -> requireNonNull(signals.get(y))).toList(), "");
    }
    Optional<Signal> absorption = absorption();
    if (absorption.isPresent()) {
      return data(x, List.of(absorption.get()), "absorption");
    }
    Signal y =
        first("chi", "chir_mag", "chi_mag")
            .or(() -> names.size() == 2 ? Optional.of(column(1)) : Optional.empty())
            .orElseThrow(() -> TableColumns.needsY(names));
    Optional<Signal> own = y.name.equalsIgnoreCase("chir_mag") ? first("r") : first("k");
    return data(chosen.x().isEmpty() ? own.orElse(x) : x, List.of(y), "");
  }

  private Signal abscissa() {
    return first("energy").or(() -> first("angle").map(this::energy)).orElseGet(() -> column(0));
  }

  /** By Bragg's law. An angle in motor steps, or with no d-spacing, stays as it is. */
  private Signal energy(Signal angle) {
    double spacing = spectrum.dSpacing().orElse(0);
    String unit = angle.unit.toLowerCase(Locale.ROOT);
    double radians =
        unit.startsWith("rad") ? 1 : unit.isEmpty() || unit.startsWith("deg") ? Math.PI / 180 : 0;
    return spacing > 0 && radians > 0
        ? angle.map("energy", "eV", value -> HC / (2 * spacing * StrictMath.sin(value * radians)))
        : angle;
  }

  /** The first candidate that steps up, since a file may hold detectors that were not in use. */
  private Optional<Signal> absorption() {
    List<Signal> candidates = candidates();
    Signal energy = abscissa();
    if (!energy.name.equalsIgnoreCase("energy")) {
      return candidates.stream().findFirst();
    }
    List<EdgeStep> steps =
        candidates.stream().map(signal -> EdgeStep.of(energy.values, signal.values)).toList();
    if (steps.contains(EdgeStep.UP)) {
      return Optional.of(candidates.get(steps.indexOf(EdgeStep.UP)));
    }
    if (steps.contains(EdgeStep.DOWN)) {
      Signal inverted = candidates.get(steps.indexOf(EdgeStep.DOWN));
      return Optional.of(inverted.map("-" + inverted.name, inverted.unit, value -> -value));
    }
    return candidates.stream().findFirst();
  }

  private List<Signal> candidates() {
    List<Signal> found = new ArrayList<>(all(READY).toList());
    Optional<Signal> monitor = first(MONITOR);
    Optional<Signal> transmitted = first(TRANSMITTED);
    if (monitor.isPresent()) {
      Signal i0 = monitor.get();
      emissionLine().ifPresent(line -> found.add(line.over(i0)));
      transmitted.ifPresent(it -> found.add(i0.logOver(it)));
      all(FLUORESCENCE).forEach(fluorescence -> found.add(fluorescence.over(i0)));
    }
    // The reference is another sample, so it never stands in for one that was measured.
    if (found.isEmpty()) {
      found.addAll(all("murefer", "normrefer").toList());
      first(REFERENCE)
          .flatMap(behind -> transmitted.or(() -> monitor).map(front -> front.logOver(behind)))
          .ifPresent(found::add);
    }
    return found;
  }

  /** The sum of a detector's channels for the absorbing element, like {@code Fe_Ka_mca1}. */
  private Optional<Signal> emissionLine() {
    String element =
        spectrum.element().or(() -> spectrum.field("ScanParameters", "element")).orElse("");
    Pattern channel = Pattern.compile("(?i)" + Pattern.quote(element) + "_?[KLM]a_?mca\\d+");
    return IntStream.range(0, names.size())
        .filter(i -> channel.matcher(names.get(i)).matches())
        .mapToObj(this::column)
        .reduce((a, b) -> a.with(b, "sum(" + element + " channels)", Double::sum));
  }

  /** The table's columns, by what was typed for each. */
  private Map<String, Signal> chosenSignals(List<String> typed) {
    double[][] values = new double[typed.size()][spectrum.rows()];
    for (int row = 0; table.next(); row++) {
      for (int i = 0; i < values.length; i++) {
        values[i][row] = table.isNull(i) ? Double.NaN : table.getDouble(i);
      }
    }
    Map<String, Signal> signals = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      Heading heading = table.headings().get(i);
      signals.put(typed.get(i), new Signal(heading.name(), heading.unit(), values[i]));
    }
    return signals;
  }

  private Optional<Signal> first(String... wanted) {
    return all(wanted).findFirst();
  }

  private Stream<Signal> all(String... wanted) {
    return Stream.of(wanted)
        .flatMap(
            name ->
                IntStream.range(0, names.size())
                    .filter(i -> names.get(i).equalsIgnoreCase(name))
                    .limit(1)
                    .mapToObj(this::column));
  }

  private Signal column(int position) {
    return new Signal(
        names.get(position), spectrum.units(position).orElse(""), spectrum.column(position));
  }

  private PlotData data(Signal x, List<Signal> ys, String quantity) {
    String title =
        spectrum
            .element()
            .flatMap(element -> spectrum.edge().map(edge -> element + " " + edge + " edge"))
            .orElse("");
    return new PlotData(series(x), ys.stream().map(this::series).toList(), quantity, title);
  }

  /** Puts a gap before each block of a two-dimensional scan. */
  private Series series(Signal signal) {
    Set<Integer> starts =
        spectrum.outerAxis().stream()
            .flatMap(axis -> axis.blocks().stream())
            .map(Spectrum.Block::from)
            .collect(Collectors.toSet());
    Series series = new Series(signal.name, signal.unit);
    for (int row = 0; row < signal.values.length; row++) {
      if (starts.contains(row)) {
        series.add(Double.NaN);
      }
      series.add(signal.values[row]);
    }
    return series;
  }
}
