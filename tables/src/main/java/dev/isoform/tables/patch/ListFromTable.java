package dev.isoform.tables.patch;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.edit.ListNode;
import dev.isoform.core.edit.Node;
import dev.isoform.core.io.Source;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.patch.TableFragment;
import dev.isoform.tables.csv.CsvSheet;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a CSV or TSV table as the new value of a list.
 *
 * @param separator the one to expect between cells
 */
public record ListFromTable(char separator) implements TableFragment {
  @Override
  public Object read(Source source, Cursor place, Consumer<Fault> warnings) throws IOException {
    if (!place.isList()) {
      throw place.locate(
          Problem.WRONG_TYPE.fault("a table, which replaces only a list", place.type));
    }
    Cursor list =
        place.exists()
            ? place
            : Objects.requireNonNullElse(OldEntries.defaultOf(place.parent, place.field()), place);
    CsvSheet table = table(source, list);
    ColumnTree tree = ColumnTree.of(list, table.header());
    List<TableRow> old = OldEntries.of(list, tree, table.header().cells().size());
    List<TableRow> rows = new CellReader(table, list, tree, old).rows();
    if (!place.exists() && contents(rows, tree).equals(contents(old, tree))) {
      return Node.NULL;
    }
    checkParallelSize(list, rows.size());

    ListNode fresh = (ListNode) Node.of(list.type);
    fresh.storage = list.storage();
    if (tree.isColumn()) {
      for (int i = 0; i < rows.size(); i++) {
        TableRow before = i < old.size() ? old.get(i) : null;
        fresh.insert(i, new EntryBuilder(list, i, rows.get(i), before).element(tree));
      }
      return fresh;
    }
    RowMatcher matcher = new RowMatcher(list, tree, old, rows);
    int[] entries = matcher.match(warnings);
    Reference owners = owners(list);
    for (int i = 0; i < rows.size(); i++) {
      int was = entries[i];
      if (owners != null && was != i && matcher.keyed(i)) {
        throw rows.get(i)
            .locate(
                tree,
                list.locate(
                    i, Problem.MISPLACED_ENTRY.fault(i, "the former entry " + was, owners.path())));
      }
      EntryBuilder entry = new EntryBuilder(list, i, rows.get(i), was < 0 ? null : old.get(was));
      fresh.insert(i, entry.struct(tree, was < 0 ? null : list.child(was)));
    }
    return fresh;
  }

  private CsvSheet table(Source source, Cursor list) throws IOException {
    try (InputStream in = source.open()) {
      return CsvSheet.read(
          in.readAllBytes(),
          separator,
          name -> ColumnTree.typeOf(list, name) != null,
          name -> {
            TypePlan type = ColumnTree.typeOf(list, name);
            return type != null && (type.kind == Kind.FLOAT32 || type.kind == Kind.FLOAT64);
          });
    }
  }

  private static List<List<Object>> contents(List<TableRow> rows, ColumnTree tree) {
    return rows.stream().map(row -> row.content(tree)).toList();
  }

  /** For a parallel list: the list whose entries its own belong to. */
  private static @Nullable Reference owners(Cursor list) {
    FieldPlan field = list.field();
    return field == null ? null : field.parallel;
  }

  /** Rows do not say what they belong to, so a parallel list must keep a row for each owner. */
  private static void checkParallelSize(Cursor list, int size) {
    Reference owners = owners(list);
    Cursor other = owners == null ? null : list.referencedList(owners);
    if (other != null && size != list.size() && size != other.size()) {
      throw list.locate(
          Problem.UNEQUAL_LENGTHS.fault(size, other.size(), requireNonNull(owners).path()));
    }
  }
}
