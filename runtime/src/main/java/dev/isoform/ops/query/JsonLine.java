package dev.isoform.ops.query;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Spells a struct or list as one line of JSON, with each value in it as its own cell would be. */
final class JsonLine {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private final JsonGenerator json;
  private final QueriedMessage message;

  private JsonLine(JsonGenerator json, QueriedMessage message) {
    this.json = json;
    this.message = message;
  }

  /** Any value that is not null. */
  static String of(Cursor value, QueriedMessage message) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(line)) {
      new JsonLine(json, message).write(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  private void write(@Nullable Cursor value) throws IOException {

    if (value == null || value.type.kind == Kind.VOID) {
      json.writeNull();
    } else if (value.isList()) {
      json.writeStartArray();
      for (int i = 0; i < value.size(); i++) {
        write(Cells.filled(value.entry(i)));
      }
      json.writeEndArray();
    } else if (value.type.hasFields()) {
      struct(value);
    } else {
      String text = message.text(value);
      Kind kind = ColumnPlan.kindOf(value.type);
      boolean number = kind.bits > 0 && Character.isDigit(text.charAt(text.length() - 1));
      if (number || kind == Kind.BOOL) {
        json.writeRawValue(text);
      } else {
        json.writeString(text);
      }
    }
  }

  private void struct(Cursor struct) throws IOException {
    json.writeStartObject();
    for (FieldPlan field : struct.plan().written) {
      if (SingleValues.shown(field) && struct.has(field.index)) {
        // A null struct or list is left out, since its default may hold that same field again.
        Cursor held = struct.at(field.index);
        boolean nested = field.type.hasFields() || held.isList();
        Cursor value = nested && !held.exists() ? null : Cells.filled(held);
        if (value != null ? !Cells.isUnsetIndex(value) : field.discriminant >= 0) {
          json.writeFieldName(field.name);
          write(value);
        }
      }
    }
    json.writeEndObject();
  }
}
