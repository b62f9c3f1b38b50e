package dev.isoform.tables;

import dev.isoform.core.io.CompressedOutput;
import dev.isoform.core.io.OutputCompression;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.convert.Options;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.bridge.Internals;
import dev.isoform.tables.source.SpectrumTable;
import dev.isoform.tables.source.TableSource;
import dev.isoform.tables.source.TableSources;
import dev.isoform.tables.write.CsvTable;
import dev.isoform.tables.write.JsonLinesTable;
import dev.isoform.tables.write.Losses;
import dev.isoform.tables.write.ParquetTable;
import dev.isoform.tables.write.TableName;
import dev.isoform.tables.write.VoTable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes chosen rows and columns of a file as a table. It is immutable.
 *
 * <pre>{@code
 * Table.of(isoform, "cells[*]", "name", "area").write(Path.of("top.bin"), Path.of("cells.csv"));
 * }</pre>
 *
 * <p>Rows are streamed. What a format cannot hold is reported to {@link Isoform#withWarnings}, once
 * for each column.
 */
public final class Table {
  private final Isoform isoform;
  private final String rows;
  private final List<String> columns;

  private Table(Isoform isoform, String rows, List<String> columns) {
    this.isoform = isoform;
    this.rows = rows;
    this.columns = columns;
  }

  /**
   * Returns a table with a row for each match of a path.
   *
   * @param rows empty for the file's own rows: the messages of a log, the points of a spectrum, or
   *     the parameters of a GDS file
   * @param columns paths from the row, each of which may start with {@code NAME=}; if none is
   *     given, each field of the row that is not a list becomes a column
   */
  public static Table of(Isoform isoform, String rows, String... columns) {
    return new Table(isoform, rows, List.of(columns));
  }

  /** Writes the table to a file, whose name chooses the format and the compression. */
  public void write(Path in, Path out) throws IOException {
    write(Input.of(in), out, TableFormat.forName(out.toString()));
  }

  /**
   * Writes the table to a file in the given format. It is compressed if the name ends in {@code
   * .gz} or {@code .zst}.
   */
  public void write(Input in, Path out, TableFormat format) throws IOException {
    write(in, Output.of(out), format, TableName.compression(out.toString()));
  }

  /**
   * Writes the table to an output in the given format, with no compression. If writing fails, an
   * existing file stays as it was.
   */
  public void write(Input in, Output out, TableFormat format) throws IOException {
    write(in, out, format, OutputCompression.NONE);
  }

  private void write(Input in, Output out, TableFormat format, OutputCompression packing)
      throws IOException {
    Options options = Internals.options(isoform);
    try (TableSource source = TableSources.open(isoform, in, rows, columns)) {

      Consumer<Fault> warnings = options.warningsFor(in.toString());
      if (source instanceof SpectrumTable scan && scan.spectrum().outerAxis().isPresent()) {
        warnings.accept(
            Problem.LEFT_OUT
                .fault("a table", "the outer axis of a two-dimensional scan")
                .asWarning());
      }
      Losses losses = new Losses(source, warnings);
      out.write(
          stream -> {
            try (CompressedOutput packed =
                new CompressedOutput(stream, packing, options.limits())) {
              write(source, losses, format, packed);
              packed.finish();
            }
          });
    }
  }

  static void write(TableSource source, Losses losses, TableFormat format, OutputStream out)
      throws IOException {
    switch (format) {
      case CSV -> CsvTable.write(source, losses, ',', out);
      case TSV -> CsvTable.write(source, losses, '\t', out);
      case JSONL -> JsonLinesTable.write(source, losses, out);
      case PARQUET -> {
        // Parquet's jars share packages, so they are on the class path even where this is a module.
        Table.class.getModule().addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
        ParquetTable.write(source, losses, out);
      }
      case VOTABLE -> VoTable.write(source, losses, out);
    }
  }
}
