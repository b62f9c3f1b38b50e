package dev.isoform.core.plan;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.layout.Layouts;
import dev.isoform.schema.layout.StructLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Where each member of one struct lies in its struct. */
public final class WireLayout {
  public final StructPlan plan;
  public final int dataWords;
  public final int pointerCount;

  /** By member: a scalar's first bit, or a pointer's position. */
  public final int[] offsets;

  /** By member: the bits of a scalar. */
  public final long[] masks;

  /** By member: a scalar is stored XORed with its default. */
  public final long[] defaults;

  /** The first bit of the discriminant; -1 without a union. */
  public final int discriminant;

  /** The groups outside the union. */
  public final FieldPlan[] groups;

  /** The data bits, and after them one bit for each pointer, that its own fixed fields explain. */
  public final long[] explained;

  /**
   * Whether none of its groups has a union, so that its own discriminant says what is explained.
   */
  public final boolean oneChoice;

  /** If so: all that is explained, by discriminant, as far as it has been asked for. */
  public final AtomicReferenceArray<long[]> explainedWith;

  public WireLayout(StructPlan plan, Layouts layouts) {
    this.plan = plan;
    StructLayout layout = plan.declaration == null ? null : layouts.of(plan.declaration);
    if (layout == null) {
      Kind boxed = plan.fields[0].type.kind;
      dataWords = boxed.bits > 0 ? 1 : 0;
      pointerCount = boxed.pointer() ? 1 : 0;
      discriminant = -1;
    } else {
      dataWords = layout.dataWords();
      pointerCount = layout.pointerCount();
      discriminant = plan.union.length == 0 ? -1 : 16 * layout.discriminantOffset();
    }
    offsets = new int[plan.fields.length];
    masks = new long[offsets.length];
    defaults = new long[offsets.length];
    explained = new long[dataWords + (pointerCount + 63) / 64];
    List<FieldPlan> fixedGroups = new ArrayList<>();
    for (FieldPlan field : plan.fields) {
      Kind kind = field.type.kind;
      if (layout != null && kind != Kind.GROUP) {
        offsets[field.index] =
            layout.offset(requireNonNull(field.declaration)) * Math.max(1, kind.bits);
      }
      masks[field.index] = kind.mask();
      defaults[field.index] = field.defaultBits;
      if (field.discriminant < 0 && kind == Kind.GROUP) {
        fixedGroups.add(field);
      } else if (field.discriminant < 0) {
        mark(field, explained);
      }
    }
    oneChoice = !nestsUnion(plan);
    explainedWith = new AtomicReferenceArray<>(Math.max(1, plan.union.length));
    groups = fixedGroups.toArray(new FieldPlan[0]);
    if (discriminant >= 0) {
      explained[discriminant >>> 6] |= 0xffffL << discriminant;
    }
  }

  private static boolean nestsUnion(StructPlan plan) {
    for (FieldPlan field : plan.containers) {
      if (field.type.kind == Kind.GROUP
          && (field.type.struct().union.length > 0 || nestsUnion(field.type.struct()))) {
        return true;
      }
    }
    return false;
  }

  /** Adds a member that is not a group to a set like {@link #explained}. */
  public void mark(FieldPlan field, long[] set) {
    int offset = offsets[field.index];
    if (field.type.kind.pointer()) {
      set[dataWords + (offset >>> 6)] |= 1L << offset;
    } else if (field.type.kind.bits > 0) {
      set[offset >>> 6] |= masks[field.index] << offset;
    }
  }
}
