package dev.isoform.ops.migrate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.assemble.Assembler;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ReferenceScan;
import dev.isoform.core.present.ValueKind;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.units.Measurement;
import dev.isoform.schema.Value;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the new message from the old, by a plan. It makes no object that outlives a struct. */
final class MessageConverter {

  /** A struct or group of the new message, with its counterpart. */
  private record New(StructConversion conversion, @Nullable Cursor old, @Nullable New outer)
      implements Reference.Scope<New> {
    @Override
    public StructPlan plan() {
      return conversion.plan;
    }
  }

  private final Presenter presenter;
  private final Assembler assembler;

  private final boolean keepsTable;
  private final boolean coded;

  private final New root;

  /** The references that are left for Java code to set. They hold their type's highest number. */
  final Set<FieldPlan> pending = new HashSet<>();

  MessageConverter(
      StructConversion plan,
      ReferenceScan scan,
      Assembler assembler,
      ResourceLimits limits,
      boolean coded) {
    this.assembler = assembler;
    this.coded = coded;
    presenter = new Presenter(scan, limits);
    keepsTable = scan.carriesTable();
    root = new New(plan, presenter.root(), null);
  }

  Message run() {
    try {
      struct(root);
    } catch (Fault fault) {
      throw assembler.locate(fault);
    }
    return assembler.finish();
  }

  private void struct(New here) {
    assembler.beginStruct();
    int chosen = choice(here);
    for (StructConversion.Fill fill : here.conversion().fills) {
      if (fill.field.activeFor(chosen)) {
        field(fill, here);
      }
    }
    assembler.end();
  }

  /** The member of the union that old data goes to; else one with a default; else the first. */
  private int choice(New here) {
    int defaulted = -1;
    for (FieldPlan field : here.plan().union) {
      StructConversion.Fill fill = here.conversion().fills.get(field.index);
      if (owner(fill.origin, here) != null) {
        return field.discriminant;
      }
      for (FieldSource feed : fill.feeds) {
        if (owner(feed, here) != null) {
          return field.discriminant;
        }
      }
      defaulted = defaulted < 0 && fill.defaulted ? field.discriminant : defaulted;
    }
    return Math.max(0, defaulted);
  }

  private void field(StructConversion.Fill fill, New here) {
    FieldPlan field = fill.field;
    FieldSource origin = fill.origin;
    Cursor owner = owner(origin, here);
    if (origin != null && owner != null && copied(fill, origin.field(), owner, here)) {
      return;
    } else if (fill.fallback != null) {
      assembler.select(field);
      assembler.spelling(fill.fallback);
    } else if (fill.conversion instanceof StructConversion plan
        && (field.type.kind == Kind.GROUP || fill.defaulted || fed(fill, here))) {
      assembler.select(field);
      struct(new New(plan, null, here));
    } else if (coded
        && field.type.reference != null
        && (field.type.reference.dotted() || list(field.type.reference, here) != null)) {
      pending.add(field);
      assembler.select(field);
      assembler.bits(field.type.kind.mask());
    } else if (field.discriminant > 0) {
      assembler.select(field);
      assembler.implied();
    }
  }

  /** Copies an old field, and returns whether it had a value. */
  private boolean copied(StructConversion.Fill fill, FieldPlan old, Cursor owner, New here) {
    ValueConversion conversion = requireNonNull(fill.conversion);
    if (old.table && fill.field.table && !keepsTable) {
      return false;
    } else if (has(old, owner) && !dropped(conversion, owner, old.index)) {
      assembler.select(fill.field);
      value(conversion, old.type, owner, old.index, here);
    } else if (!fill.spellsDefault) {
      return false;
    } else if (Defaults.of(old) instanceof Value.Bytes bytes) {
      assembler.select(fill.field);
      assembler.bytes(bytes.bytes());
    } else {
      assembler.select(fill.field);
      container(conversion, old.type, StoredMessage.defaultValue(owner, old), here);
    }
    return true;
  }

  private boolean has(FieldPlan old, Cursor view) {
    if (old.type.interned) {
      return presenter.value(old.type, view, old.index) != ValueKind.INDEX
          && presenter.text.length > 0;
    }
    return !old.type.kind.pointer() || view.present(old.index);
  }

  private static boolean dropped(ValueConversion conversion, Cursor parent, int slot) {
    return conversion instanceof ValueConversion.Enumerants map && map.of(parent.scalar(slot)) < 0;
  }

