package dev.isoform.core.present;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.ChunkedOutput;
import dev.isoform.core.io.TextOutput;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.EntryNames;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.TextTraits;
import dev.isoform.core.units.Measurement;
import dev.isoform.core.units.Quantities;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Turns one message's representation into concepts for a writer, which pulls values in the order
 * that it likes. It decides what is left out, and what needs an escape in any encoding.
 */
public final class Presenter {
  /** The value last looked at; see {@link ValueKind}. */
  public long bits;

  public final Bytes text = new Bytes();
  public int traits;

  final ReferenceScan scan;
  private final ResourceLimits limits;
  final DisplayStrings strings;

  /**
   * What a {@link Speller} gives. Each stays on one array, since to change that costs a GC barrier.
   */
  final Bytes shortString = new Bytes();

  final Bytes word = new Bytes();
  final Bytes digits = new Bytes();
  private final boolean forked;
  private long written;

  public Presenter(ReferenceScan scan, ResourceLimits limits) {
    this(scan, limits, false);
  }

  private Presenter(ReferenceScan scan, ResourceLimits limits, boolean forked) {
    this.scan = scan;
    this.limits = limits;
    this.forked = forked;
    strings = scan.strings;
    digits.point(new byte[Digits.ROOM]);
  }

  /** Writes some of a list's elements with a presenter of its own. */
  public interface Part {
    void write(Presenter presenter, TextOutput out, int from, int to) throws IOException;
  }

  /** Whether a list is long enough for {@link #share}, and is not inside one that is shared. */
  public boolean shares(int size) {
    return !forked && ChunkedOutput.worthwhile(size, limits);
  }

  /** Writes a range of a list on several threads. */
  public void share(TextOutput out, int from, int to, Part part) throws IOException {
    ChunkedOutput.write(
        out,
        from,
        to,
        limits,
        (chunk, start, end) -> {
          Presenter fork = new Presenter(scan, limits, true);
          part.write(fork, chunk, start, end);
          written += fork.written;
        });
  }

  public Cursor root() {
    return scan.root;
  }

  /** The string table, where the text must carry it. */
  public @Nullable Cursor carriedTable() {
    return scan.carriesTable() ? scan.root.table() : null;
  }

  /** Notes that some entries of a list of structs have been written, for {@link #progress}. */
  public void written(Cursor list, int entries) {
    written += list.scope().parent == null ? entries : 0;
  }

  /**
   * Roughly how much has been shown, from 0 to 1. Any thread may ask, and may see an old figure.
   */
  public double progress() {
    return written / (scan.structs + 1.0);
  }

  /** What a struct holds beyond its type. */
  public @Nullable UnknownFields unknownFields(Cursor struct) {
    return scan.unknownFields ? struct.unknownFields() : null;
  }

  /** The marks of a list's entries, for {@link #label} and {@link #owner}; null for none. */
  public @Nullable EntryMarks marks(Cursor list) {
    FieldPlan field = list.field();
    if (field == null || (!field.targeted && field.parallel == null)) {
      return null;
    }
    ListLabels labels = field.targeted ? scan.labels(list) : null;
    // A record gives its structs their labels itself.
    if (labels != null
        && (list.element().hasFields() ? field.owner.schemaPlan.records : !labels.anyExplicit())) {
      labels = null;
    }
    Cursor owner = ReferenceScan.owners(list);
    ListLabels owners = owner == null ? null : scan.labels(owner);
    return labels == null && owners == null ? null : new EntryMarks(labels, owners);
  }

  /** Whether an entry must be given a label, which is then in {@link #text}. */
  public boolean label(@Nullable EntryMarks marks, int index) {
    ListLabels labels = marks == null ? null : marks.labels();
    if (labels == null || !labels.explicit(index)) {
      return false;
    }
    traits = labels.spell(index, text);
    return true;
  }

  /** Whether an entry belongs to one of another list, whose label is then in {@link #text}. */
  public boolean owner(@Nullable EntryMarks marks, int index) {
    ListLabels owners = marks == null ? null : marks.owners();
    if (owners != null) {
      traits = owners.spell(index, text);
    }
    return owners != null;
  }

  /** The labels that the elements of a list of references name; null where there are none. */
  public @Nullable ListLabels targets(Cursor list) {
    FieldPlan inRoot = list.element().rootList();
    if (inRoot != null) {
      return scan.rootLabels[inRoot.index];
    }
    Reference reference = list.element().reference;
    Cursor target = reference == null || list.size() == 0 ? null : list.referencedList(reference);
    return target == null ? null : scan.labels(target);
  }

  /** Whether an index has a label among some, which is then in {@link #text}. */
  public boolean reference(@Nullable ListLabels targets, long index) {
    if (targets == null || !targets.contains(index)) {
      return false;
    }
    traits = targets.spell((int) index, text);
    return true;
  }

  /** Whether text shows a group that exists. */
  public boolean shows(Cursor struct, FieldPlan group) {
    return group.discriminant > 0 || group.alwaysShown || !allHidden(struct.visit(group.index));
  }

