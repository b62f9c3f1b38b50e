package dev.isoform.ops.patch;

import dev.isoform.core.io.Source;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.problem.Fault;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads a table's rows as the new entries of a list. */
public interface RowReader {
  /** Reads a cell that holds a value in JSON. */
  interface JsonCells {
    /** The value for a place like this one, as a node's slot holds it. */
    Object read(String json, Cursor place) throws IOException;
  }

  /**
   * Returns a new list, as a node's slot holds it. A struct in it that lies over an old entry is
   * that entry's successor, and no other struct is.
   *
   * @param list the list that is replaced
   */
  Object read(Source table, Cursor list, JsonCells json, Consumer<Fault> warnings)
      throws IOException;
}
