package dev.isoform.codegen.docs;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.problem.Fault;
import dev.isoform.json.mapping.Mapping;
import dev.isoform.schema.Field;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.layout.Layouts;
import dev.isoform.schema.layout.StructLayout;
import dev.isoform.xml.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A struct's fields, a row each, with concept, representation and encodings side by side. */
final class StructTable {
  private final Catalog catalog;
  private final Meaning meaning;
  private final Layouts layouts;

  StructTable(Catalog catalog, Notation notation) {
    this.catalog = catalog;
    meaning = new Meaning(catalog, notation);
    layouts = new Layouts(catalog.schema);
  }

  Markup of(StructDecl struct) {
    StructPlan plan = catalog.census.shape(struct);
    StructLayout layout = layouts.of(struct);
    Markup facts =
        Markup.note(
            "In binary: ",
            Notation.count(layout.dataWords(), "data word"),
            " and ",
            Notation.count(layout.pointerCount(), "pointer"),
            ".");
    if (catalog.roots.contains(struct)) {
      String start = "<" + plan.name + " xmlns=\"" + Vocabulary.namespace(struct) + "\">";
      facts.add(" As the root in XML: ", Markup.code(start), ".");
    }
    Mapping mapping = null;
    try {
      mapping = new Mapping.All().of(plan);
    } catch (Fault clash) {
      facts.add(" It has no JSON or YAML form, since ", String.valueOf(clash.getMessage()), ".");
    }
    Markup rows = rows(plan, mapping, 0);
    return rows.isEmpty()
        ? facts
        : Markup.of(
            facts,
            Markup.table(
                "fields",
                rows,
                "Field",
                "Concept",
                "Representation",
                "Binary",
                "XML",
                "JSON and YAML"));
  }

  private Markup rows(StructPlan plan, @Nullable Mapping mapping, int depth) {
    Markup rows = Markup.of();
    StructLayout layout = layouts.of(requireNonNull(plan.declaration));
    for (int i = 0; i < plan.written.length; i++) {
      FieldPlan member = plan.written[i];
      Field field = requireNonNull(member.declaration);
      rows.add(
          Markup.tag(
              "tr",
              name(member, field, depth),
              Markup.tag("td", meaning.concept(member, field)),
              Markup.tag("td", meaning.representation(member, field)),
              Markup.tag("td", BinaryColumn.cell(member, field, layout)),
              Markup.tag("td", XmlColumn.cell(member, field)),
              Markup.tag(
                  "td",
                  mapping == null ? "" : JsonColumn.cell(mapping, mapping.entries[i], field))));
      if (!field.doc().isBlank()) {
        Markup comment = Markup.tag("td", Markup.doc(field)).with("colspan", 5);
        rows.add(Markup.tag("tr", Markup.tag("td"), comment).with("class", "comment"));
      }
      if (field.group()) {
        rows.add(
            rows(
                member.type.struct(),
                mapping == null ? null : inner(mapping.entries[i]),
                depth + 1));
      }
    }
    return rows;
  }

  private static @Nullable Mapping inner(Mapping.Entry group) {
    try {
      return group.flat != null ? group.flat : group.group();
    } catch (Fault clash) {
      // Two of its fields have one key, so it has no JSON form to show.
      return null;
    }
  }

  private static Markup name(FieldPlan member, Field field, int depth) {
    Markup name = Markup.tag("div", Markup.code(field.name()));
    field.ordinal().ifPresent(ordinal -> name.add(" ", Markup.tag("small", "@", ordinal)));
    if (member.discriminant >= 0) {
      name.add(Markup.note("one of ", member.owner.union.length));
    }
    if (depth > 0) {
      name.with("class", "inner").with("style", "margin-left:" + (10 * depth - 8) + "px");
    }
    return Markup.tag("th", name).with("scope", "row");
  }
}
