package dev.isoform.domains.xdi;

import dev.isoform.core.problem.Problem;
import dev.isoform.domains.xdi.format.Messages;
import dev.isoform.domains.xdi.format.Numerals;
import dev.isoform.domains.xdi.format.Scan;
import dev.isoform.domains.xdi.format.XdiFormat;
import dev.isoform.ops.convert.InputReader;
import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.bridge.Internals;
import dev.isoform.schema.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * An X-ray absorption spectrum, from a .xdi file or from any other encoding of one. Names match in
 * any letter case. It is immutable and safe to share; to change one, use a {@link Document}.
 *
 * <pre>{@code
 * Spectrum spectrum = Spectrum.read(Path.of("copper.xdi"));
 * double[] energy = spectrum.column("energy");
 * }</pre>
 */
public final class Spectrum {
  private final Scan scan;

  /**
   * The second axis of a two-dimensional scan.
   *
   * @param name empty where the file gives none
   */
  public record OuterAxis(String name, List<Block> blocks) {
    /** Creates an axis, and copies the list. */
    public OuterAxis {
      blocks = List.copyOf(blocks);
    }
  }

  /**
   * The rows that were measured at one value of the outer axis.
   *
   * @param value NaN where the file gives no number
   * @param from the first row, counted from 0
   * @param to the row after the last
   */
  public record Block(double value, int from, int to) {}

  private Spectrum(Scan scan) {
    this.scan = scan;
  }

  /**
   * Reads a file, and drops its warnings.
   *
   * @throws dev.isoform.schema.IsoformException if it is faulty, or is not one spectrum
   */
  public static Spectrum read(Path file) throws IOException {
    return read(file, finding -> {});
  }

  /**
   * Reads a file, and passes a warning to the consumer wherever the file breaks the XDI
   * specification.
   */
  public static Spectrum read(Path file, Consumer<Finding> warnings) throws IOException {
    return read(Input.of(file), warnings);
  }

  /** Returns a snapshot of the spectrum in a document of the type {@code Xdi}. */
  public static Spectrum of(Document document) throws IOException {
    return read(Input.of(document.toBytes(Encoding.BINARY), "<document>"), finding -> {});
  }

  private static Spectrum read(Input input, Consumer<Finding> warnings) throws IOException {
    Isoform isoform =
        Isoform.withoutSchema().withType(XdiFormat.INSTANCE.typeName).withWarnings(warnings);
    return Internals.using(
        isoform,
        input,
        (source, options) ->
            new Spectrum(Messages.scan(InputReader.open(source, options).only("a Spectrum"))));
  }

  /** Returns the version of XDI, like {@code 1.0}. */
  public String version() {
    return scan.version;
  }

  /** Returns the words that follow the version, like {@code GSE/1.0}. */
  public List<String> applications() {
    return List.copyOf(scan.applications);
  }

  /**
   * Returns a header field's value, as the file spells it. If several fields have that name, the
   * last one is used.
   */
  public Optional<String> field(String family, String tag) {
    return scan.field(family + "." + tag);
  }

  /**
   * Returns the number that a field's value starts with: 7 for {@code 7.00 GeV}, and for {@code
   * 7GeV}.
   */
  public OptionalDouble number(String family, String tag) {
    return Numerals.leading(field(family, tag).orElse(""));
  }

  /** Returns the field {@code Element.symbol}. */
  public Optional<String> element() {
    return field("Element", "symbol");
  }

  /** Returns the field {@code Element.edge}. */
  public Optional<String> edge() {
    return field("Element", "edge");
  }

  /** Returns the field {@code Mono.d_spacing}, in angstroms. */
  public OptionalDouble dSpacing() {
    return number("Mono", "d_spacing");
  }

  /** Returns the lines of the comments. */
  public List<String> comments() {
    return List.copyOf(scan.comments);
  }

  /** Returns the number of rows. */
  public int rows() {
    return scan.rows();
  }

  /**
   * Returns the name of each column. It comes from the column's header field, or else from its
   * label, or else is made up, like {@code col3}.
   */
  public List<String> columnNames() {
    return IntStream.range(0, scan.columns.size()).mapToObj(scan::name).toList();
  }

  /**
   * Returns a copy of the first column that has this name or, failing that, this label.
   *
   * @throws IllegalArgumentException if there is none
   */
  public double[] column(String name) {
    return column(position(name));
  }

  /** Returns a copy of the column at a position in {@link #columnNames}. */
  public double[] column(int position) {
    return scan.columns.get(position).values.clone();
  }

  /** Returns the units of the {@link #column(String)} of this name. */
  public Optional<String> units(String name) {
    return units(position(name));
  }

  /** Returns the units of the column at a position in {@link #columnNames}. */
  public Optional<String> units(int position) {
    List<String> words = scan.declared(position);
    return words.size() < 2
        ? Optional.empty()
        : Optional.of(String.join(" ", words.subList(1, words.size())));
  }

  /** Returns the second axis of a two-dimensional scan. For other scans the result is empty. */
  public Optional<OuterAxis> outerAxis() {
    Optional<String> name = field("Outer", "name");
    Optional<String> first = field("Outer", "value");
    List<Scan.Break> steps =
        scan.breaks.stream()
            .filter(step -> step.outer() && step.row() <= rows())
            .sorted(Comparator.comparingInt(Scan.Break::row))
            .toList();
    if (name.isEmpty() && first.isEmpty() && steps.isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    String value = first.orElse("");
    int from = 0;
    for (int i = 0; i <= steps.size(); i++) {
      int to = i < steps.size() ? steps.get(i).row() : rows();
      if (to > from) {
        blocks.add(new Block(Numerals.leading(value).orElse(Double.NaN), from, to));
      }
      value = i < steps.size() ? steps.get(i).text() : "";
      from = to;
    }
    return Optional.of(new OuterAxis(name.orElse(""), blocks));
  }

  private int position(String name) {
    List<String> names = columnNames();
    return IntStream.concat(
            IntStream.range(0, names.size()).filter(i -> names.get(i).equalsIgnoreCase(name)),
            IntStream.range(0, names.size())
                .filter(i -> !name.isEmpty() && scan.columns.get(i).label.equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no column is named " + Problem.quote(name) + "; there are " + names));
  }
}
