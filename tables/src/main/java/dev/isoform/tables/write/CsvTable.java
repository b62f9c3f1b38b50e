package dev.isoform.tables.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.isoform.runtime.ColumnType;
import dev.isoform.tables.csv.FormulaGuard;
import dev.isoform.tables.source.TableSource;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes CSV and TSV. A null is an empty cell, and empty text is {@code ""}. */
public final class CsvTable {
  private final TableSource source;
  private final Losses losses;
  private final boolean[] textual;

  private CsvTable(TableSource source, Losses losses) {
    this.source = source;
    this.losses = losses;
    ColumnType[] types = losses.types();
    textual = new boolean[types.length];
    for (int i = 0; i < types.length; i++) {
      // Base64 can start with a plus sign.
      textual[i] = types[i] == ColumnType.TEXT || types[i] == ColumnType.DATA;
    }
  }

  public static void write(TableSource source, Losses losses, char separator, OutputStream out)
      throws IOException {
    try {
      new CsvTable(source, losses).write(separator, out);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void write(char separator, OutputStream out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new Quoting())
            .build(out);
    csv.writeRecord(source.headings().stream().map(h -> FormulaGuard.guard(h.name())).toList());
    @Nullable String[] cells = new String[textual.length];
    while (source.next()) {
      for (int i = 0; i < cells.length; i++) {
        cells[i] = cell(i);
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }

  private @Nullable String cell(int column) {
    if (!source.isNull(column)) {
      String text = losses.text(column);
      return textual[column] ? FormulaGuard.guard(text) : text;
    } else if (textual.length > 1) {
      return null;
    }
    // Readers skip an empty line, and the row with it.
    if (textual[column]) {
      losses.warn(column, "is the only one, so a null is written like empty text");
    }
    return "";
  }

  /** Also quotes what a reader might trim, or take for the separator when it has to guess one. */
  private final class Quoting implements QuoteStrategy {
    @Override
    public boolean quoteEmpty(int line, int column) {
      return true;
    }

    @Override
    public boolean quoteValue(int line, int column, String value) {
      return (line == 1 || textual[column])
          && (value.startsWith(" ")
              || value.endsWith(" ")
              || value.indexOf(',') >= 0
              || value.indexOf(';') >= 0
              || value.indexOf('\t') >= 0);
    }
  }
}
