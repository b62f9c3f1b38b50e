package dev.isoform.xml.xsd;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.xml.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The elements of structs, groups and lists, and their types. */
final class ComplexTypes {
  /** The JDK's validator refuses a schema that counts further. */
  private static final int MOST_OCCURRENCES = 5000;

  private static final Constraints NONE = Constraints.of(null);

  private final Types types;
  private final Reserved reserved;
  private final SimpleTypes simple;

  /** A list's items repeat what the list holds, which would double the work at each level. */
  private final Map<List<Object>, String> itemTypes = new HashMap<>();

  /** What a type holds: child elements in order, and attributes. */
  private record Content(List<Node> particles, List<Node> attributes) {
    Node type() {
      return Node.of("complexType").with(Node.of("sequence").with(particles)).with(attributes);
    }
  }

  ComplexTypes(Types types, Reserved reserved) {
    this.types = types;
    this.reserved = reserved;
    simple = new SimpleTypes(types);
  }

  /** The global element of a root. Defines all the types that it reaches. */
  Node root(SchemaPlan schemaPlan) {
    StructPlan plan = schemaPlan.root().struct();
    String name = schemaPlan.type.qualifiedName();
    Content content = content(plan, List.of());
    content.particles.add(0, Node.of("element", "ref", "iso:header").optional());
    if (!schemaPlan.schema.overlays().isEmpty()) {
      content.attributes.add(reserved.overlay());
    }
    FieldPlan table = plan.table();
    if (table != null) {
      content.particles.add(reserved.strings(name, list(table.type, NONE, List.of())));
    }
    for (Types.Pending next = types.next(); next != null; next = types.next()) {
      Content own = content(next.plan(), next.units());
      if (!next.plan().group) {
        own.attributes.add(isoAttribute("id"));
      }
      types.define(next.name(), own.type().documented(next.plan().declaration));
    }
    return Node.of("element", "name", name)
        .with(content.type())
        .with(Identities.ofStruct(plan))
        .documented(schemaPlan.type);
  }

  private Content content(StructPlan plan, List<String> units) {
    List<Node> particles = new ArrayList<>();
    List<Node> attributes = new ArrayList<>();
    List<String> escapable = new ArrayList<>();
    int choice = -1;
    for (FieldPlan field : plan.written) {
      if (field.table) {
        continue;
      }
      String unit = !units.isEmpty() && field.name.equals("unit") ? simple.oneOf(units) : null;
      boolean fixed = Placement.demanded(field) && !Placement.escapable(field);
      if (Placement.attribute(field)) {
        Node attribute = unit == null ? attribute(field) : attribute(field).set("type", unit);
        attributes.add(
            fixed && !Placement.element(field) ? attribute.set("use", "required") : attribute);
      }
      if (Placement.element(field)) {
        Node element = unit == null ? element(field) : element(field).set("type", unit);
        if (field.discriminant < 0) {
          particles.add(fixed && !Placement.attribute(field) ? element : element.optional());
        } else if (choice < 0) {
          choice = particles.size();
          particles.add(Node.of("choice").optional().with(element));
        } else {
          particles.set(choice, particles.get(choice).with(element));
        }
      }
      if (Placement.escapable(field)) {
        escapable.add(field.name);
      }
    }
    if (!escapable.isEmpty()) {
      particles.add(reserved.fields(escapable));
    }
    if (!plan.group) {
      particles.add(Node.of("element", "ref", "iso:unknown").optional());
    }
    if (plan.union.length > 0) {
      attributes.add(isoAttribute("member"));
    }
    return new Content(particles, attributes);
  }

  private Node attribute(FieldPlan field) {
    Constraints rules = Constraints.of(field.declaration);
    String type =
        Placement.quantity(field.type)
            ? simple.quantity(rules.units())
            : simple.of(field.type, rules);
    return Node.of("attribute", "name", field.name, "type", type).documented(field.declaration);
  }

