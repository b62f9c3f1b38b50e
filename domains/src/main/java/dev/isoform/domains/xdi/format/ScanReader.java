package dev.isoform.domains.xdi.format;

import dev.isoform.core.io.Source;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads a .xdi file. It reports only what a {@link Scan} cannot show, such as a missing separator;
 * {@link Checks} finds the rest, the same way for every encoding.
 */
final class ScanReader {
  private final Lines lines;
  private final Consumer<Fault> findings;
  private final Scan scan = new Scan();
  private boolean legacy;

  private ScanReader(Lines lines, Consumer<Fault> findings) {
    this.lines = lines;
    this.findings = findings;
  }

  /** What can be read all the same goes to the findings, with the severity of a validation. */
  static Scan read(Source source, Consumer<Fault> findings) throws IOException {
    return new ScanReader(new Lines(source, findings), findings).read();
  }

  private Scan read() throws IOException {
    version();
    List<HeaderLine> header = header();
    int tableLine = lines.number;
    Table table = new Table(lines, findings);
    for (; !lines.ended(); lines.next()) {
      if (lines.commented()) {
        scan.breaks.add(line().between(table.rows));
      } else {
        table.row();
      }
    }
    List<String> labels = divide(header, table.width(), tableLine);
    for (int i = 0; i < Math.max(table.width(), labels.size()); i++) {
      scan.columns.add(new Scan.Series(labels.isEmpty() ? "" : labels.get(i), table.take(i)));
    }
    scan.rowLines = table.rowLines();
    return scan;
  }

  private void version() throws IOException {
    boolean any = lines.next();
    List<String> words = any ? line().version() : List.of();
    if (words.isEmpty()) {
      Fault fault = Problem.XDI_VERSION.fault(any ? Problem.quote(lines.text()) : "no text");
      throw Library.READ.code(Library.NOT_XDI, fault).atLine(lines.number, 1);
    }
    scan.version = words.get(0);
    scan.applications.addAll(words.subList(1, words.size()));
    scan.versionLine = lines.number;
  }

  /** The lines up to the first row, which becomes the present line. */
  private List<HeaderLine> header() throws IOException {
    List<HeaderLine> header = new ArrayList<>();
    HeaderEnd end = new HeaderEnd(lines);
    while (lines.next()) {
      HeaderLine line = line();
      if (end.isFirstRow(line)) {
        break;
      }
      header.add(line);
    }
    return header;
  }

  /** Parts the header into fields, comments and what is above the table, and returns the labels. */
  private List<String> divide(List<HeaderLine> header, int width, int tableLine) {
    int fieldsEnd = 0;
    while (fieldsEnd < header.size()
        && !header.get(fieldsEnd).slashes()
        && !header.get(fieldsEnd).dashes()) {
      fieldsEnd++;
    }
    // Comments may be ruled with dashes of their own, so it is the last such line that counts.
    int end = header.size() - 1;
    while (end >= 0 && !header.get(end).dashes()) {
      end--;
    }
    int rest = end + 1;
    if (end >= 0) {
      scan.dashes = header.get(end).title();
    } else {
      Fault fault = Problem.XDI_LAYOUT.fault("no line of dashes", "#---- at the end of the header");
      findings.accept(Library.READ.code(Library.NO_DASHES, fault).atLine(tableLine, 1));
      end = header.size() - (endsInLabels(header, width) ? 1 : 0);
      rest = end;
    }
    for (HeaderLine line : header.subList(0, Math.min(fieldsEnd, end))) {
      if (!line.body().isEmpty()) {
        scan.fields.add(line.entry());
      }
    }
    if (fieldsEnd < end) {
      comments(header.subList(fieldsEnd, end));
    }
    return labels(header.subList(rest, header.size()), width);
  }

  /** With no dashes to go by, only its first word tells a line of labels from a comment. */
  private static boolean endsInLabels(List<HeaderLine> header, int width) {
    List<String> last =
        header.isEmpty() ? List.of() : Scan.words(header.get(header.size() - 1).body());
    Scan fields = new Scan();
    header.forEach(line -> fields.fields.add(line.entry()));
    List<String> first = fields.declared(0);
    return width > 0
        && last.size() == width
        && last.get(0).equalsIgnoreCase(first.isEmpty() ? "energy" : first.get(0));
  }

  private void comments(List<HeaderLine> section) {
    boolean opened = section.get(0).slashes();
    scan.slashes = opened ? section.get(0).title() : "";
    for (HeaderLine line : section.subList(opened ? 1 : 0, section.size())) {
      checkCommented(line);
      scan.comments.add(line.comment());
    }
  }

  private List<String> labels(List<HeaderLine> above, int width) {
    List<String> labels = List.of();
    List<Scan.Break> others = new ArrayList<>();
    for (HeaderLine line : above) {
      List<String> words = Scan.words(line.body());
      Scan.Break other = line.between(0);
      if (!line.commented() && !labels.isEmpty()) {
        throw Table.notNumber(line.text()).atLine(line.number(), 1);
      }
      checkCommented(line);
      if (labels.isEmpty()
          && !other.outer()
          && !words.isEmpty()
          && (words.size() == width || width == 0)) {
        labels = words;
        scan.labelLine = line.number();
      } else if (!words.isEmpty()) {
        others.add(other);
      }
    }
    scan.breaks.addAll(0, others);
    List<Scan.Break> unfit = others.stream().filter(other -> !other.outer()).toList();
    return labels.isEmpty() && !unfit.isEmpty()
        ? declaredLabels(unfit.get(unfit.size() - 1).text(), width)
        : labels;
  }

  /**
   * The labels where their line has too many or too few words. Each column takes the name in its
   * field or, with no field, its part of the line between tabs or wide gaps.
   */
  private List<String> declaredLabels(String line, int width) {
    String[] parts = HeaderLine.trim(line).split("[ \\t]{2,}+|\\t", -1);
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      List<String> declared = scan.declared(i);
      String part = parts.length == width ? String.join("_", Scan.words(parts[i])) : "";
      labels.add(declared.isEmpty() ? part : declared.get(0));
    }
    return labels;
  }

  private void checkCommented(HeaderLine line) {
    if (!line.commented()) {
      findings.accept(Checks.stray(line.text()).atLine(line.number(), 1));
    }
  }

  private HeaderLine line() {
    if (!legacy && lines.legacy()) {
      legacy = true;
      findings.accept(
          Problem.XDI_ENCODING
              .fault("bytes that are taken for Latin-1")
              .atLine(lines.number, 1)
              .asWarning());
    }
    return new HeaderLine(lines.text(), lines.number);
  }
}
