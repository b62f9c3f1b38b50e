package dev.isoform.codegen.docs;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.json.mapping.Mapping;
import dev.isoform.schema.Field;
import dev.isoform.schema.StructDecl;
import java.util.List;
import java.util.Locale;

/** How a field is written in JSON, and so in YAML. */
final class JsonColumn {
  private JsonColumn() {}

  static Markup cell(Mapping mapping, Mapping.Entry entry, Field field) {
    FieldPlan member = entry.field;
    Markup cell = Markup.of();
    String tag = member.discriminant < 0 ? null : mapping.tag;
    if (mapping.any) {
      return Markup.note("the JSON value itself");
    } else if (member.table) {
      return cell.add(pair(mapping.strings, "[…]"), Markup.note("only if it cannot be rebuilt"));
    } else if (tag != null) {
      cell.add(Markup.tag("div", pair(tag, Notation.quote(entry.name))));
    }
    if (entry.flat != null) {
      List<Markup> keys =
          entry.flat.keys.stream()
              .filter(key -> !key.startsWith("$field"))
              .map(key -> Markup.code(Notation.quote(key)))
              .toList();
      cell.add(Markup.note("flattened into its owner: ", Markup.joined(", ", keys)));
    } else if (Notation.parametric(field.type())) {
      cell.add(pair(entry.key, "…"), Markup.note("as its argument is"));
    } else if (member.type.kind == Kind.VOID && member.discriminant < 0) {
      cell.add(Markup.note("not written"));
    } else if (member.type.kind != Kind.VOID || tag == null) {
      cell.add(pair(entry.key, sample(member.type, entry.spelling)));
      cell.add(member.type.kind == Kind.ANY ? Markup.note("an escape") : "");
    }
    return cell;
  }

  private static Markup pair(String key, Object value) {
    return Markup.code(Notation.quote(key), ": ", value);
  }

  private static Markup sample(TypePlan type, Mapping.Spelling spelling) {
    if (type.indexed()) {
      return quoted(XmlColumn.word(type));
    }
    return switch (type.kind) {
      case VOID -> Markup.of("null");
      case LIST -> Markup.of("[", sample(type.element(), Mapping.Spelling.NUMBERS), ",\u00a0…]");
      case STRUCT -> struct(requireNonNull(type.struct().declaration));
      case GROUP, ANY -> Markup.of("{…}");
      case DATA ->
          spelling == Mapping.Spelling.NUMBERS
              ? Markup.of("[", Markup.tag("var", "byte"), ",\u00a0…]")
              : quoted(spelling.name().toLowerCase(Locale.ROOT));
      case TEXT, ENUM, INT64, UINT64 -> quoted(XmlColumn.word(type));
      default -> Markup.tag("var", XmlColumn.word(type));
    };
  }

  private static Markup struct(StructDecl struct) {
    if (struct.fileId() == Mapping.JSON_FILE && struct.qualifiedName().equals("Value")) {
      return Markup.tag("var", "any JSON");
    }
    return Constraints.quantity(struct) ? quoted("number unit") : Markup.of("{…}");
  }

  private static Markup quoted(String word) {
    return Markup.of("\"", Markup.tag("var", word), "\"");
  }
}
