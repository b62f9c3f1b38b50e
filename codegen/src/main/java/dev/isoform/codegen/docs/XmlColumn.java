package dev.isoform.codegen.docs;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.schema.Field;
import dev.isoform.xml.Vocabulary;

/** How a field is written in XML. */
final class XmlColumn {
  private XmlColumn() {}

  static Markup cell(FieldPlan member, Field field) {
    TypePlan type = member.type;
    String name = member.name;
    if (member.table) {
      return Markup.of(Markup.code("<iso:strings>"), Markup.note("only if it cannot be rebuilt"));
    } else if (Notation.parametric(field.type())) {
      return Markup.of(Markup.code(name), Markup.note("as its argument is"));
    } else if (type.kind == Kind.VOID) {
      return member.discriminant < 0 ? Markup.note("not written") : Markup.code("<" + name + "/>");
    } else if (type.kind == Kind.ANY) {
      return Markup.of(Markup.code("<iso:field name=\"" + name + "\">"), Markup.note("an escape"));
    } else if (type.kind == Kind.LIST && !Vocabulary.words(type.element())) {
      return Markup.code(
          "<" + name + ">", Markup.tag("br"), "\u00a0<" + Vocabulary.item(type.element()) + ">…");
    } else if (type.kind == Kind.LIST) {
      return Markup.of(simple(name, word(type.element()) + " …"), Markup.note("element if long"));
    } else if (type.kind == Kind.STRUCT && Constraints.quantity(type.struct().declaration)) {
      return simple(name, "number unit");
    } else if (type.kind == Kind.STRUCT || type.kind == Kind.GROUP) {
      return Markup.code("<" + name + ">");
    }
    Markup cell = simple(name, word(type));
    if (type.interned || type.kind == Kind.TEXT) {
      return Markup.of(cell, Markup.note("element if long or multiline"));
    }
    return type.kind == Kind.DATA ? Markup.of(cell, Markup.note("element if long")) : cell;
  }

  private static Markup simple(String name, String value) {
    Markup sample = Markup.tag("var", value);
    if (name.equals("xmlns")) {
      return Markup.code("<xmlns>", sample, "</xmlns>");
    }
    return Markup.code(name, "=", Markup.tag("wbr"), "\"", sample, "\"");
  }

  /** What stands for a simple value in a sample. */
  static String word(TypePlan type) {
    if (type.indexed()) {
      return type.interned ? "text" : "label";
    }
    return switch (type.kind) {
      case BOOL -> "boolean";
      case ENUM -> "name";
      case TEXT -> "text";
      case DATA -> "hex";
      case FLOAT32, FLOAT64 -> "number";
      default -> "integer";
    };
  }
}