  private Node element(FieldPlan field) {
    TypePlan type = field.type;
    Constraints rules = Constraints.of(field.declaration);
    Node element = Node.of("element", "name", field.name).documented(field.declaration);
    if (Placement.simple(field)) {
      return element.set("type", simple.of(type, rules));
    } else if (type.kind == Kind.LIST) {
      return element
          .set("type", list(type, rules, Placement.marks(field)))
          .with(keys(type, field.targeted));
    } else if (Placement.quantity(type) && !Placement.attribute(field)) {
      // It holds either a string or a struct, and no one type checks both.
      return element.set("type", "iso:Anything");
    }
    return struct(element, type, rules);
  }

  private Node struct(Node element, TypePlan valueType, Constraints rules) {
    String type =
        types.struct(valueType.struct(), Placement.quantity(valueType) ? rules.units() : List.of());
    return type == null
        ? element.set("type", "iso:Anything")
        : element.set("type", type).with(Identities.ofStruct(valueType.struct()));
  }

  private List<Node> keys(TypePlan list, boolean targeted) {
    TypePlan entry = list.element();
    if (entry.kind != Kind.STRUCT) {
      return targeted ? List.of(Identities.ofLabels(Vocabulary.ITEM)) : List.of();
    }
    return types.struct(entry.struct(), List.of()) != null
        ? Identities.ofList(entry.struct(), targeted)
        : List.of();
  }

  /** Words stand in the same element as items do, so there the content is mixed, and unchecked. */
  private String list(TypePlan list, Constraints rules, List<String> marks) {
    boolean words = Vocabulary.words(list.element());
    Node entry = entry(list.element(), rules, marks).repeated();
    long least = words ? 0 : Math.min(rules.minLength(), MOST_OCCURRENCES);
    entry = entry.set("minOccurs", least);
    if (rules.maxLength() <= MOST_OCCURRENCES) {
      entry = entry.set("maxOccurs", Math.max(least, rules.maxLength()));
    }
    Node type = new Content(List.of(entry), List.of(isoAttribute("stored"))).type();
    return types.share(hint(list), words ? type.set("mixed", true) : type);
  }

  private Node entry(TypePlan valueType, Constraints rules, List<String> marks) {
    Node element = Node.of("element", "name", Vocabulary.item(valueType));
    if (valueType.kind == Kind.STRUCT) {
      element = struct(element, valueType, rules);
      return marks.isEmpty() ? element : owned(element);
    }
    List<Object> key = List.of(valueType, rules.units(), marks);
    String type = itemTypes.get(key);
    if (type == null) {
      Node item = item(valueType, rules).with(marks.stream().map(reserved::mark).toList());
      type = types.share(hint(valueType) + ".item", item);
      itemTypes.put(key, type);
    }
    return element
        .set("type", type)
        .with(valueType.kind == Kind.LIST ? keys(valueType, false) : List.of());
  }

  /** A struct's element in a parallel list. The struct's own type also serves in other places. */
  private Node owned(Node element) {
    String base = element.attributes().getOrDefault("type", "");
    if (!base.startsWith("t:")) {
      return element;
    }
    Node type = Reserved.extension("complexContent", base, reserved.mark("for"));
    return element.set("type", types.share(base.substring(2) + ".entry", type));
  }

  /** An item is a value, an escape or, in a list with {@code iso:stored}, a struct of one field. */
  private Node item(TypePlan type, Constraints rules) {
    Content boxed = content(type.boxed().struct(), List.of());
    Placement.escapes(type).forEach(escape -> boxed.attributes.add(isoAttribute(escape)));
    if (type.kind.pointer()) {
      boxed.attributes.add(isoAttribute("null"));
    }
    if (type.kind != Kind.LIST) {
      return boxed.type().set("mixed", type.kind != Kind.VOID && type.kind != Kind.ANY);
    }
    Node entries = entry(type.element(), rules, List.of()).set("maxOccurs", "unbounded");
    return Node.of("complexType")
        .set("mixed", Vocabulary.words(type.element()))
        .with(Node.of("choice").with(entries, Node.of("sequence").with(boxed.particles)))
        .with(boxed.attributes)
        .with(isoAttribute("stored"));
  }

  private static String hint(TypePlan type) {
    if (type.kind == Kind.LIST) {
      return hint(type.element()) + ".list";
    }
    return type.reference == null ? type.toString() : "Label";
  }

  private static Node isoAttribute(String name) {
    return Node.of("attribute", "ref", "iso:" + name);
  }
}
