package dev.isoform.ops.migrate;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one new struct or group is filled. Types may be recursive, so it is made and then filled. */
final class StructConversion implements ValueConversion {
  final StructPlan plan;

  /** By {@link FieldPlan#index}. */
  final List<Fill> fills = new ArrayList<>();

  StructConversion(StructPlan plan) {
    this.plan = plan;
  }

  /** How one new field is filled. */
  static final class Fill {
    final FieldPlan field;
    @Nullable FieldSource origin;
    @Nullable ValueConversion conversion;

    /** The old values that move to somewhere inside the field. */
    final List<FieldSource> feeds = new ArrayList<>();

    /** The step's default, as text. */
    @Nullable String fallback;

    /** Whether the step has a default for the field, or for one inside it. */
    boolean defaulted;

    /** Whether a null pointer would read differently, so that the old default is written out. */
    boolean spellsDefault;

    Fill(FieldPlan field) {
      this.field = field;
    }

    List<FieldSource> origins() {
      return Stream.concat(Stream.ofNullable(origin), feeds.stream()).toList();
    }
  }
}
