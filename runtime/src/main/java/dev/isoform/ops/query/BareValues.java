package dev.isoform.ops.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.plan.Kind;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the values at a path with nothing around them, one a line. */
public final class BareValues {
  private BareValues() {}

  public static RowReader.Planner planner(String path) {
    return schemaPlan -> QueryPlan.values(schemaPlan, path);
  }

  /** Writes the rows of a query that {@link #planner} planned. A null pointer is an empty line. */
  public static void write(RowReader rows, OutputStream out) throws IOException {
    boolean several = rows.plan().rows.hasWildcard();
    OutputStream lines = new BufferedOutputStream(out, 1 << 16);
    try {
      for (QueryRow row = rows.next(); row != null; row = rows.next()) {
        if (!row.isNull(0)) {
          lines.write(spelling(row, several));
        }
        lines.write('\n');
      }
    } finally {
      lines.flush();
    }
  }

  /** Among several values, a text with a line break is quoted, so that it takes one line. */
  private static byte[] spelling(QueryRow row, boolean several) {
    byte[] bytes =
        row.column(0).kind == Kind.TEXT ? row.getBytes(0) : row.getText(0).getBytes(UTF_8);
    for (int i = 0; several && i < bytes.length; i++) {
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        return row.getJson(0).getBytes(UTF_8);
      }
    }
    return bytes;
  }
}
