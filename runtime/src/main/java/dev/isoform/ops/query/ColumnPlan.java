package dev.isoform.ops.query;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of a query, or a part of one: its name, its type, and the way to its value in a row. */
public final class ColumnPlan {
  public final String name;

  /** That of its cells. It is never Void, an enum, a group or AnyPointer. */
  public final Kind kind;

  /** The facade's own object for it. */
  public @Nullable Object handle;

  final Step.ToOne[] steps;
  private final List<TypeScope> types;
  private @Nullable List<ColumnPlan> fields;
  private @Nullable ColumnPlan element;

  ColumnPlan(String name, CompiledPath path) {
    this.name = name;
    steps = path.singleSteps();
    types = path.types();
    Kind first = kindOf(types.get(0).type);
    kind = types.stream().allMatch(scope -> kindOf(scope.type) == first) ? first : Kind.TEXT;
  }

  /** The kind of cell that a value of a type makes. */
  static Kind kindOf(TypePlan type) {
    return switch (type.indexed() ? Kind.TEXT : type.kind) {
      case VOID -> Kind.BOOL;
      case TEXT, ENUM -> Kind.TEXT;
      case GROUP -> Kind.STRUCT;
      case ANY -> Kind.DATA;
      default -> type.kind;
    };
  }

  public String unit() {
    String first = types.get(0).unit();
    return types.stream().allMatch(scope -> scope.unit().equals(first)) ? first : "";
  }

  public String description() {
    return types.get(0).description();
  }

  public int recursionDepth() {
    return types.stream().mapToInt(TypeScope::recursionDepth).max().orElseThrow();
  }

  /** The fields of a struct. They are planned on first use, since a type may hold itself. */
  public List<ColumnPlan> fields() {
    if (fields == null) {
      CompiledPath here = new CompiledPath(types, true);
      fields =
          types.stream()
              .filter(scope -> kind == Kind.STRUCT)
              .flatMap(scope -> Stream.of(scope.plan().written))
              .filter(SingleValues::shown)
              .map(field -> field.name)
              .distinct()
              .map(field -> new ColumnPlan(field, here.then(List.of(field))))
              .toList();
    }
    return fields;
  }

  /** The entries of a list. */
  public ColumnPlan element() {
    if (element == null) {
      element =
          new ColumnPlan(name, new CompiledPath(CompiledPath.any(types, TypeScope::element), true));
    }
    return element;
  }

  /** Its value in a row; null for an empty cell. */
  @Nullable Cursor valueIn(Cursor row) {
    Cursor value = Step.follow(steps, row);
    return value == null || Cells.isUnsetIndex(value) ? null : Cells.filled(value);
  }
}
