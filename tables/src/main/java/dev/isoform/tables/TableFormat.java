package dev.isoform.tables;

import dev.isoform.tables.write.TableName;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that a {@link Table} can be written as. */
public enum TableFormat {
  /** Values separated by commas, under a row of column names: {@code .csv}. */
  CSV(".csv"),
  /** Values separated by tabs, under a row of column names: {@code .tsv} or {@code .tab}. */
  TSV(".tsv", ".tab"),
  /** One JSON object on each line: {@code .jsonl} or {@code .ndjson}. */
  JSONL(".jsonl", ".ndjson"),
  /** Apache Parquet, with types, units and descriptions: {@code .parquet}. */
  PARQUET(".parquet"),
  /** The IVOA's VOTable, with types, units and descriptions: {@code .vot} or {@code .votable}. */
  VOTABLE(".vot", ".votable");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  TableFormat(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /**
   * Returns the format that a file's name implies, ignoring any {@code .gz} or {@code .zst}. The
   * default is CSV.
   *
   * @throws dev.isoform.schema.IsoformException if the name implies a file of another kind, as
   *     {@code .xlsx} does
   */
  public static TableFormat forName(String fileName) {
    String extension = TableName.extension(fileName);
    for (TableFormat format : values()) {
      if (format.extensions.contains(extension)) {
        return format;
      }
    }
    TableName.refuseOtherFormat(
        fileName, Stream.of(values()).map(format -> format.extensions.get(0)).toList());
    return CSV;
  }

  /** Returns the name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
