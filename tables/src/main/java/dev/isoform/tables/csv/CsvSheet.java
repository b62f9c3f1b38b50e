package dev.isoform.tables.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table as a spreadsheet saves it. The names that the header may have tell which row it is, and
 * which character separates the cells.
 *
 * @param header the column names, which are empty for columns with none
 * @param rows all that follow the header, the empty ones too
 */
public record CsvSheet(char separator, CsvRow header, List<CsvRow> rows) {
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(?=[\\r\\n])");

  /** The header is among so many rows. */
  private static final int HEADER_ROWS = 100;

  /**
   * Reads a table.
   *
   * @param usual the separator, unless another gives the header more known names
   * @param known whether a name is that of a column
   * @param decimal whether a column holds fractions, so that a comma in a table of only that column
   *     is a decimal comma
   */
  public static CsvSheet read(
      byte[] bytes, char usual, Predicate<String> known, Predicate<String> decimal) {
    String text = CsvEncoding.decode(bytes);
    Matcher declared = DECLARED.matcher(text);
    String candidates = usual + SEPARATORS;
    if (declared.lookingAt()) {
      candidates = declared.group(1);
      text = text.substring(declared.end());
    }
    Header best = null;
    for (int i = 0; i < candidates.length(); i++) {
      Header found = findHeader(text, candidates.charAt(i), known);
      best = best == null || (found != null && found.betterThan(best)) ? found : best;
    }
    if (best == null) {
      parse(text, usual, false, Integer.MAX_VALUE, new ArrayList<>());
      throw Problem.NO_HEADER.fault().atLine(1, 1);
    }
    boolean lone =
        best.row.cells().size() == 1
            && candidates.length() > 1
            && decimal.test(name(best.row.text(0)));
    List<CsvRow> all = new ArrayList<>();
    // With one column, nothing but the numbers themselves shows the convention.
    char separator = lone && best.separator == ',' ? '\t' : best.separator;
    parse(text, separator, best.padded(), Integer.MAX_VALUE, all);
    int at = 0;
    while (all.get(at).line() < best.row.line()) {
      checkTitle(all.get(at++), best);
    }
    List<@Nullable String> names = new ArrayList<>();
    for (int i = 0; i < best.row.cells().size(); i++) {
      names.add(name(best.row.text(i)));
    }
    return new CsvSheet(
        separator, new CsvRow(best.row.line(), names), all.subList(at + 1, all.size()));
  }

  private record Header(char separator, CsvRow row, int known) {
    /** Whether a space follows each separator, as in a table that was typed or aligned. */
    boolean padded() {
      return row.filled() > 1
          && IntStream.range(1, row.cells().size())
              .mapToObj(row::text)
              .allMatch(name -> name.isEmpty() || name.startsWith(" "));
    }

    boolean betterThan(Header other) {
      // With no known name, the widest first row makes the most helpful error.
      return known > other.known
          || (known == 0 && other.known == 0 && row.filled() > other.row.filled());
    }
  }

  private static String name(String cell) {
    return FormulaGuard.unguard(cell.replace('\u00a0', ' ').strip());
  }

  private static @Nullable Header findHeader(String text, char separator, Predicate<String> known) {
    List<CsvRow> first = new ArrayList<>();
    try {
      parse(text, separator, false, HEADER_ROWS, first);
    } catch (Fault fault) {
      // The rows before it count. If this is the separator, the whole reading reports the fault.
    }
    Header best = null;
    for (CsvRow row : first) {
      Set<String> names = new HashSet<>();
      for (int i = 0; i < row.cells().size(); i++) {
        if (known.test(name(row.text(i)))) {
          names.add(name(row.text(i)));
        }
      }
      Header header = new Header(separator, row, names.size());
      best = row.filled() > 0 && (best == null || header.betterThan(best)) ? header : best;
    }
    return best;
  }

  /** Refuses what looks like data above the header, as after the header was sorted with it. */
  private static void checkTitle(CsvRow row, Header header) {
    int columns = header.row.filled();
    boolean data =
        row.filled() > 1
            ? 2 * row.filled() > columns
            : columns == 1 && row.text(0).matches("[-+]?[\\d.,]+");
    if (data && header.known > 0) {
      throw row.locate(0, Problem.ABOVE_HEADER.fault(header.row.line()));
    }
  }

  private static void parse(
      String text, char separator, boolean padded, int most, List<CsvRow> into) {
    RowHandler handler = new RowHandler(padded);
    try {
      Iterator<CsvRow> rows =
          CsvReader.builder()
              .fieldSeparator(separator)
              .skipEmptyLines(false)
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .allowUnclosedQuote(false)
              .trimWhitespacesAroundQuotes(padded)
              .maxBufferSize(Math.max(1 << 16, text.length() + 1))
              .build(handler, text)
              .iterator();
      while (into.size() < most && rows.hasNext()) {
        into.add(rows.next());
      }
    } catch (CsvParseException e) {
      throw Problem.SYNTAX
          .fault(
              "CSV", "a quoted cell must end with a quote, and a quote inside it must be doubled")
          .atLine(handler.line(), handler.cells.size() + 1L);
    }
  }

  /** Tells an empty cell from empty text in quotes, which FastCSV's own records do not. */
  private static final class RowHandler extends AbstractBaseCsvCallbackHandler<CsvRow> {
    private final boolean padded;
    private List<@Nullable String> cells = new ArrayList<>();

    RowHandler(boolean padded) {
      this.padded = padded;
    }

    long line() {
      return getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>();
    }

    @Override
    protected void handleField(int index, char[] chars, int offset, int length, boolean quoted) {
      String cell = new String(chars, offset, length);
      cell = padded && !quoted ? cell.strip() : cell;
      cells.add(cell.isEmpty() && !quoted ? null : cell);
    }

    @Override
    protected CsvRow buildRecord() {
      return new CsvRow(line(), cells);
    }
  }
}
