package dev.isoform.runtime;

import dev.isoform.core.plan.Kind;
import dev.isoform.ops.query.ColumnPlan;
import java.util.List;

/**
 * Describes a column of a {@link Query}. It also describes a field of a struct column, or the
 * entries of a list column.
 */
public final class Column {
  private final ColumnPlan plan;

  private Column(ColumnPlan plan) {
    this.plan = plan;
  }

  static Column of(ColumnPlan plan) {
    Column column = plan.handle instanceof Column known ? known : new Column(plan);
    plan.handle = column;
    return column;
  }

  /** Returns the name that the column was given, or else its path. */
  public String name() {
    return plan.name;
  }

  /**
   * Returns the type of the cells. It is text if a path like {@code ..name} finds fields of several
   * types.
   */
  public ColumnType type() {
    return ColumnType.valueOf(plan.kind.name());
  }

  /**
   * Returns the unit, if the column holds the numbers of an {@code Iso.Quantity} that allows only
   * one unit. Otherwise the result is empty.
   */
  public String unit() {
    return plan.unit();
  }

  /** Returns the doc comment of the column's field, or the empty string. */
  public String description() {
    return plan.description();
  }

  /**
   * Returns the fields of a struct column, in the schema's order. For other columns the list is
   * empty.
   */
  public List<Column> fields() {
    return plan.fields().stream().map(Column::of).toList();
  }

  /**
   * Returns a column that describes the entries of a list column.
   *
   * @throws IllegalStateException if it is not a list
   */
  public Column element() {
    if (plan.kind != Kind.LIST) {
      throw new IllegalStateException(this + " is not a list");
    }
    return of(plan.element());
  }

  /**
   * Returns how many enclosing structs have the same type as this struct column. The {@link
   * #fields} of a recursive type never end, so stop following them when this number grows.
   */
  public int recursionDepth() {
    return plan.recursionDepth();
  }

  /** Returns the name and the type. */
  @Override
  public String toString() {
    return name() + ": " + type();
  }
}
