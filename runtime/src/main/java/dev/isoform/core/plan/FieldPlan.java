package dev.isoform.core.plan;

import dev.isoform.schema.Field;
import dev.isoform.schema.Value;
import dev.isoform.schema.mark.Mark;
import org.jspecify.annotations.Nullable;

/** A field of a {@link StructPlan}. */
public final class FieldPlan {
  public final StructPlan owner;

  /** The position in {@link StructPlan#members}, and the member's slot in a view. */
  public final int index;

  /** Numbers the members of a struct and of all its groups together. */
  public final int serial;

  public final String name;
  public final TypePlan type;

  /** Its number in the owner's union; -1 outside it. */
  public final int discriminant;

  /** A scalar's default, as bits. */
  public final long defaultBits;

  public final boolean required;

  /** Whether text shows it even at its default: it is the one value of a record. */
  public final boolean alwaysShown;

  /** Whether it is the root's string table. */
  public final boolean table;

  /** Whether it is a list that references may point into. */
  public final boolean targeted;

  /** Whether it is a list that a path with dots, or a parallel list, may lead to. */
  public final boolean remote;

  /** For a parallel list: the list whose entries its own belong to. */
  public final @Nullable Reference parallel;

  /** Whether it is a scalar or an interned string, outside the union. */
  public final boolean simple;

  /** Null for the field of a {@link TypePlan#boxed} value. */
  public final @Nullable Field declaration;

  FieldPlan(
      StructPlan owner,
      int index,
      int serial,
      @Nullable Field field,
      TypePlan type,
      boolean table) {
    this(owner, index, serial, field, type, table, field == null ? "value" : field.name());
  }

  FieldPlan(
      StructPlan owner,
      int index,
      int serial,
      @Nullable Field field,
      TypePlan type,
      boolean table,
      String name) {
    this.owner = owner;
    this.index = index;
    this.serial = serial;
    this.declaration = field;
    this.type = type;
    this.table = table;
    // The parsers intern names too, so a look-up ends at the first comparison.
    this.name = name.intern();
    discriminant = field == null ? -1 : field.discriminant().orElse(-1);
    defaultBits = field == null ? 0 : bits(field.defaultValue().orElse(Value.None.NONE), type.kind);
    simple = type.kind.bits > 0 && type.reference == null && discriminant < 0;
    required = field != null && !owner.schemaPlan.records && Mark.REQUIRED.on(field);
    alwaysShown = owner.declaration == null && owner.schemaPlan.records;
    IndexAnnotations marks = owner.schemaPlan.marks;
    targeted = field != null && !table && marks.targeted(field);
    remote = field != null && marks.paths.remote(field);
    parallel = field == null || table ? null : marks.paths.parallel(field);
  }

  /** A scalar written in a schema, as bits. */
  public static long bits(Value value, Kind kind) {
    if (value instanceof Value.Int integer) {
      return integer.value() & kind.mask();
    } else if (value instanceof Value.Real real) {
      return kind == Kind.FLOAT32
          ? Float.floatToRawIntBits((float) real.value()) & kind.mask()
          : Double.doubleToRawLongBits(real.value());
    } else if (value instanceof Value.Enumerant enumerant) {
      return enumerant.ordinal();
    }
    return value instanceof Value.Bool bool && bool.value() ? 1 : 0;
  }

  /** Whether the member exists while its owner's union has this discriminant. */
  public boolean activeFor(int which) {
    return discriminant < 0 || discriminant == which;
  }
}
