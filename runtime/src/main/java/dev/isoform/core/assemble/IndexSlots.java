package dev.isoform.core.assemble;

import dev.isoform.core.path.DataPath;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.PlanKey;
import dev.isoform.core.plan.StructCache;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.plan.WireLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where the indices in a value of one type lie, and the pointers that may lead to more. */
final class IndexSlots {
  static final PlanKey<StructCache<IndexSlots>> STRUCTS = new PlanKey<>(plan -> new Cache());

  /**
   * One field, of the struct or of a group in it.
   *
   * @param offset the first bit of an index, or the position of a pointer
   * @param choices the discriminants that must hold for it to exist: each one's bit above its value
   * @param path from the struct to the field
   */
  @SuppressWarnings("ArrayRecordComponent") // Slots are never compared.
  record Slot(
      TypePlan type, int offset, long mask, long defaultBits, long[] choices, DataPath path) {}

  /** By ordinal, with the members of a group in its place. */
  final Slot[] slots;

  private IndexSlots(StructPlan plan) {
    List<Slot> found = new ArrayList<>();
    collect(plan, new long[0], DataPath.ROOT, found);
    slots = found.toArray(new Slot[0]);
  }

  private static void collect(StructPlan plan, long[] outer, DataPath around, List<Slot> found) {
    WireLayout layout = plan.layout();
    for (FieldPlan field : plan.walked) {
      long[] choices = outer;
      if (field.discriminant >= 0) {
        choices = Arrays.copyOf(outer, outer.length + 1);
        choices[outer.length] = (long) layout.discriminant << 16 | field.discriminant;
      }
      // A box adds no step.
      DataPath path = plan.declaration == null ? around : around.field(field.name);
      TypePlan type = field.type;
      if (type.kind == Kind.GROUP) {
        collect(type.struct(), choices, path, found);
      } else if (type.indexed() || type.kind == Kind.STRUCT || type.kind == Kind.LIST) {
        int offset = layout.offsets[field.index];
        found.add(new Slot(type, offset, type.kind.mask(), field.defaultBits, choices, path));
      }
    }
  }

  private static final class Cache extends StructCache<IndexSlots> {
    @Override
    protected IndexSlots plan(StructPlan plan) {
      return new IndexSlots(plan);
    }
  }
}
