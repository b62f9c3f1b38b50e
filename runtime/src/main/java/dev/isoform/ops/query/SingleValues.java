package dev.isoform.ops.query;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The fields of a struct that hold one value, those of the structs in it too. Each is given as the
 * fields that lead to it, in the order of the schema's source.
 *
 * @param leftOut the lists, and the structs that lie in one of their own type
 */
public record SingleValues(List<List<FieldPlan>> values, List<List<FieldPlan>> leftOut) {
  /** A small schema can nest its way to millions. */
  private static final int MOST = 20_000;

  public static SingleValues of(TypePlan struct) {
    SingleValues found = new SingleValues(new ArrayList<>(), new ArrayList<>());
    found.add(new TypeScope(struct), List.of());
    return found;
  }

  /** The name of a value's column, like {@code pos.x}. */
  public static String name(List<FieldPlan> fields) {
    return fields.stream().map(field -> field.name).collect(Collectors.joining("."));
  }

  /** Whether a field has data of its own: not the string table, nor a Void outside a union. */
  static boolean shown(FieldPlan field) {
    return !field.table && (field.type.kind != Kind.VOID || field.discriminant >= 0);
  }

  private void add(TypeScope struct, List<FieldPlan> way) {
    for (FieldPlan field : struct.plan().written) {
      TypeScope member = struct.member(field);
      List<FieldPlan> fields = Stream.concat(way.stream(), Stream.of(field)).toList();
      if (!shown(field)) {
        continue;
      } else if (values.size() + leftOut.size() > MOST) {
        throw Problem.TOO_MANY_COLUMNS.fault(struct.root().type, MOST);
      } else if (member.isList() || member.recursionDepth() > 0) {
        leftOut.add(fields);
      } else if (field.type.hasFields()) {
        add(member, fields);
      } else {
        values.add(fields);
      }
    }
  }
}