  /** Looks at a field of a struct or group whose discriminant is {@code which}. */
  public ValueKind field(Cursor struct, int which, FieldPlan field) {
    if (!field.activeFor(which) || field.table) {
      return ValueKind.HIDDEN;
    }
    TypePlan type = field.type;
    ValueKind kind = value(type, struct, field.index);
    if (field.discriminant > 0 || field.alwaysShown) {
      return kind;
    }
    boolean implied =
        switch (kind) {
          case VOID, NULL -> true;
          case BOOL, INTEGER, REAL, ENUMERANT, NAN, UNKNOWN_ENUMERANT ->
              bits == field.defaultBits && !field.required;
          case TEXT -> type.interned && text.length == 0;
          case INDEX ->
              type.reference == null
                  ? struct.isOmitted(field.index)
                  : bits == 0
                      && (field.defaultBits == 0 || !type.reference.toText())
                      && isEmpty(struct.referencedList(type.reference));
          case STRUCT -> type.kind == Kind.GROUP && allHidden(struct.child(field.index));
          default -> false;
        };
    return implied ? ValueKind.HIDDEN : kind;
  }

  /** Looks at a value that is shown whatever it is, such as an element of a list. */
  public ValueKind value(TypePlan type, Cursor parent, int slot) {
    Kind kind = type.kind;
    if (kind.bits > 0) {
      bits = parent.scalar(slot);
      return type.interned
          ? string()
          : type.reference != null ? reference(parent, type.reference) : scalar(type);
    } else if (!kind.pointer()) {
      return kind == Kind.VOID ? ValueKind.VOID : ValueKind.STRUCT;
    } else if (!parent.present(slot)) {
      return ValueKind.NULL;
    } else if (kind == Kind.TEXT) {
      parent.bytes(slot, text);
      traits = TextTraits.of(text);
      return ValueKind.TEXT;
    } else if (kind == Kind.DATA) {
      parent.bytes(slot, text);
      return ValueKind.DATA;
    } else if (kind == Kind.STRUCT && type.struct().quantity && quantity(parent.child(slot))) {
      return ValueKind.QUANTITY;
    }
    return kind == Kind.STRUCT
        ? ValueKind.STRUCT
        : kind == Kind.LIST ? ValueKind.LIST : ValueKind.OPAQUE;
  }

  /** Whether no element of a list of scalars needs an escape or a mark. */
  public boolean ordinary(Cursor list) {
    if (marks(list) != null) {
      return false;
    }
    TypePlan element = list.element();
    if (element.reference == null && (element.kind.signed() || element.kind.unsigned())) {
      return true;
    }
    ListLabels target = targets(list);
    for (int i = 0, size = list.size(); i < size; i++) {
      bits = list.scalar(i);
      if (element.reference != null
          ? target == null || !target.contains(bits)
          : scalar(element).escape()) {
        return false;
      }
    }
    return true;
  }

  /** Spells a quantity, unless that would lose something. */
  private boolean quantity(Cursor struct) {
    if (value(struct.type(0), struct, 0) != ValueKind.REAL
        || value(struct.type(2), struct, 2) != ValueKind.REAL
        || unknownFields(struct) != null) {
      return false;
    }
    if (value(struct.type(1), struct, 1) == ValueKind.TEXT
        && ((traits & (TextTraits.CONTROL | TextTraits.LINES)) != 0
            || !Quantities.spellable(text.toString()))) {
      return false;
    }
    text.point(Measurement.of(struct).toString().getBytes(UTF_8));
    traits = TextTraits.of(text);
    return true;
  }

  private ValueKind scalar(TypePlan type) {
    Kind kind = type.kind;
    if (kind == Kind.ENUM) {
      traits = 0;
      return EntryNames.spell(type, bits, text) ? ValueKind.ENUMERANT : ValueKind.UNKNOWN_ENUMERANT;
    } else if (kind == Kind.FLOAT32 || kind == Kind.FLOAT64) {
      long usual = kind == Kind.FLOAT32 ? Numbers.FLOAT_NAN : Numbers.DOUBLE_NAN;
      return bits != usual && Double.isNaN(Numbers.real(bits, kind))
          ? ValueKind.NAN
          : ValueKind.REAL;
    }
    return kind == Kind.BOOL ? ValueKind.BOOL : ValueKind.INTEGER;
  }

  private ValueKind string() {
    int id = strings.id(bits);
    if (id < 0) {
      return ValueKind.INDEX;
    }
    strings.pool.get(id, text);
    traits = strings.traits(id);
    return strings.repeat((int) bits) ? ValueKind.REPEAT : ValueKind.TEXT;
  }

  private ValueKind reference(Cursor parent, Reference reference) {
    Cursor list = parent.referencedList(reference);
    return reference(list == null ? null : scan.labels(list), bits)
        ? ValueKind.TEXT
        : ValueKind.INDEX;
  }

  private static boolean isEmpty(@Nullable Cursor list) {
    return list == null || list.size() == 0;
  }

  private boolean allHidden(Cursor group) {
    int which = group.discriminant();
    boolean hidden = which == 0;
    FieldPlan[] fields = group.plan().fields;
    for (int i = 0; hidden && i < fields.length; i++) {
      hidden = field(group, which, fields[i]) == ValueKind.HIDDEN;
    }
    return hidden;
  }
}
