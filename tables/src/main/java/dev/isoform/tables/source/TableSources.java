package dev.isoform.tables.source;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.domains.xdi.Spectrum;
import dev.isoform.ops.envelope.Formats;
import dev.isoform.ops.query.ColumnPlan;
import dev.isoform.ops.query.QueryPlan;
import dev.isoform.ops.query.RowReader;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.bridge.Internals;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens the table that a user asks for, and chooses the rows where the user names none. */
public final class TableSources {
  private static final String SPECTRUM = "dev.isoform.xdi";
  private static final String PARAMETERS = "dev.isoform.gds";

  private TableSources() {}

  /**
   * Opens a table.
   *
   * @param rows empty where none were named. A spectrum's first column may stand here too.
   */
  public static TableSource open(Isoform isoform, Input in, String rows, List<String> columns)
      throws IOException {
    RowReader reader = Internals.rows(isoform, in, schemaPlan -> plan(schemaPlan, rows, columns));
    try {
      RootType type = reader.plan().type();
      if (isSpectrum(type, rows)) {
        byte[] message = reader.onlyMessage("a table of a spectrum");
        reader.close();
        return new SpectrumTable(
            Spectrum.of(Isoform.withoutSchema().withType("Xdi").read(message)),
            rows.isEmpty() ? columns : Stream.concat(Stream.of(rows), columns.stream()).toList());
      } else if (rows.isEmpty()
          && columns.isEmpty()
          && !is(type, PARAMETERS)
          && !reader.hasSeveralMessages()) {
        requireNoLists(reader.plan());
      }
      if (reader.plan().columns().isEmpty()) {
        throw Problem.NO_SINGLE_VALUES.fault(names(reader.plan().leftOut()));
      }
      return new QueryTable(reader);
    } catch (IOException | RuntimeException e) {
      reader.close();
      if (e instanceof Fault fault) {
        throw fault.report(in.toString());
      }
      throw e;
    }
  }

  private static QueryPlan plan(SchemaPlan schemaPlan, String rows, List<String> columns) {
    if (isSpectrum(schemaPlan.rootType, rows)) {
      return QueryPlan.table(schemaPlan, "", List.of(), false);
    }
    boolean parameters = rows.isEmpty() && is(schemaPlan.rootType, PARAMETERS);
    return QueryPlan.table(schemaPlan, parameters ? "[*].parameters" : rows, columns, false);
  }

  /** Whether the table is of a spectrum's data columns, and not of a path in its schema. */
  private static boolean isSpectrum(RootType type, String rows) {
    return is(type, SPECTRUM)
        && (rows.isEmpty()
            || (rows.matches("[^.\\[]+") && type.named().root().struct().field(rows) == null));
  }

  private static boolean is(RootType type, String format) {
    return Formats.lineage(type).stream().anyMatch(known -> Formats.matches(known, format + "@1"));
  }

  /** One message that has lists is unlikely to be wanted as one row. */
  private static void requireNoLists(QueryPlan plan) {
    List<ColumnPlan> lists =
        plan.leftOut().stream().filter(field -> field.kind == Kind.LIST).toList();
    if (!lists.isEmpty()) {
      throw Problem.NEEDS_ROWS.fault(plan.type().name(), names(lists));
    }
  }

  private static String names(List<ColumnPlan> fields) {
    return fields.isEmpty()
        ? "none"
        : fields.stream().map(field -> field.name).collect(Collectors.joining(", "));
  }
}
