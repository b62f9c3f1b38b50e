package dev.isoform.capnp.text;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.StoredMessage;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.schema.Value;
import java.io.IOException;

/**
 * Writes the values of one message. Like the C++ tool, it shows fields in the order of their
 * numbers, with every scalar and no null pointer. It writes only what that tool can read back.
 */
final class StructWriter {
  /** A struct with no more fields than this, and no struct or list among them, takes one line. */
  private static final int FIELDS_ON_A_LINE = 6;

  private static final int SCALARS_ON_A_LINE = 16;

  private final Presenter presenter;
  private final TextOutput out;
  private final LiteralWriter literals;
  private final Losses losses;

  /** Whether a default is being written for a null. It may hold that same null again. */
  private boolean inDefault;

  StructWriter(Presenter presenter, TextOutput out, Losses losses) {
    this.presenter = presenter;
    this.out = out;
    this.losses = losses;
    literals = new LiteralWriter(out);
  }

  /** Writes a struct or group whose first line is indented by so many levels. */
  void struct(Cursor struct, int level) throws IOException {
    StructPlan plan = struct.plan();
    int which = struct.discriminant();
    if (plan.lacksMember(which)) {
      losses.add("a union member that the schema lacks", struct::path);
    }
    noteUnknownData(struct);
    boolean oneLine = plan.containers.length == 0 && declared(plan) <= FIELDS_ON_A_LINE;
    boolean any = false;
    out.put('(');
    for (int i = 0, count = declared(plan); i < count; i++) {
      FieldPlan field = plan.fields[i];
      ValueKind kind = field.activeFor(which) ? shown(struct, field) : ValueKind.HIDDEN;
      if (kind != ValueKind.HIDDEN) {
        separate(!any, !oneLine, level + 1);
        any = true;
        out.put(field.name);
        out.put(" = ");
        value(kind, struct, field.index, level + 1);
      }
    }
    if (any && !oneLine) {
      out.line(level);
    }
    out.put(')');
  }

  /** How many fields are the schema's. Those that a record adds come after them. */
  private static int declared(StructPlan plan) {
    return plan.declaration == null ? plan.fields.length : plan.declaration.fields().size();
  }

  private void noteUnknownData(Cursor struct) {
    if (struct.hasUnknownFields()) {
      losses.add("data that the schema does not explain", struct::path);
    }
  }

  /** Looks at a field that exists. It is hidden where it is null, or cannot be written at all. */
  private ValueKind shown(Cursor struct, FieldPlan field) {
    ValueKind kind = presenter.value(field.type, struct, field.index);
    if (kind == ValueKind.NULL && field.discriminant <= 0) {
      return ValueKind.HIDDEN;
    } else if ((kind != ValueKind.UNKNOWN_ENUMERANT && hasLiteral(field.type))
        || (kind == ValueKind.LIST && struct.sizeOf(field.index) == 0)) {
      return kind;
    }
    lose(kind, struct, field.index);
    return ValueKind.HIDDEN;
  }

  /** Whether text can spell any value of a type. */
  private static boolean hasLiteral(TypePlan type) {
    TypePlan inner = type;
    while (inner.kind == Kind.LIST) {
      inner = inner.element();
    }
    return inner.kind != Kind.ANY
        && (inner.kind != Kind.ENUM || !inner.enumeration().names.isEmpty());
  }

  private void lose(ValueKind kind, Cursor parent, int slot) {
    String what =
        switch (kind) {
          case NAN -> "the sign or payload of a NaN";
          case NULL -> "a null pointer in a list or union";
          case UNKNOWN_ENUMERANT -> "an enumerant that the schema lacks";
          case OPAQUE -> "an AnyPointer";
          default -> "a " + parent.type(slot);
        };
    losses.add(what, () -> parent.at(slot).path());
  }

  /** Writes the value that the presenter last looked at, or the nearest one that text has. */
  private void value(ValueKind kind, Cursor parent, int slot, int level) throws IOException {
    TypePlan type = parent.type(slot);
    if (kind == ValueKind.NULL || kind.escape()) {
      lose(kind, parent, slot);
    }
    switch (kind) {
      case VOID -> out.put("void");
      case BOOL -> out.put(presenter.bits != 0 ? "true" : "false");
      case INTEGER -> literals.integer(presenter.bits, type.kind);
      case REAL, NAN -> literals.real(presenter.bits, type.kind);
      case ENUMERANT -> out.put(presenter.text);
      case UNKNOWN_ENUMERANT -> out.put(type.enumeration().spelling(0));
      case TEXT -> literals.string(presenter.text);
      case DATA -> literals.data(presenter.text);
      case STRUCT, QUANTITY, LIST -> container(parent.visit(slot), level);
      case NULL -> inPlaceOfNull(parent, slot, level);
      default -> throw new IllegalStateException("raw text has no " + kind);
    }
  }

  private void container(Cursor container, int level) throws IOException {
    if (container.isList()) {
      list(container, level);
    } else {
      struct(container, level);
    }
  }

  /** Writes what a program reads from a null pointer: the field's default, or an empty value. */
  private void inPlaceOfNull(Cursor parent, int slot, int level) throws IOException {
    FieldPlan field = parent.isList() ? null : parent.plan().fields[slot];
    Value initial =
        field == null || field.declaration == null || inDefault
            ? Value.None.NONE
            : field.declaration.defaultValue().orElse(Value.None.NONE);
    if (initial instanceof Value.Bytes bytes) {
      presenter.text.point(bytes.bytes());
      literals.string(presenter.text);
    } else if (field != null && initial != Value.None.NONE) {
      inDefault = true;
      container(StoredMessage.defaultValue(parent, field), level);
      inDefault = false;
    } else {
      Kind kind = parent.type(slot).kind;
      out.put(kind == Kind.STRUCT ? "()" : kind == Kind.LIST ? "[]" : "\"\"");
    }
  }

  private void list(Cursor list, int level) throws IOException {
    TypePlan element = list.type.element();
    // A newer schema may have made structs of the elements. Each then holds its value first.
    boolean boxed = list.storage() != null && element.kind != Kind.STRUCT;
    int size = list.size();
    int perLine = element.kind.pointer() ? 1 : SCALARS_ON_A_LINE;
    boolean oneLine = size == 0 || (size <= perLine && !element.hasFields());
    out.put('[');
    for (int i = 0; i < size; i++) {
      separate(i == 0, !oneLine && i % perLine == 0, level + 1);
      Cursor holder = boxed ? list.visit(i) : list;
      int slot = boxed ? 0 : i;
      if (boxed) {
        noteUnknownData(holder);
      }
      value(presenter.value(element, holder, slot), holder, slot, oneLine ? level : level + 1);
      out.drainIfFull();
    }
    if (element.kind == Kind.STRUCT) {
      presenter.written(list, size);
    }
    if (!oneLine) {
      out.line(level);
    }
    out.put(']');
  }

  private void separate(boolean first, boolean newLine, int level) throws IOException {
    if (!first) {
      out.put(',');
    }
    if (newLine) {
      out.line(level);
    } else if (!first) {
      out.put(' ');
    }
  }
}
