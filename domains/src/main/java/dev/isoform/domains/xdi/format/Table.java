package dev.isoform.domains.xdi.format;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Gathers rows into columns. A plain decimal is read from the line's bytes, with no string made.
 */
final class Table {
  private final Lines lines;
  private final Consumer<Fault> findings;
  private boolean sawFortran;
  private boolean sawHexadecimal;
  private char[] word = new char[32];
  private double[][] columns = {};
  private int[] rowLines = new int[1];
  int rows;

  Table(Lines lines, Consumer<Fault> findings) {
    this.lines = lines;
    this.findings = findings;
  }

  int width() {
    return columns.length;
  }

  /** A column's values, which the table then no longer holds. */
  double[] take(int column) {
    if (rows == 0) {
      return new double[0];
    }
    double[] values = Arrays.copyOf(columns[column], rows);
    columns[column] = new double[0];
    return values;
  }

  int[] rowLines() {
    return Arrays.copyOf(rowLines, rows);
  }

  /** Adds the present line. */
  void row() throws IOException {
    if (rows == 0) {
      columns = new double[count()][1];
    } else if (rows == rowLines.length) {
      rowLines = Arrays.copyOf(rowLines, rows + rows / 2 + 1);
      for (int i = 0; i < columns.length; i++) {
        columns[i] = Arrays.copyOf(columns[i], rowLines.length);
      }
    }
    int count = 0;
    for (int at = lines.start; at < lines.length; count++) {
      int end = lines.afterWord(at);
      double value = number(at, end - at);
      if (count < columns.length) {
        columns[count][rows] = value;
      }
      at = lines.afterSpace(end);
    }
    if (count != columns.length) {
      throw ragged(count);
    }
    rowLines[rows++] = lines.number;
  }

  static Fault notNumber(String word) {
    String hint =
        word.matches(".*\\d[,;].*") ? "; put spaces between numbers, and a point in them" : "";
    return Library.READ.code(
        Library.NOT_NUMERIC, Problem.XDI_NUMBER.fault(Problem.quote(word), "a number" + hint));
  }

  /** Where the second and third rows agree, it is the first that is wrong. */
  private Fault ragged(int count) throws IOException {
    int line = lines.number;
    boolean first = rows == 1 && lines.next() && !lines.commented() && count() == count;
    Fault fault =
        first
            ? Problem.XDI_RAGGED.fault("row", columns.length, count).atLine(rowLines[0], 1)
            : Problem.XDI_RAGGED.fault("row", count, columns.length).atLine(line, 1);
    return Library.READ.code(Library.RAGGED, fault);
  }

  private int count() {
    int count = 0;
    for (int at = lines.start; at < lines.length; count++) {
      at = lines.afterSpace(lines.afterWord(at));
    }
    return count;
  }

  private double number(int at, int length) {
    word = length > word.length ? new char[length] : word;
    for (int i = 0; i < length; i++) {
      word[i] = (char) lines.bytes[at + i];
    }
    if (!Numbers.decimal(word, 0, length)) {
      return unusual(Lines.decode(lines.bytes, at, length), at + 1);
    }
    try {
      return Double.longBitsToDouble(Numbers.real(word, 0, length, Kind.FLOAT64));
    } catch (Fault tooLarge) {
      throw tooLarge.atLine(lines.number, at + 1);
    }
  }

  private double unusual(String text, int column) {
    double value =
        Numerals.parse(text).orElseThrow(() -> notNumber(text).atLine(lines.number, column));
    boolean fortran = Numerals.fortran(text);
    // A program that spells one number so spells them all so, and one finding is enough.
    if (fortran ? !sawFortran : !sawHexadecimal && Numerals.hexadecimal(text)) {
      sawFortran |= fortran;
      sawHexadecimal |= !fortran;
      Fault fault =
          Problem.XDI_NUMBER
              .fault(Problem.quote(text), "a decimal number as C writes it, like 1.5e-3")
              .atLine(lines.number, column);
      findings.accept(fortran ? Library.READ.code(Library.NOT_NUMERIC, fault) : fault.asWarning());
    }
    return value;
  }
}