  private boolean fed(StructConversion.Fill fill, New here) {
    for (FieldSource feed : fill.feeds) {
      Cursor owner = owner(feed, here);
      if (owner != null && (has(feed.field(), owner) || Defaults.of(feed.field()) != null)) {
        return true;
      }
    }
    return false;
  }

  private void value(ValueConversion conversion, TypePlan old, Cursor parent, int slot, New here) {
    if (conversion == ValueConversion.Simple.BITS) {
      assembler.bits(parent.scalar(slot));
    } else if (conversion == ValueConversion.Simple.VOID
        || (old.kind.pointer() && !parent.present(slot))) {
      assembler.nothing();
    } else if (conversion == ValueConversion.Simple.BYTES) {
      bytes(old, parent, slot);
    } else if (conversion == ValueConversion.Simple.REFERENCE) {
      checkTarget(requireNonNull(old.reference), parent, here);
      assembler.bits(parent.scalar(slot));
    } else if (conversion == ValueConversion.Simple.OPAQUE) {
      assembler.opaque(parent.opaque(slot));
    } else if (conversion instanceof ValueConversion.Enumerants map) {
      assembler.bits(map.of(parent.scalar(slot)));
    } else if (conversion instanceof NumericConversion numeric && old.kind.bits > 0) {
      numeric.number(parent.scalar(slot), assembler);
    } else {
      container(conversion, old, parent.child(slot), here);
    }
  }

  private void bytes(TypePlan old, Cursor parent, int slot) {
    ValueKind valueKind = presenter.value(old, parent, slot);
    if (valueKind == ValueKind.INDEX) {
      assembler.nothing();
    } else if (valueKind == ValueKind.REPEAT && assembler.type().interned) {
      assembler.repeat(presenter.bits, presenter.text.copy());
    } else {
      assembler.bytes(presenter.text);
    }
  }

  private void container(ValueConversion conversion, TypePlan old, Cursor view, New here) {
    if (conversion instanceof StructConversion plan) {
      struct(new New(plan, view, here));
    } else if (conversion instanceof NumericConversion numeric) {
      numeric.quantity(Measurement.of(view), assembler);
    } else {
      ValueConversion element = ((ValueConversion.Elements) conversion).element();
      boolean boxed = view.storage() != null && old.element().kind != Kind.STRUCT;
      assembler.beginList(null);
      for (int i = 0; i < view.size(); i++) {
        Cursor parent = boxed ? view.child(i) : view;
        int slot = boxed ? 0 : i;
        if (!dropped(element, parent, slot)) {
          value(element, old.element(), parent, slot, here);
        } else if (view.field() != null
            && (view.field().targeted || view.field().parallel != null)) {
          throw Problem.LOSES_DATA.fault(
              "a dropped enumerant would put parallel lists out of step", "map it to another");
        }
      }
      assembler.end();
    }
  }

  /** The old struct or group that has an origin's field; null where the data has no such field. */
  private static @Nullable Cursor owner(@Nullable FieldSource origin, New here) {
    if (origin == null) {
      return null;
    }
    New start = here;
    for (int i = 0; i < origin.climb(); i++) {
      start = requireNonNull(start.outer());
    }
    Cursor level = start.old();
    for (int i = 0; level != null; i++) {
      FieldPlan field = origin.path().get(i);
      if (!level.has(field.index)) {
        return null;
      } else if (i == origin.path().size() - 1) {
        return level;
      }
      level = level.holds(field.index) ? level.child(field.index) : null;
    }
    return null;
  }

  /** Names were compared in planning, but only the data shows which list of a name is meant. */
  private void checkTarget(Reference old, Cursor owner, New here) {
    Reference target = requireNonNull(assembler.type().reference);
    if (target.dotted()) {
      return; // Each reference on its way has a check of its own.
    }
    Cursor before = unlessEmpty(owner.referencedList(old));
    Cursor after = list(target, here);
    if (before == null ? after != null : after == null || after.identity() != before.identity()) {
      throw Problem.MOVED_TARGET.fault(old.list(), target.list());
    }
  }

  /** The old list that becomes the one that a new reference points into; null if it is empty. */
  private @Nullable Cursor list(Reference target, New here) {
    New holder = target.holder(here, root);
    if (holder == null) {
      return null;
    }
    FieldPlan list = target.firstStepIn(holder.plan());
    FieldSource origin = holder.conversion().fills.get(list.index).origin;
    Cursor owner = owner(origin, holder);
    return origin == null || owner == null ? null : unlessEmpty(owner.at(origin.field().index));
  }

  private static @Nullable Cursor unlessEmpty(@Nullable Cursor list) {
    return list == null || list.size() == 0 ? null : list;
  }
}
