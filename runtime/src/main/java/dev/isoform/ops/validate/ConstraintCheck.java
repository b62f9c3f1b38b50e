package dev.isoform.ops.validate;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.EntryNames;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.plan.ValidationLevel;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.strings.Ints;
import dev.isoform.core.strings.StringPool;
import dev.isoform.core.units.Measurement;
import dev.isoform.core.values.Walker;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One walk over a message, which holds each value against its field's constraints. */
final class ConstraintCheck extends Walker {
  /** The keys that a list's entries have had so far. */
  private static final class SeenKeys {
    final StringPool texts = new StringPool();
    final Ints firstEntry = new Ints();
  }

  private final Presenter presenter;
  private final FieldRules.All rules;
  private final ValidationLevel level;
  private final Predicate<String> declared;
  private final Consumer<Fault> findings;
  private final Consumer<Fault> here = this::report;

  /** The rules of the innermost field, which apply to the elements of its lists too. */
  private @Nullable FieldRules rule;

  /** The value that is being judged. */
  private Cursor holder;

  private int slot;

  ConstraintCheck(
      Presenter presenter,
      ValidationLevel level,
      Predicate<String> declared,
      Consumer<Fault> findings) {
    this.presenter = presenter;
    this.level = level;
    this.declared = declared;
    this.findings = findings;
    holder = presenter.root();
    rules = holder.plan().schemaPlan.table(FieldRules.All.KEY);
  }

  void run() {
    struct(presenter.root());
  }

  @Override
  protected FieldPlan[] fields(StructPlan plan) {
    return plan.written;
  }

  @Override
  protected void field(Cursor struct, FieldPlan field) {
    if (field.declaration == null || (!field.table && given(struct, field))) {
      super.field(struct, field);
    }
  }

  /** Judges a field's presence, and returns whether it has a value. */
  private boolean given(Cursor struct, FieldPlan field) {
    FieldRules own = rules.of(field.owner).get(field.index);
    TypePlan type = field.type;
    boolean hidden = presenter.field(struct, struct.discriminant(), field) == ValueKind.HIDDEN;
    ValueKind kind = presenter.value(type, struct, field.index);
    rule = own;
    at(struct, field.index);
    if (!hidden && !own.extension.isEmpty() && !declared.test(own.extension)) {
      report(Problem.UNDECLARED_EXTENSION.fault(own.extension));
    }
    Cursor owners =
        field.parallel == null || level != ValidationLevel.ALL
            ? null
            : struct.referencedList(field.parallel);
    if (owners != null && owners.size() != struct.at(field.index).size()) {
      report(
          Problem.UNEQUAL_LENGTHS.fault(
              struct.at(field.index).size(), owners.size(), requireNonNull(field.parallel).path()));
    }
    if (kind == ValueKind.NULL
        || (type.interned && kind == ValueKind.TEXT && presenter.text.length == 0)
        || (hidden && type.reference != null)) {
      Fault missing = Validation.missing(field, own.constraints, level);
      if (missing != null) {
        report(missing);
      }
      return false;
    } else if (own.constraints.key()
        && level == ValidationLevel.ALL
        && !kind.escape()
        && struct.parent != null
        && struct.parent.isList()
        && field.owner.key != null) {
      key(struct.parent, struct.slot, type, kind);
    }
    return true;
  }

  @Override
  protected void struct(Cursor struct) {
    if (!struct.plan().quantity) {
      super.struct(struct);
    } else if (level == ValidationLevel.ALL) {
      Measurement quantity = Measurement.of(struct);
      at(requireNonNull(struct.parent), struct.slot);
      requireNonNull(rule).quantity(quantity.value(), quantity.unit(), here);
    }
  }

  @Override
  protected void list(Cursor list) {
    if (level == ValidationLevel.ALL && isField(requireNonNull(list.parent))) {
      requireNonNull(rule).length(list.size(), here);
    }
    super.list(list);
  }

  @Override
  protected void leaf(Cursor parent, int at, TypePlan type) {
    ValueKind kind =
        level == ValidationLevel.ALL ? presenter.value(type, parent, at) : ValueKind.HIDDEN;
    FieldRules own = requireNonNull(rule);
    at(parent, at);
    if (kind == ValueKind.INDEX) {
      String list = type.reference == null ? "the string table" : type.reference.path();
      report(Problem.PAST_THE_END.fault(Long.toUnsignedString(presenter.bits), list));
    } else if (kind == ValueKind.INTEGER || kind == ValueKind.REAL || kind == ValueKind.NAN) {
      own.number(presenter.bits, type.kind, here);
    } else if ((kind == ValueKind.TEXT || kind == ValueKind.REPEAT) && type.reference == null) {
      own.text(presenter.text, isField(parent), here);
    } else if (kind == ValueKind.DATA && isField(parent)) {
      own.length(presenter.text.length, here);
    }
  }

  /** Whether the values in a cursor are fields, and not elements of a list. */
  private static boolean isField(Cursor parent) {
    return !parent.isList() && parent.plan().declaration != null;
  }

  private void key(Cursor list, int entry, TypePlan type, ValueKind kind) {
    if (kind == ValueKind.INTEGER) {
      EntryNames.spell(type, presenter.bits, presenter.text);
    }
    SeenKeys seen = list.note instanceof SeenKeys noted ? noted : new SeenKeys();
    list.note = seen;
    int id = seen.texts.add(presenter.text);
    if (seen.firstEntry.get(id) >= 0) {
      report(
          Problem.REPEATED_KEY_VALUE.fault(
              Problem.quote(presenter.text.toString()), seen.firstEntry.get(id)));
    } else {
      seen.firstEntry.set(id, entry);
    }
  }

  private void at(Cursor parent, int at) {
    holder = parent;
    slot = at;
  }

  private void report(Fault fault) {
    long offset = holder.offset(slot);
    findings.accept(holder.locate(slot, offset < 0 ? fault : fault.atByte(offset)));
  }
}
