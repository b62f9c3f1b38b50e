package dev.isoform.capnp.wire;

import dev.isoform.core.codec.RootResolver;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.problem.Fault;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Turns the pointer positions that lead to a fault into a path of names. */
final class PointerPath {
  private final Deque<Integer> positions;
  private DataPath path = DataPath.ROOT;

  private PointerPath(Deque<Integer> positions) {
    this.positions = positions;
  }

  /**
   * Adds as much of the path as the schema explains. All that lies on the way has been verified.
   */
  static Fault name(
      Fault fault, StoredMessage message, RootResolver root, Deque<Integer> positions) {
    PointerPath way = new PointerPath(positions);
    try {
      Cursor at = positions.isEmpty() ? null : message.root(root.plan(true));
      while (at != null) {
        at = at.isList() ? way.element(at, positions.remove()) : way.field(at, positions.remove());
      }
    } catch (Fault mismatch) {
      // The first fault is the one to report; its path stops where there is no schema that fits.
    }
    return fault.at(way.path);
  }

  private @Nullable Cursor element(Cursor list, int index) {
    path = path.at(index);
    return inside(list, index);
  }

  private @Nullable Cursor field(Cursor struct, int position) {
    FieldPlan field = holder(struct, position);
    if (field == null) {
      return null;
    }
    path = path.field(field.name);
    return field.type.kind == Kind.GROUP
        ? field(struct.child(field.index), position)
        : inside(struct, field.index);
  }

  /** The field that has a pointer, or the group that it is in. */
  private static @Nullable FieldPlan holder(Cursor struct, int position) {
    for (FieldPlan field : struct.plan().fields) {
      if (struct.has(field.index)
          && (field.type.kind == Kind.GROUP
              ? holder(struct.child(field.index), position) != null
              : field.type.kind.pointer()
                  && struct.plan().layout().offsets[field.index] == position)) {
        return field;
      }
    }
    return null;
  }

  private @Nullable Cursor inside(Cursor parent, int slot) {
    return !positions.isEmpty() && parent.holds(slot) ? parent.child(slot) : null;
  }
}
