package dev.isoform.tables;

import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.bridge.Internals;
import dev.isoform.tables.patch.ListFromTable;
import java.io.IOException;

/**
 * Replaces a list in a file with the rows of a CSV or TSV table, as a spreadsheet saves it.
 *
 * <pre>{@code
 * TablePatch.csv(isoform).patch(Input.of(in), "cells", Input.of(table), Output.of(out));
 * }</pre>
 *
 * <p>It keeps all that {@link Isoform#patch} keeps. A row that has the key of an old entry keeps
 * that entry's other fields. A table that is ambiguous, or would lose data, throws an {@link
 * dev.isoform.schema.IsoformException}. It is immutable and safe to share.
 */
public final class TablePatch {
  private final Isoform isoform;
  private final char separator;

  private TablePatch(Isoform isoform, char separator) {
    this.isoform = isoform;
    this.separator = separator;
  }

  /**
   * Returns a patcher for CSV. Cells are separated by commas, unless the table's header shows
   * another separator.
   */
  public static TablePatch csv(Isoform isoform) {
    return new TablePatch(isoform, ',');
  }

  /**
   * Returns a patcher for TSV. Cells are separated by tabs, unless the table's header shows another
   * separator.
   */
  public static TablePatch tsv(Isoform isoform) {
    return new TablePatch(isoform, '\t');
  }

  /** Converts an input, and replaces the list at the path {@code list} with the table's rows. */
  public void patch(Input in, String list, Input table, Output out) throws IOException {
    Internals.patch(isoform, in, list, table, new ListFromTable(separator), out);
  }
}
