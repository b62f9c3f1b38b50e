package dev.isoform.core.message;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.plan.WireLayout;
import dev.isoform.core.problem.Problem;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;

/** Lays a struct's unknown data under the fields that its text gave. */
final class UnknownFieldMerger {

  private final Words scratch;
  private final WideCodes wide;
  private final long start;
  private final Predicate<FieldPlan> given;
  private final LongUnaryOperator literal;
  private final Words data = new Words();
  private final long[] pointers;
  private final int dataWords;

  /** What does not fit the struct that the schema knows. Pointers are loose. */
  static final class Excess {
    final long[] data;
    final long[] pointers;

    Excess(long[] data, long[] pointers) {
      this.data = data;
      this.pointers = pointers;
    }
  }

  UnknownFieldMerger(
      Words scratch,
      WideCodes wide,
      long start,
      byte[] bytes,
      long[] pointers,
      Predicate<FieldPlan> given,
      LongUnaryOperator literal) {

    this.scratch = scratch;
    this.wide = wide;
    this.start = start;
    this.pointers = pointers;
    this.given = given;
    this.literal = literal;
    dataWords = (bytes.length + 7) / 8;
    if (dataWords > 0xffff) {
      throw Problem.TOO_LARGE.fault("a struct's unknown data");
    }
    data.ensure(dataWords);
    data.putBytes(0, bytes, 0, bytes.length);
  }

  Excess apply(WireLayout layout) {
    data.ensure(layout.dataWords);
    members(layout);
    for (int i = 0; i < layout.dataWords; i++) {
      scratch.set(start + i, scratch.get(start + i) | data.get(i));
    }
    for (int i = 0; i < Math.min(pointers.length, layout.pointerCount); i++) {
      if (pointers[i] != 0) {
        scratch.set(start + layout.dataWords + i, pointers[i]);
      }
    }
    long[] moreData = new long[Math.max(0, dataWords - layout.dataWords)];
    for (int i = 0; i < moreData.length; i++) {
      moreData[i] = data.get(layout.dataWords + i);
    }
    return new Excess(
        moreData,
        Arrays.copyOfRange(
            pointers, Math.min(pointers.length, layout.pointerCount), pointers.length));
  }

  /**
   * The text may have been written with an older schema, so its unknown data can hold fields that
   * this one knows. Those that were not given take their values from it.
   */
  private void members(WireLayout layout) {
    int which = layout.discriminant < 0 ? 0 : discriminant(layout);
    for (FieldPlan field : layout.plan.fields) {
      TypePlan type = field.type;
      int offset = layout.offsets[field.index];
      long mask = layout.masks[field.index];
      if (!field.activeFor(which) || type.kind == Kind.VOID) {
        continue;
      }
      if (type.kind == Kind.GROUP) {
        members(type.struct().layout());
      } else if (type.kind.pointer()) {
        if (given.test(field) && offset < pointers.length) {
          pointers[offset] = 0;
        }
      } else if (given.test(field)) {
        data.setField(offset, mask, 0);
      } else if (type.indexed() && data.field(offset, mask) != 0) {
        wide.put(
            scratch,
            64 * start + offset,
            mask,
            literal.applyAsLong(data.field(offset, mask) ^ field.defaultBits));
        data.setField(offset, mask, 0);
      }
    }
  }

  private int discriminant(WireLayout layout) {
    int built = (int) scratch.field(64 * start + layout.discriminant, 0xffff);
    int under = (int) data.field(layout.discriminant, 0xffff);
    if (built == 0 && !given.test(layout.plan.union[0])) {
      return under;
    }
    data.setField(layout.discriminant, 0xffff, 0);
    return built;
  }
}
