package dev.isoform.domains.xdi.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Writes a .xdi file in UTF-8, with each number in the fewest digits that give its bits back. */
final class ScanWriter {
  /** Columns are as wide as their first rows need, so that a long table is spelt only once. */
  private static final int ROWS_MEASURED = 2000;

  private final Scan scan;
  private final TextOutput out;
  private final Consumer<Fault> warnings;
  private final byte[] digits = new byte[Digits.ROOM + 2];
  private boolean payloads;

  private ScanWriter(Scan scan, OutputStream out, Consumer<Fault> warnings) {
    this.scan = scan;
    this.out = new TextOutput(out);
    this.warnings = warnings;
  }

  static void write(Scan scan, OutputStream out, Consumer<Fault> warnings) throws IOException {
    Optional<Fault> ragged = Checks.ragged(scan);
    if (ragged.isPresent()) {
      throw ragged.get();
    }
    ScanWriter writer = new ScanWriter(scan, out, warnings);
    writer.header();
    writer.table();
    writer.out.drain();
  }

  private void header() throws IOException {
    List<String> first = new ArrayList<>();
    first.add("XDI/" + word(scan.version, fault -> fault.in("version")));
    scan.applications.forEach(application -> first.addAll(Scan.words(application)));
    comment(String.join(" ", first));
    for (int i = 0; i < scan.fields.size(); i++) {
      int at = i;
      field(scan.fields.get(i), fault -> fault.in(at).in("fields"));
    }
    if (!scan.comments.isEmpty() || !scan.slashes.isEmpty()) {
      comment(separator("///", oneLine(scan.slashes, fault -> fault.in("slashes"))));
    }
    for (String comment : scan.comments) {
      comment(comment);
    }
    String dashes = oneLine(scan.dashes, fault -> fault.in("dashes"));
    line(dashes.isEmpty() ? "#" + "-".repeat(24) : "# " + separator("---", dashes));
  }

  private static String separator(String mark, String title) {
    return title.startsWith(mark) ? title : (mark + " " + title).strip();
  }

  /** Refuses what would be read back as something else. */
  private void field(Scan.Entry field, UnaryOperator<Fault> path) throws IOException {
    boolean named = field.malformed().isEmpty();
    String text =
        named
            ? HeaderLine.trim("# " + field.name() + ": " + oneLine(field.value(), path))
            : oneLine(field.malformed(), path);
    HeaderLine read = new HeaderLine(HeaderLine.trim(text), 0);
    if (read.slashes()
        || read.dashes()
        || (read.numeric() && read.startsTable() && !dashesEndHeader())
        || (named && (field.name().isEmpty() || !read.entry().name().equals(field.name())))) {
      String found = Problem.quote(named ? field.name() : field.malformed());
      throw path.apply(Problem.XDI_FIELD.fault(found, "a name like Family.tag, and a value"));
    } else if (!named && !(field.name() + field.value()).isEmpty()) {
      leftOut("a name or a value beside a malformed line", path);
    }
    line(text);
  }

  /** Whether {@link HeaderEnd} is sure to tell a line of numbers among the fields from a row. */
  private boolean dashesEndHeader() {
    String first = scan.declared(0).stream().findFirst().orElse("energy");
    boolean labelled = !scan.columns.isEmpty() && scan.columns.get(0).label.equalsIgnoreCase(first);
    return labelled
        || (scan.rows() > 0
            && scan.fields.stream().noneMatch(field -> field.malformed().startsWith("#")));
  }

