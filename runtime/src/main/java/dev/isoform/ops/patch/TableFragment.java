package dev.isoform.ops.patch;

import dev.isoform.core.io.Source;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.problem.Fault;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads a table's rows as the new entries of a list. */
public interface TableFragment {

  /**
   * Returns a new list, as a node's slot holds it. A struct in it that lies over an old entry is
   * that entry's successor, and no other struct is.
   *
   * @param list the list that is replaced
   */
  Object read(Source table, Cursor list, Consumer<Fault> warnings) throws IOException;
}
