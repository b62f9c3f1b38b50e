package dev.isoform.tables.patch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.isoform.core.assemble.ScalarSpelling;
import dev.isoform.core.edit.Node;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.problem.Problem;
import dev.isoform.core.text.Escapes;
import dev.isoform.core.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the cell of a list. It is the JSON that {@code table} writes, where each value is spelt as
 * its own cell would be, and not that of the JSON encoding.
 */
final class JsonCell {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonParser json;

  private JsonCell(JsonParser json) {
    this.json = json;
  }

  /** The list, as a {@link TableRow} holds it. */
  static Object read(String cell, TypePlan type) {
    try (JsonParser json = FACTORY.createParser(cell)) {
      json.nextToken();
      Object list = new JsonCell(json).value(type);
      if (json.nextToken() != null) {
        throw Problem.SYNTAX.fault("JSON", "there is more after the list");
      }
      return list;
    } catch (JsonProcessingException e) {
      throw Problem.SYNTAX.fault("JSON", Problem.line(e.getOriginalMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Object value(TypePlan type) throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.VALUE_NULL
        && (type.kind.pointer() || type.kind == Kind.VOID || type.indexed())) {
      return Node.NULL;
    } else if (token == JsonToken.START_ARRAY && type.kind == Kind.LIST) {
      return list(type.element());
    } else if (token == JsonToken.START_OBJECT && type.hasFields()) {
      return struct(type.struct());
    }
    String text = json.getText();
    if (!token.isScalarValue()
        || type.hasFields()
        || type.kind == Kind.LIST
        || type.kind == Kind.VOID) {
      throw Problem.WRONG_TYPE.fault(Problem.quote(text), type);
    } else if (type.isText() || type.reference != null) {
      return text;
    } else if (type.kind.pointer()) {
      return Escapes.base64(Escapes.fromBase64(text));
    }
    return type.kind == Kind.ENUM && text.matches("\\d+")
        ? Numbers.integer(text, Kind.UINT16)
        : ScalarSpelling.bits(type, text);
  }

  private List<Object> list(TypePlan element) throws IOException {
    List<Object> entries = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (element.kind == Kind.STRUCT && json.currentToken() == JsonToken.VALUE_NULL) {
        throw Problem.WRONG_TYPE.fault("null", element);
      }
      entries.add(value(element));
    }
    return entries;
  }

  private Map<FieldPlan, Object> struct(StructPlan plan) throws IOException {
    Map<FieldPlan, Object> fields = new HashMap<>();
    FieldPlan member = null;
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      FieldPlan field = plan.field(name);
      if (field == null) {
        throw Problem.UNKNOWN_KEY.unknown(name, plan.name, plan.names());
      } else if (fields.containsKey(field)) {
        throw Problem.REPEATED_KEY.fault(name);
      } else if (field.discriminant >= 0 && member != null) {
        throw Problem.UNION_CONFLICT.fault(member.name, name);
      }
      member = field.discriminant >= 0 ? field : member;
      json.nextToken();
      fields.put(field, value(field.type));
    }
    return fields;
  }
}
