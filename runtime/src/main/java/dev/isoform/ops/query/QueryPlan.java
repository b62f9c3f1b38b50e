package dev.isoform.ops.query;

import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.RootType;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A query that has been checked against a root type. It serves one thread. */
public final class QueryPlan {
  final SchemaPlan schemaPlan;
  final RowPath rows;
  private final List<ColumnPlan> columns = new ArrayList<>();
  private final List<ColumnPlan> leftOut = new ArrayList<>();

  private QueryPlan(SchemaPlan schemaPlan, String rows, RowPath.Use use) {
    this.schemaPlan = schemaPlan;
    this.rows = new RowPath(schemaPlan, rows, use);
  }

  /**
   * That of a table.
   *
   * @param columns as users type them; none for all that a row has
   * @param nested whether a struct is one column, and not one for each of its single values
   */
  public static QueryPlan table(
      SchemaPlan schemaPlan, String rows, List<String> columns, boolean nested) {
    boolean byPosition = columns.stream().anyMatch(column -> path(column).startsWith("["));
    QueryPlan plan =
        new QueryPlan(schemaPlan, rows, byPosition ? RowPath.Use.LISTS : RowPath.Use.ENTRIES);
    if (columns.isEmpty()) {
      ColumnPlan row = plan.row();
      if (row.kind != Kind.STRUCT) {
        plan.columns.add(row);
      } else if (nested) {
        plan.columns.addAll(row.fields());
      } else {
        plan.addSingleValues("", plan.start());
      }
    }
    columns.forEach(column -> plan.add(column, nested));
    Set<String> names = new HashSet<>();
    for (ColumnPlan column : plan.columns) {
      if (!names.add(column.name)) {
        throw Problem.SAME_COLUMN_NAME.fault(Problem.quote(column.name));
      }
    }
    return plan;
  }

  /** That of {@code get --value}, whose one column is the value at the path. */
  static QueryPlan values(SchemaPlan schemaPlan, String path) {
    QueryPlan plan = new QueryPlan(schemaPlan, path, RowPath.Use.VALUES);
    plan.columns.add(plan.row());
    return plan;
  }

  public RootType type() {
    return schemaPlan.rootType;
  }

  public List<ColumnPlan> columns() {
    return columns;
  }

  /** The lists and recursive structs that got no column when a struct was spread over several. */
  public List<ColumnPlan> leftOut() {
    return leftOut;
  }

  private CompiledPath start() {
    return new CompiledPath(rows.types(), true);
  }

  private ColumnPlan row() {
    FieldPlan field = rows.types().get(0).field;
    return new ColumnPlan(field == null ? "value" : field.name, start());
  }

  /** The name of a column as users type it: that in {@code NAME=PATH}, or else its path. */
  public static String name(String column) {
    String path = path(column);
    return path.equals(column) ? path : column.substring(0, column.length() - path.length() - 1);
  }

  /** What the names of a struct column's single values start with. */
  public static String prefix(String name) {
    return name.equals(".") ? "" : name.equals("/") ? name : name + ".";
  }

  /** The path in {@code NAME=PATH}, or all of a column that has no name. */
  private static String path(String column) {
    int depth = 0;
    for (int at = 0; at < column.length(); at++) {
      char c = column.charAt(at);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == '"' && depth > 0) {
        break;
      } else if (c == '=' && depth == 0 && at > 0) {
        return column.substring(at + 1);
      }
    }
    return column;
  }

  private void add(String column, boolean nested) {
    String text = path(column);
    String name = name(column);
    CompiledPath path = start();
    List<DataPath.Step> steps = FilePath.steps(text, DataPath::parseColumn);
    if (!steps.isEmpty() && steps.get(0) instanceof DataPath.Name first) {
      requireInRow(first.name(), text);
    }
    steps.forEach(path::add);
    ColumnPlan whole = new ColumnPlan(name, path);
    if (nested || whole.kind != Kind.STRUCT) {
      columns.add(whole);
    } else {
      addSingleValues(prefix(name), path);
    }
  }

  /** Points to the root where a column's first field is there, and not in the row. */
  private void requireInRow(String field, String column) {
    try {
      start().add(new DataPath.Name(field));
    } catch (Fault fault) {
      throw schemaPlan.root().struct().field(field) == null
          ? fault
          : fault.advise("for the message's own field, write /" + column);
    }
  }

  private void addSingleValues(String prefix, CompiledPath struct) {
    Set<String> seen = new HashSet<>();
    for (TypePlan type : struct.types().stream().map(scope -> scope.type).distinct().toList()) {
      SingleValues found = SingleValues.of(type);
      found.values().forEach(fields -> addOnce(columns, prefix, struct, fields, seen));
      found.leftOut().forEach(fields -> addOnce(leftOut, prefix, struct, fields, seen));
    }
  }

  private static void addOnce(
      List<ColumnPlan> to,
      String prefix,
      CompiledPath struct,
      List<FieldPlan> fields,
      Set<String> seen) {
    String name = prefix + SingleValues.name(fields);
    if (seen.add(name)) {
      to.add(new ColumnPlan(name, struct.then(fields.stream().map(field -> field.name).toList())));
    }
  }
}
