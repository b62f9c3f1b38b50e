package dev.isoform.codegen.docs;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.schema.Field;
import dev.isoform.schema.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two columns that no encoding changes: what a field is, and how it is held. */
final class Meaning {
  private final Catalog catalog;
  private final Notation notation;

  Meaning(Catalog catalog, Notation notation) {
    this.catalog = catalog;
    this.notation = notation;
  }

  Markup concept(FieldPlan member, Field field) {
    Markup cell = Markup.of();
    if (field.group()) {
      StructPlan group = member.type.struct();
      cell.add(
          group.union.length > 0 && group.union.length == group.fields.length ? "union" : "group");
    } else if (member.table) {
      cell.add("none: it only holds other fields' text");
    } else if (Census.innermost(member.type).indexed()) {
      cell.add(Markup.code(indexed(member.type, field)));
    } else {
      cell.add(Markup.code(notation.type(field.type())));
      field.defaultValue().ifPresent(value -> cell.add(initial(value, field)));
    }
    List<Markup> rules = rules(Constraints.of(field));
    if (member.parallel != null) {
      rules.add(
          Markup.of(
              "one for each entry of ", list(member.parallel, catalog.census.parallel(field))));
    }
    return cell.add(rules.isEmpty() ? "" : Markup.note(Markup.joined("; ", rules)));
  }

  private Markup initial(Value value, Field field) {
    return Markup.note("default ", Markup.code(notation.value(value, field.type())));
  }

  private Markup indexed(TypePlan type, Field field) {
    if (type.kind == Kind.LIST) {
      return Markup.of("List(", Markup.tag("wbr"), indexed(type.element(), field), ")");
    } else if (type.interned) {
      return Markup.of("Text");
    }
    FieldPlan list = catalog.census.target(field);
    if (requireNonNull(type.reference).toText()) {
      return Markup.of("→\u00a0Text");
    }
    return Markup.of("→\u00a0", list == null ? "entry" : owner(list.type.element().struct()));
  }

  Markup representation(FieldPlan member, Field field) {
    TypePlan type = Census.innermost(member.type);
    Markup cell = Markup.of();
    Reference target = type.reference;
    if (type.indexed()) {
      cell.add(Markup.code(notation.type(field.type())), ": ");
      if (target == null) {
        cell.add("index into the string table");
      } else {
        cell.add("position in ", list(target, catalog.census.target(field)));
      }
      field.defaultValue().ifPresent(value -> cell.add(initial(value, field)));
    } else if (member.table) {
      cell.add(Markup.code(notation.type(field.type())), ": the string table");
    } else {
      cell.add(
          Markup.tag("span", field.group() ? "within its owner" : "the value itself")
              .with("class", "plain"));
    }
    field.alias().ifPresent(alias -> cell.add(Markup.note("as ", Markup.code(alias))));
    return cell.add(notation.annotations(field));
  }

  /** The list at the end of a path, with a link to its struct and the way there. */
  private Markup list(Reference path, @Nullable FieldPlan list) {
    if (list == null) {
      return Markup.code(path.path());
    }
    Markup name = Markup.code(owner(list.owner), ".", Markup.tag("wbr"), list.name);
    return path.dotted()
        ? Markup.of(name, " of ", Markup.code(String.join(".", path.via())))
        : name;
  }

  private Markup owner(StructPlan plan) {
    return catalog.link(catalog.owner(requireNonNull(plan.declaration)));
  }

  private static List<Markup> rules(Constraints constraints) {
    List<Markup> rules = new ArrayList<>();
    String unit = constraints.units().size() > 1 ? " " + constraints.units().get(0) : "";
    rule(rules, constraints.required(), "required");
    rule(rules, constraints.recommended(), "recommended");
    rule(rules, constraints.key(), "unique in its list");
    rule(
        rules,
        Double.isFinite(constraints.min()),
        "at least ",
        Notation.real(constraints.min(), false) + unit);
    rule(
        rules,
        Double.isFinite(constraints.max()),
        "at most ",
        Notation.real(constraints.max(), false) + unit);
    rule(rules, constraints.finite(), "finite");
    rule(rules, constraints.minLength() > 0, "length at least ", constraints.minLength());
    rule(
        rules,
        constraints.maxLength() < Long.MAX_VALUE,
        "length at most ",
        constraints.maxLength());
    rule(rules, !constraints.units().isEmpty(), "in ", String.join(" or ", constraints.units()));
    String pattern = constraints.pattern();
    if (pattern != null) {
      rules.add(Markup.of("matches ", Markup.code(pattern)));
    }
    String syntax = constraints.syntax();
    if (syntax != null) {
      rules.add(Markup.of("a ", syntax));
    }
    return rules;
  }

  private static void rule(List<Markup> rules, boolean applies, Object... wording) {
    if (applies) {
      rules.add(Markup.of(wording));
    }
  }
}
