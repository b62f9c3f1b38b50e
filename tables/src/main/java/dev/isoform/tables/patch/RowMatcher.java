package dev.isoform.tables.patch;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Says which old entry of a list of structs each row is, and refuses a table that would lose what
 * it has no column for.
 */
final class RowMatcher {
  private final Cursor list;
  private final ColumnTree tree;
  private final List<TableRow> old;
  private final List<TableRow> rows;
  private final @Nullable ColumnTree key;

  /** For each row its old entry, and for each old entry its row; -1 for none. */
  private final int[] entryOf;

  private final int[] rowOf;

  /** The old entries that their key has matched, or has shown to be removed. */
  private final BitSet settled = new BitSet();

  /** The old entries and the rows that have something in common. */
  private record Group(List<Integer> entries, List<Integer> rows) {
    boolean isPair() {
      return entries.size() == 1 && rows.size() == 1;
    }
  }

  RowMatcher(Cursor list, ColumnTree tree, List<TableRow> old, List<TableRow> rows) {
    this.list = list;
    this.tree = tree;
    this.old = old;
    this.rows = rows;
    key = tree.children.get(tree.type.struct().key);
    entryOf = new int[rows.size()];
    rowOf = new int[old.size()];
    Arrays.fill(entryOf, -1);
    Arrays.fill(rowOf, -1);
  }

  /** For each row: the position of its old entry, or -1 for a new one. */
  int[] match(Consumer<Fault> warnings) {
    if (key != null) {
      matchByKey(key);
    }
    unmatched(tree).forEach(this::matchEqual);
    if (key != null && old.size() == rows.size()) {
      // Of the entries that share a name, just one has changed, and it has not moved.
      for (Group group : unmatched(key)) {
        if (group.isPair()
            && group.entries.equals(group.rows)
            && !rows.get(group.rows.get(0)).blank(key)) {
          pair(group.entries.get(0), group.rows.get(0));
        }
      }
    }
    checkOtherFields(warnings);
    return entryOf;
  }

  /** Whether its key tells which entry a row is. */
  boolean keyed(int row) {
    return entryOf[row] >= 0 && settled.get(entryOf[row]);
  }

  private void matchByKey(ColumnTree column) {
    Set<String> removed = new HashSet<>();
    for (Group group : unmatched(column)) {
      if (group.isPair()) {
        pair(group.entries.get(0), group.rows.get(0));
      }
      if (group.isPair() || group.rows.isEmpty()) {
        group.entries.forEach(settled::set);
      }
      if (group.rows.isEmpty()
          && old.get(group.entries.get(0)).get(column) instanceof String name) {
        removed.add(name);
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      if (entryOf[i] < 0
          && rows.get(i).get(column) instanceof String name
          && !name.equals(name.strip())
          && removed.contains(name.strip())) {
        throw rows.get(i)
            .locate(
                column,
                column
                    .place(list, i)
                    .locate(
                        Problem.PADDED_KEY.fault(
                            Problem.quote(name), Problem.quote(name.strip()))));
      }
    }
  }

  /** Pairs equal entries and rows, unless there is no telling which of the entries is gone. */
  private void matchEqual(Group group) {
    if (group.entries.size() != group.rows.size() && old.size() == rows.size()) {
      Set<Integer> places = new HashSet<>(group.rows);
      group.entries.stream().filter(places::contains).forEach(index -> pair(index, index));
    } else if (group.entries.size() <= group.rows.size()) {
      for (int i = 0; i < group.entries.size(); i++) {
        pair(group.entries.get(i), group.rows.get(i));
      }
    }
  }

  private void pair(int entry, int row) {
    rowOf[entry] = row;
    entryOf[row] = entry;
  }

  /** The entries and rows that have no match yet, grouped by what some columns hold. */
  private Collection<Group> unmatched(ColumnTree by) {
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    Function<List<Object>, Group> empty =
        content -> new Group(new ArrayList<>(1), new ArrayList<>(1));
    for (int i = 0; i < old.size(); i++) {
      if (rowOf[i] < 0) {
        groups.computeIfAbsent(old.get(i).content(by), empty).entries.add(i);
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      if (entryOf[i] < 0) {
        groups.computeIfAbsent(rows.get(i).content(by), empty).rows.add(i);
      }
    }
    return groups.values();
  }

  private void checkOtherFields(Consumer<Fault> warnings) {
    int added =
        IntStream.range(0, rows.size()).filter(row -> entryOf[row] < 0).findFirst().orElse(-1);
    Set<String> lost = new LinkedHashSet<>();
    Set<String> removed = new LinkedHashSet<>();
    int first = -1;
    for (int i = 0; i < old.size(); i++) {
      // An entry with no row may have been edited into one of the new rows.
      boolean replaced = rowOf[i] < 0 && added >= 0;
      if (!settled.get(i)) {
        lost.addAll(OtherFields.of(tree, list.child(i), replaced ? old.get(i) : null));
        first = first < 0 && !lost.isEmpty() ? i : first;
      } else if (replaced) {
        removed.addAll(OtherFields.of(tree, list.child(i), null));
      }
    }
    if (first >= 0) {
      throw unmatchedData(first, String.join(", ", lost));
    } else if (!removed.isEmpty()) {
      Fault fault = Problem.NEW_KEY.fault(String.join(", ", removed)).asWarning();
      warnings.accept(rows.get(added).locate(requireNonNull(key), list.locate(added, fault)));
    }
  }

  private Fault unmatchedData(int entry, String fields) {
    FieldPlan field = tree.type.struct().key;
    if (key == null) {
      return list.locate(
          Problem.MISSING_COLUMNS.fault(
              fields,
              field == null ? "the entries have no key" : "it lacks the key column " + field.name));
    }
    List<Object> shared = old.get(entry).content(key);
    List<TableRow> twins =
        rows.stream().filter(row -> row.content(key).equals(shared)).limit(2).toList();
    String why = "the key in this row is not distinct";
    return twins
        .get(twins.size() - 1)
        .locate(key, list.locate(Problem.MISSING_COLUMNS.fault(fields, why)));
  }
}
