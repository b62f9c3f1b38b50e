package dev.isoform.json.write;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.present.Presenter;
import dev.isoform.core.present.ValueKind;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.TextTraits;
import dev.isoform.json.mapping.Mapping;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;

/** Writes a {@code Json.Value} as the JSON that it stands for. */
final class AnyWriter {
  /** YAML limits a key to 1,024 characters, and a byte may take six. */
  private static final int LONGEST_KEY = 170;

  private final StructWriter writer;
  private final Presenter presenter;
  private final Emitter emitter;
  private final ScalarWriter scalars;
  private final Layout layout;

  AnyWriter(
      StructWriter writer,
      Presenter presenter,
      Emitter emitter,
      ScalarWriter scalars,
      Layout layout) {
    this.writer = writer;
    this.presenter = presenter;
    this.emitter = emitter;
    this.scalars = scalars;
    this.layout = layout;
  }

  /** Writes nothing, and returns false, where plain JSON would lose something. */
  boolean write(Cursor value) throws IOException {
    FieldPlan[] union = layout.mapping.plan.union;
    if (value.discriminant() >= union.length || presenter.unknownFields(value) != null) {
      return false;
    }
    FieldPlan field = union[value.discriminant()];
    ValueKind valueKind = presenter.value(field.type, value, field.index);
    if (valueKind == ValueKind.LIST) {
      Cursor list = value.child(field.index);
      return list.storage() == null && (field.name.equals("array") ? array(list) : object(list));
    }
    boolean plain =
        switch (valueKind) {
          case VOID, BOOL -> true;
          case REAL -> Double.isFinite(Numbers.real(presenter.bits, Kind.FLOAT64));
          case TEXT -> field.name.equals("string") && (presenter.traits & TextTraits.INVALID) == 0;
          default -> false;
        };
    if (plain) {
      scalars.write(valueKind, presenter, field.type, value, field.index);
    }
    return plain;
  }

  private boolean array(Cursor list) throws IOException {
    emitter.begin('[', false);
    for (int i = 0; i < list.size(); i++) {
      emitter.item(false);
      writer.struct(layout, list.child(i), null);
    }
    emitter.end(']');
    return true;
  }

  private boolean object(Cursor fields) throws IOException {
    FieldPlan name = fields.element().struct().fields[0];
    FieldPlan value = fields.element().struct().fields[1];
    Set<String> keys = new LinkedHashSet<>();
    for (int i = 0; i < fields.size(); i++) {
      Cursor field = fields.child(i);
      if (presenter.value(name.type, field, name.index) != ValueKind.TEXT
          || (presenter.traits & TextTraits.INVALID) != 0
          || presenter.text.length > LONGEST_KEY
          || !keys.add(presenter.text.toString())
          || !field.present(value.index)
          || presenter.unknownFields(field) != null) {
        return false;
      }
    }
    if (keys.contains("$struct") || keys.contains(Mapping.HEADER)) {
      return false;
    }
    emitter.begin('{', false);
    int index = 0;
    for (String key : keys) {
      scalars.key(key);
      writer.struct(layout, fields.child(index++).child(value.index), null);
    }
    emitter.end('}');
    return true;
  }
}