  private void table() throws IOException {
    int[] widths = new int[scan.columns.size()];
    List<String> labels = labels();
    StringBuilder above = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String label = labels.isEmpty() ? "" : labels.get(i);
      widths[i] = label.length();
      for (int row = 0; row < Math.min(scan.rows(), ROWS_MEASURED); row++) {
        widths[i] = Math.max(widths[i], spell(scan.columns.get(i).values[row]));
      }
      above
          .append(i == 0 ? "# " : "  ")
          .append(" ".repeat(widths[i] - label.length()))
          .append(label);
    }
    if (!labels.isEmpty()) {
      line(above.toString());
    }
    int row = 0;
    for (Scan.Break between : breaks()) {
      rows(row, between.row(), widths);
      row = between.row();
      comment(
          between.outer()
              ? "Outer.value: " + oneLine(between.text(), fault -> fault.in("breaks"))
              : between.text());
    }
    rows(row, scan.rows(), widths);
    if (payloads) {
      leftOut("the payload of a NaN", fault -> fault.in("columns"));
    }
  }

  /** None, or one for each column. */
  private List<String> labels() {
    List<String> labels = new ArrayList<>();
    if (scan.columns.stream().anyMatch(column -> !column.label.isEmpty())) {
      for (Scan.Series column : scan.columns) {
        int at = labels.size();
        String label = word(column.label, fault -> fault.in("label").in(at).in("columns"));
        labels.add(label.isEmpty() ? scan.name(at) : label);
      }
    }
    return labels;
  }

  private List<Scan.Break> breaks() {
    for (int i = 0; i < scan.breaks.size(); i++) {
      int row = scan.breaks.get(i).row();
      if (row > scan.rows()) {
        throw Problem.ABOVE_RANGE.fault(row, scan.rows()).in("row").in(i).in("breaks");
      }
    }
    return scan.breaks.stream().sorted(Comparator.comparingInt(Scan.Break::row)).toList();
  }

  private void rows(int from, int to, int[] widths) throws IOException {
    for (int row = from; row < to; row++) {
      for (int i = 0; i < widths.length; i++) {
        int length = spell(scan.columns.get(i).values[row]);
        for (int spaces = 2 + Math.max(0, widths[i] - length); spaces > 0; spaces--) {
          out.put(' ');
        }
        out.put(digits, 0, length);
      }
      out.put('\n');
    }
  }

  /** Puts a number into {@link #digits}, and returns its length. */
  private int spell(double value) {
    long bits = Double.doubleToRawLongBits(value);
    if (!Double.isFinite(value)) {
      payloads |= Double.isNaN(value) && (bits & Long.MAX_VALUE) != Numbers.DOUBLE_NAN;
      byte[] word = ((bits < 0 ? "-" : "") + (Double.isNaN(value) ? "nan" : "inf")).getBytes(UTF_8);
      System.arraycopy(word, 0, digits, 0, word.length);
      return word.length;
    }
    int length = Digits.real(bits, Kind.FLOAT64, false, digits, 0);
    for (int i = 0; i < length; i++) {
      if (digits[i] == '.' || digits[i] == 'e') {
        return length;
      }
    }
    // libxdifile passes over a first row as short as "1 2".
    digits[length] = '.';
    digits[length + 1] = '0';
    return length + 2;
  }

  private String word(String text, UnaryOperator<Fault> path) {
    String word = String.join("_", Scan.words(text));
    if (!word.equals(text)) {
      leftOut("the white space in " + Problem.quote(text), path);
    }
    return word;
  }

  private String oneLine(String text, UnaryOperator<Fault> path) {
    String line = String.join(" ", text.lines().toList());
    if (!line.equals(text)) {
      leftOut("the line break in " + Problem.quote(text), path);
    }
    return line;
  }

  private void leftOut(String what, UnaryOperator<Fault> path) {
    warnings.accept(path.apply(Problem.LEFT_OUT.fault("xdi", what)).asWarning());
  }

  private void comment(String text) throws IOException {
    for (String part : text.isEmpty() ? List.of("") : text.lines().toList()) {
      line(part.isEmpty() ? "#" : "# " + part);
    }
  }

  private void line(String text) throws IOException {
    out.put(text.getBytes(UTF_8));
    out.put('\n');
  }
}
