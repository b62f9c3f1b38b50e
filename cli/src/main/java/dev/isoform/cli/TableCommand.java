package dev.isoform.cli;

import dev.isoform.tables.Table;
import dev.isoform.tables.TableFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoform table}. */
@Command(
    name = "table",
    description = "Writes data from a file as a table: CSV (the default), Parquet and others.",
    footer = {
      "  isoform table copper.xdi -o copper.parquet",
      "  isoform table top.bin 'cells[*]' name -s netlist.capnp",
      "  isoform table drive.log '[*].gps' time=/time speed -s log.capnp"
    })
final class TableCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "IN", description = "The input file.")
  private String in = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ROWS",
      description =
          "A path that chooses the rows, like 'cells[*]'. Not needed for a log, a spectrum or"
              + " a GDS file.")
  private String rows = "";

  @Parameters(
      index = "2..*",
      paramLabel = "COLUMN",
      description =
          "A path inside a row, like pos.x, or NAME=PATH to name the column. By default, all"
              + " fields except lists.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the table to this file. Its name chooses the format.")
  private String out = "-";

  @Option(
      names = "--to",
      paramLabel = "F",
      order = 11,
      description = "The table's format: ${COMPLETION-CANDIDATES}.")
  private @Nullable TableFormat to;

  @Mixin private InputOptions inputs = new InputOptions();

  TableCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    // Parquet logs through SLF4J, which would say on standard error that it has no logger.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    if (inputs.prepare()) {
      inputs.read(
          console,
          in,
          (isoform, input) -> {
            TableFormat format = to != null ? to : TableFormat.forName(out);
            Table table = Table.of(isoform, rows, columns.toArray(String[]::new));
            if (Console.standardOutput(out)) {
              table.write(input, console.output(out), format);
            } else {
              OverwriteGuard.spareSchema(out);
              OverwriteGuard.spare("the input", in, out);
              table.write(input, Path.of(out), format);
            }
          });
    }
    boolean meantAsOutput =
        (columns.isEmpty() ? rows : columns.get(columns.size() - 1))
            .matches("(?i).*\\.(csv|tsv|jsonl|parquet|vot)");
    inputs.report.addNote(
        0,
        "; to write a file, put -o before its name",
        error ->
            meantAsOutput && error.code().matches("bad-path|path-step|unknown-spectrum-column"));
    return inputs.report.finish(console, Console.standardOutput(out));
  }
}
