package dev.isoform.runtime;

import dev.isoform.core.plan.Kind;
import dev.isoform.ops.query.ColumnPlan;
import java.util.List;

/** A column of a {@link Query}, or a field or the entries of one. */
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

  /** The name that it was given, or else its path. */
  public String name() {
    return plan.name;
  }

  /** What its cells hold. If an any-depth step finds fields of several types, they are text. */
  public ColumnType type() {
    return ColumnType.valueOf(plan.kind.name());
  }

  /**
   * For the numbers of an {@code Iso.Quantity} that allows one unit, that unit. Otherwise empty.
   */
  public String unit() {
    return plan.unit();
  }

  /** Its field's doc comment; empty where there is none. */
  public String description() {
    return plan.description();
  }

  /** The fields of a struct, in the schema's order. Any other column has none. */
  public List<Column> fields() {
    return plan.fields().stream().map(Column::of).toList();
  }

  /**
   * The entries of a list.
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
   * For a struct, how many of the structs around it have the same type. The {@link #fields} of a
   * recursive type never end, so a walk over them should stop when this grows.
   */
  public int recursionDepth() {
    return plan.recursionDepth();
  }

  /** The name and the type. */
  @Override
  public String toString() {
    return name() + ": " + type();
  }
}
