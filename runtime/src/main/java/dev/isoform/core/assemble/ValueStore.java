package dev.isoform.core.assemble;

import dev.isoform.core.message.StoreSink;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Push} for one field's value, or for each element of one list. It does what {@link
 * Assembler#select} and {@link Assembler#spelling} do together.
 */
public abstract class ValueStore extends Push {
  final TypePlan type;

  /** Null for an element of a list. */
  final @Nullable FieldPlan field;

  /** Whether the value names its entry, in a list that references point into. */
  final boolean names;

  private final Place place;

  @SuppressWarnings("ReferenceEquality") // Each member is one object.
  private ValueStore(SchemaPlan plan, TypePlan type, @Nullable FieldPlan field) {
    super(plan);
    this.type = type;
    this.field = field;
    names = field == null || field == field.owner.key;
    place = new Place(type, field);
  }

  /** Where a scalar or a code goes. */
  private static final class Place {
    private final @Nullable FieldPlan field;
    private final int offset;
    private final long mask;
    private final long flip;

    /** A code above this does not fit. No scalar is. */
    private final long tooWide;

    Place(TypePlan type, @Nullable FieldPlan field) {
      this.field = field;
      offset = field == null ? 0 : field.owner.layout().offsets[field.index];
      mask = type.kind.mask();
      flip = field == null || type.indexed() ? 0 : field.defaultBits;
      tooWide = type.indexed() && mask != -1 ? mask - 1 : Long.MAX_VALUE;
    }

    Frame put(Assembler out, long value) {
      Frame frame = out.frame;
      StoreSink sink = (StoreSink) out.sink;
      if (field == null) {
        sink.append(mask, value, value > tooWide);
        frame.countElement();
        return frame;
      }
      frame.claim(field);
      if (field.discriminant >= 0) {
        sink.discriminant(field.owner, field.discriminant);
      }
      sink.put(offset, mask, value ^ flip, value > tooWide);
      return frame;
    }
  }

  /** The store for a field, or with none for an element, of a type that has a spelling. */
  public static Push of(SchemaPlan plan, TypePlan type, @Nullable FieldPlan field) {
    Kind kind = type.kind;
    if (type.interned) {
      return new InternedString(plan, type, field);
    } else if (type.reference != null) {
      return new Label(plan, type, field, type.reference);
    } else if (kind.bits == 0 || (field != null && field.equals(field.owner.key))) {
      return new Other(plan, type, field);
    } else if (kind.signed() || kind.unsigned()) {
      return new WholeNumber(plan, type, field);
    }
    return kind == Kind.ENUM
        ? new Enumerant(plan, type, field)
        : kind == Kind.BOOL ? new Bool(plan, type, field) : new Real(plan, type, field);
  }

  /** The same for the label of the open struct. */
  public static Push ofLabel(SchemaPlan plan) {
    return new OwnLabel(plan);
  }

  /** Stores a scalar's bits, or an index's code, and returns the frame that holds it. */
  final Frame put(Assembler out, long value) {
    return place.put(out, value);
  }

  private static final class InternedString extends ValueStore {
    InternedString(SchemaPlan plan, TypePlan type, @Nullable FieldPlan field) {
      super(plan, type, field);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      int id = out.codes.string(text, start, length);
      LabelScope labels = put(out, PendingIndices.direct(id)).labels;
      if (names && labels != null) {
        labels.name(id);
      }
    }
  }

  private static final class Label extends ValueStore {
    private final Reference target;

    /** Whether it is surely a label, of a list that is in scope. */
    private final boolean plain;

    Label(SchemaPlan plan, TypePlan type, @Nullable FieldPlan field, Reference target) {
      super(plan, type, field);
      this.target = target;
      plain = !target.dotted() && !target.toText() && !target.overlaid();
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      if (plain && (field != null || out.frame.labels == null)) {
        out.scratch.point(text, start, length);
        FieldPlan inRoot = type.rootList();
        put(
            out,
            inRoot == null
                ? out.references.code(out.frame, target, out.scratch)
                : out.root.labels(inRoot, out.codes).refer(out.scratch, out));
      } else {
        spellInFull(out, text, start, length);
      }
    }
  }

  private static final class WholeNumber extends ValueStore {
    WholeNumber(SchemaPlan plan, TypePlan type, @Nullable FieldPlan field) {
      super(plan, type, field);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      put(out, Numbers.integer(text, start, length, type.kind));
    }
  }

  private static final class Real extends ValueStore {
    Real(SchemaPlan plan, TypePlan type, @Nullable FieldPlan field) {
      super(plan, type, field);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      put(out, Numbers.real(text, start, length, type.kind));
    }
  }

  private static final class Enumerant extends ValueStore {
    Enumerant(SchemaPlan plan, TypePlan type, @Nullable FieldPlan field) {
      super(plan, type, field);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      int known = type.enumeration().ordinal(text, start, length);
      put(out, known >= 0 ? known : ScalarSpelling.bits(type, text, start, length));
    }
  }

  private static final class Bool extends ValueStore {
    Bool(SchemaPlan plan, TypePlan type, @Nullable FieldPlan field) {
      super(plan, type, field);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      int known = ScalarSpelling.bool(text, start, length);
      put(out, known >= 0 ? known : ScalarSpelling.bits(type, text, start, length));
    }
  }

  private static final class Other extends ValueStore {
    Other(SchemaPlan plan, TypePlan type, @Nullable FieldPlan field) {
      super(plan, type, field);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      spellInFull(out, text, start, length);
    }
  }

  private static final class OwnLabel extends Push {
    OwnLabel(SchemaPlan plan) {
      super(plan);
    }

    @Override
    void run(Assembler out, byte[] text, int start, int length) {
      out.label(text, start, length);
    }
  }

  final void spellInFull(Assembler out, byte[] text, int start, int length) {
    if (field != null) {
      out.select(field);
    }
    out.spelling(text, start, length);
  }
}
