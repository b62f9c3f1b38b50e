package dev.isoform.tables.patch;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.query.SingleValues;
import dev.isoform.tables.csv.CsvRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table's columns, arranged as the fields that they name: {@code pos.x} lies under {@code pos}.
 */
final class ColumnTree {
  final TypePlan type;

  /** The fields from an entry to here. */
  final List<FieldPlan> path;

  final Map<FieldPlan, ColumnTree> children = new LinkedHashMap<>();

  /** The columns at or under this. */
  final List<ColumnTree> columns = new ArrayList<>();

  /** The position in a row; -1 for a struct or group. */
  int position = -1;

  private ColumnTree(TypePlan type, List<FieldPlan> path) {
    this.type = type;
    this.path = path;
  }

  /** The columns that a header names for the entries of a list. */
  static ColumnTree of(Cursor list, CsvRow header) {
    ColumnTree root = new ColumnTree(list.element(), List.of());
    for (int i = 0; i < header.cells().size(); i++) {
      String name = header.text(i);
      try {
        if (!name.isEmpty()) {
          root.add(resolve(list, name), name, i);
        }
      } catch (Fault fault) {
        throw header.locate(i, fault);
      }
    }
    return root;
  }

  /** The type of the column with a name; null where a list can have no such column. */
  static @Nullable TypePlan typeOf(Cursor list, String name) {
    List<FieldPlan> path = follow(list, name, new ArrayList<>());
    return path == null ? null : path.isEmpty() ? list.element() : path.get(path.size() - 1).type;
  }

  private static List<FieldPlan> resolve(Cursor list, String name) {
    List<String> near = new ArrayList<>();
    List<FieldPlan> path = follow(list, name, near);
    if (path == null) {
      throw Problem.UNKNOWN_COLUMN.unknown(name, list.type, near);
    }
    return path;
  }

  /** The fields that a name leads through, or else null and the names that might be meant. */
  private static @Nullable List<FieldPlan> follow(Cursor list, String name, List<String> near) {
    if (!list.type.element().hasFields()) {
      Cursor named = list;
      while (named.field() == null) {
        named = requireNonNull(named.parent);
      }
      near.add(requireNonNull(named.field()).name);
      boolean known = name.equalsIgnoreCase(near.get(0)) || name.equalsIgnoreCase("value");
      if (!known) {
        return null;
      }
      return list.storage() == null ? List.of() : List.of(list.element().struct().fields[0]);
    }
    List<FieldPlan> path = new ArrayList<>();
    TypePlan type = list.element();
    for (String step : name.split("\\.", -1)) {
      FieldPlan field = type.hasFields() ? field(type.struct(), step) : null;
      if (field == null) {
        offer(type, path, near);
        return null;
      }
      path.add(field);
      type = field.type;
    }
    if (type.hasFields()) {
      offer(type, path, near);
    }
    return type.hasFields() ? null : path;
  }

  private static void offer(TypePlan type, List<FieldPlan> path, List<String> near) {
    String prefix = path.isEmpty() ? "" : SingleValues.name(path) + ".";
    if (type.hasFields()) {
      type.struct().names().forEach(name -> near.add(prefix + name));
    }
  }

  /** The field with a name or, failing that, the only one that has it in another letter case. */
  private static @Nullable FieldPlan field(StructPlan plan, String name) {
    FieldPlan exact = plan.field(name);
    if (exact != null) {
      return exact;
    }
    List<FieldPlan> alike =
        Arrays.stream(plan.fields).filter(field -> field.name.equalsIgnoreCase(name)).toList();
    return alike.size() == 1 ? alike.get(0) : null;
  }

  private void add(List<FieldPlan> fields, String name, int at) {
    List<ColumnTree> levels = new ArrayList<>(List.of(this));
    ColumnTree level = this;
    for (FieldPlan field : fields) {
      level =
          level.children.computeIfAbsent(
              field, key -> new ColumnTree(key.type, fields.subList(0, levels.size())));
      levels.add(level);
    }
    if (level.isColumn()) {
      throw Problem.REPEATED_KEY.fault("the column " + Problem.quote(name));
    }
    level.position = at;
    for (ColumnTree outer : levels) {
      outer.columns.add(level);
    }
  }

  String name() {
    return SingleValues.name(path);
  }

  boolean isColumn() {
    return position >= 0;
  }

  /** The field that it is; null for an entry itself. */
  @Nullable FieldPlan field() {
    return path.isEmpty() ? null : path.get(path.size() - 1);
  }

  /** Whether it is a member of a union. */
  boolean isMember() {
    FieldPlan field = field();
    return field != null && field.discriminant >= 0;
  }

  long defaultBits() {
    FieldPlan field = field();
    return field == null ? 0 : field.defaultBits;
  }

  /** Its place in a list, for an entry that may be past the list's end. */
  Cursor place(Cursor list, int index) {
    Cursor place = list.at(index);
    for (FieldPlan field : path) {
      place = place.at(field.index);
    }
    return place;
  }
}
