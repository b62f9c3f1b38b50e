package dev.isoform.core.codec;

import dev.isoform.codec.ValueSink;
import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.message.UnknownFields;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.present.EntryMarks;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.core.text.TextTraits;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends a message to a {@link ValueSink}. */
final class EventWriter {
  private final Presenter presenter;
  private final ValueSink sink;

  EventWriter(Presenter presenter, ValueSink sink) {
    this.presenter = presenter;
    this.sink = sink;
  }

  void root(@Nullable Presenter header, boolean raw, String overlays) throws IOException {
    sink.beginStruct();
    if (header != null) {
      sink.name(HeaderType.KEY);
      new EventWriter(header, sink).root(null, false, "");
    }
    if (!overlays.isEmpty()) {
      sink.name(OverlayMark.KEY);
      sink.text(overlays);
    }
    if (raw) {
      sink.name(ReservedNames.RAW);
      sink.bool(true);
    }
    fields(presenter.root());
    Cursor table = presenter.carriedTable();
    if (table != null) {
      sink.name(ReservedNames.STRINGS);
      list(table);
    }
    sink.endStruct();
  }

  private void struct(Cursor struct, @Nullable EntryMarks marks) throws IOException {
    beginEntry(marks, struct.slot);
    fields(struct);
    sink.endStruct();
  }

  private void beginEntry(@Nullable EntryMarks marks, int index) throws IOException {
    sink.beginStruct();
    if (presenter.label(marks, index)) {
      sink.name(ReservedNames.LABEL);
      sink.text(presenter.text.toString());
    }
    if (presenter.owner(marks, index)) {
      sink.name(ReservedNames.OWNER);
      sink.text(presenter.text.toString());
    }
  }

  private void fields(Cursor struct) throws IOException {
    int which = struct.discriminant();
    for (FieldPlan field : struct.plan().written) {
      ValueKind kind = presenter.field(struct, which, field);
      if (kind != ValueKind.HIDDEN) {
        sink.name(ReservedNames.of(field));
        value(kind, field.type, struct, field.index);
      }
    }
    if (struct.plan().lacksMember(which)) {
      sink.name(ReservedNames.MEMBER);
      sink.integer(which);
    }
    UnknownFields unknown = presenter.unknownFields(struct);
    if (unknown != null) {
      sink.name(ReservedNames.UNKNOWN_DATA);
      sink.data(unknown.data);
      for (Map.Entry<Integer, byte[]> pointer : unknown.pointers.entrySet()) {
        sink.name(ReservedNames.UNKNOWN_POINTER + pointer.getKey());
        sink.data(pointer.getValue());
      }
    }
  }

  private void list(Cursor list) throws IOException {
    ListStorage storage = list.storage();
    if (storage != null) {
      sink.beginStruct();
      sink.name(ReservedNames.PREFIX + storage.word());
    }
    sink.beginList();
    TypePlan element = list.element();
    EntryMarks marks = presenter.marks(list);
    for (int i = 0; i < list.size(); i++) {
      if (element.kind == Kind.STRUCT) {
        struct(list.child(i), marks);
      } else if (marks != null && marks.on(i)) {
        beginEntry(marks, i);
        sink.name(ReservedNames.VALUE);
        value(presenter.value(element, list, i), element, list, i);
        sink.endStruct();
      } else {
        value(presenter.value(element, list, i), element, list, i);
      }
    }
    sink.endList();
    if (storage != null) {
      sink.endStruct();
    }
  }

  private void value(ValueKind kind, TypePlan type, Cursor parent, int slot) throws IOException {
    long bits = presenter.bits;
    switch (kind) {
      case VOID, NULL -> sink.nothing();
      case BOOL -> sink.bool(bits != 0);
      case INTEGER -> {
        if (type.kind == Kind.UINT64 && bits < 0) {
          sink.integer(new BigInteger(Long.toUnsignedString(bits)));
        } else {
          sink.integer(type.kind.extend(bits));
        }
      }
      case REAL -> {
        if (type.kind == Kind.FLOAT32) {
          sink.real(Float.intBitsToFloat((int) bits));
        } else {
          sink.real(Double.longBitsToDouble(bits));
        }
      }
      case DATA -> sink.data(presenter.text.copy());
      case STRUCT, QUANTITY -> struct(parent.child(slot), null);
      case LIST -> list(parent.child(slot));
      default -> {
        if (kind.escape() || (presenter.traits & TextTraits.INVALID) != 0) {
          escape(ScalarSpelling.escape(kind, presenter, parent, slot));
        } else {
          sink.text(presenter.text.toString());
        }
      }
    }
  }

  private void escape(Map<String, String> parts) throws IOException {
    sink.beginStruct();
    for (Map.Entry<String, String> part : parts.entrySet()) {
      sink.name(ReservedNames.PREFIX + part.getKey());
      sink.text(part.getValue());
    }
    sink.endStruct();
  }
}
