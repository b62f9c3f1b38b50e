package dev.isoform.json.write;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.json.mapping.Mapping;
import java.util.ArrayList;
import java.util.List;

/** How the object for one struct or group is written. */
final class Layout {
  private static final int SMALL_RECORD = 12;

  final Mapping mapping;

  /** The start, the members and the end. */
  final Step[] steps;

  final Emitter.Key label;

  /** Whether it is always an object, unlike a quantity or a {@code Json.Value}. */
  final boolean ordinary;

  /** Whether it has few enough fields for one line, and the members that may yet rule that out. */
  final boolean fewFields;

  final FieldPlan[] bulky;

  Layout(Mapping mapping, Layouts layouts) {
    this.mapping = mapping;
    steps = new Step[mapping.entries.length + 2];
    steps[0] = new Step.Start(this);
    for (int i = 0; i < mapping.entries.length; i++) {
      steps[i + 1] = Member.of(mapping, mapping.entries[i], layouts);
    }
    steps[steps.length - 1] = new Step.End(this);
    label = layouts.spelling.spell(mapping.id);
    ordinary = !mapping.any && !mapping.plan.quantity;
    fewFields = hasFewFields(mapping.plan);
    List<FieldPlan> found = new ArrayList<>();
    for (FieldPlan field : mapping.plan.containers) {
      StructPlan group = field.type.kind == Kind.GROUP ? field.type.struct() : null;
      if (group == null || group.containers.length > 0 || !hasFewFields(group)) {
        found.add(field);
      }
    }
    bulky = found.toArray(new FieldPlan[0]);
  }

  static boolean hasFewFields(StructPlan plan) {
    return plan.fields.length - plan.union.length <= SMALL_RECORD;
  }
}
