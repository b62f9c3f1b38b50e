package dev.isoform.json.schema;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.codec.MarkedEntry;
import dev.isoform.core.message.ListStorage;
import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.json.mapping.Mapping;
import dev.isoform.schema.StructDecl;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules for structs, groups and lists. */
final class Containers {
  private static final String STORED =
      Stream.of(ListStorage.values())
          .map(ListStorage::word)
          .collect(Collectors.joining("|", "^\\$(?:", ")$"));

  private final Definitions definitions;
  private final Mapping.All mappings = new Mapping.All();
  private final Scalars scalars;

  /** A stored list repeats what the list holds, which would double the work at each level. */
  private final Map<TypePlan, Rule> boxes = new HashMap<>();

  Containers(Definitions definitions) {
    this.definitions = definitions;
    scalars = new Scalars(definitions, mappings);
  }

  Rule root(TypePlan type) {
    Mapping mapping = mapping(type.struct());
    if (mapping.any) {
      return struct(type.struct(), List.of());
    }
    Map<String, Rule> reserved = new LinkedHashMap<>(Map.of(Mapping.HEADER, Rule.type("object")));
    if (mapping.takesSchemaHint()) {
      reserved.put(Mapping.SCHEMA, Rule.type("string"));
    }
    reserved.put(
        mapping.overlay,
        Rule.of("type", List.of("string", "array")).and("items", Rule.type("string")));
    FieldPlan table = type.struct().table();
    if (table != null) {
      reserved.put(mapping.strings, list(table.type, Scalars.UNCONSTRAINED));
    }
    return orQuantity(type.struct(), object(mapping, reserved, List.of()), List.of());
  }

  private Rule member(Mapping.Entry entry) {
    FieldPlan field = entry.field;
    Rule rule;
    if (field.type.kind == Kind.GROUP) {
      StructDecl group = requireNonNull(field.type.struct().declaration);
      Mapping mapping = Clashes.at(group, () -> requireNonNull(entry.group()));
      rule = definitions.struct(mapping.plan, group, () -> object(mapping, Map.of(), List.of()));
    } else if (field.parallel != null
        || (field.targeted && field.type.element().kind != Kind.STRUCT)) {
      rule = markedList(field);
    } else {
      rule = value(field.type, Constraints.of(field.declaration), entry.spelling);
    }
    boolean nullable = field.discriminant >= 0 && field.type.kind.pointer();
    return (nullable ? rule.orNull() : rule).described(field.declaration);
  }

  private Rule value(TypePlan type, Constraints rules, Mapping.Spelling spelling) {
    return switch (type.kind) {
      case STRUCT -> struct(type.struct(), units(type, rules));
      case LIST -> list(type, rules);
      default -> scalars.of(type, rules, spelling);
    };
  }

  private static List<String> units(TypePlan struct, Constraints rules) {
    return Constraints.quantity(struct.struct().declaration) ? rules.units() : List.of();
  }

  private Rule struct(StructPlan plan, List<String> units) {
    return struct(plan, units, false);
  }

  /** One that is owned is an entry of a parallel list, and may say what it belongs to. */
  private Rule struct(StructPlan plan, List<String> units, boolean owned) {
    StructDecl declaration = requireNonNull(plan.declaration);
    return definitions.struct(
        List.of(plan, units, owned),
        declaration,
        () -> {
          Mapping mapping = mapping(plan);
          Rule object = object(mapping, marks(mapping, true, owned), units);
          if (!mapping.any) {
            return orQuantity(plan, object, units).described(declaration);
          }
          Rule self = struct(plan, units);
          return Rule.of("items", self)
              .properties(Map.of("$struct", object.orNull()))
              .and("additionalProperties", self)
              .described(declaration);
        });
  }

  private static Rule orQuantity(StructPlan plan, Rule object, List<String> units) {
    return Constraints.quantity(plan.declaration)
        ? Rule.anyOf(List.of(Scalars.quantity(units), object))
        : object;
  }

  private Rule object(Mapping mapping, Map<String, Rule> reserved, List<String> units) {
    Members members = new Members(mapping, true, this::member);
    Map<String, Rule> properties = members.properties;
    if (!units.isEmpty()) {
      properties.put("unit", Rule.of("enum", units.stream().distinct().toList()));
    }
    properties.putAll(reserved);
    if (mapping.plan.union.length > 0) {
      properties.put(mapping.member, scalars.integer(Kind.UINT16, Scalars.UNCONSTRAINED));
    }
    if (!mapping.plan.group) {
      properties.put(mapping.unknown, scalars.residue());
    }
    return Rule.closed(properties).all(members.rules);
  }

  private Rule list(TypePlan list, Constraints rules) {
    TypePlan element = list.element();
    Rule item = value(element, forElements(rules), Mapping.Spelling.NUMBERS);
    boolean struct = element.kind == Kind.STRUCT;
    return list(
        list,
        rules,
        element.kind.pointer() && !struct ? item.orNull() : item,
        () -> struct ? item : box(element));
  }

  /** A list whose entries may have a label or an owner. One that is no struct is then wrapped. */
  private Rule markedList(FieldPlan field) {
    TypePlan element = field.type.element();
    Constraints rules = Constraints.of(field.declaration);
    boolean owned = field.parallel != null;
    if (element.kind == Kind.STRUCT) {
      Rule entry = struct(element.struct(), units(element, rules), owned);
      return list(field.type, rules, entry, () -> entry);
    }
    Rule item = value(element, forElements(rules), Mapping.Spelling.NUMBERS);
    item = element.kind.pointer() ? item.orNull() : item;
    Map<String, Rule> keys = marks(MarkedEntry.LABEL, field.targeted, MarkedEntry.OWNER, owned);
    keys.put(MarkedEntry.VALUE, item);
    Rule wrapped = Rule.closed(keys).and("required", List.of(MarkedEntry.VALUE));
    return list(
        field.type,
        rules,
        Rule.anyOf(List.of(item, wrapped)),
        () -> {
          Mapping box = mappings.of(element.boxed().struct());
          return object(box, marks(box, field.targeted, owned), List.of());
        });
  }

  private Map<String, Rule> marks(Mapping struct, boolean labelled, boolean owned) {
    return marks(struct.id, labelled, struct.owner, owned);
  }

  private Map<String, Rule> marks(String label, boolean labelled, String owner, boolean owned) {
    Map<String, Rule> keys = new LinkedHashMap<>();
    if (labelled) {
      keys.put(label, scalars.label());
    }
    if (owned) {
      keys.put(owner, scalars.label());
    }
    return keys;
  }

  /** An array or, where another schema stored the list, an object whose one key says how. */
  private Rule list(TypePlan list, Constraints rules, Rule entry, Supplier<Rule> storedEntry) {
    Rule rule = array(entry, rules);
    if (list.element().kind != Kind.BOOL) {
      rule =
          rule.and("type", List.of("array", "object"))
              .and("patternProperties", Map.of(STORED, array(storedEntry.get(), rules)))
              .and("additionalProperties", false)
              .and("minProperties", 1)
              .and("maxProperties", 1);
    }
    return definitions.share(name(list), rule);
  }

  private Rule box(TypePlan element) {
    Rule box = boxes.get(element);
    if (box == null) {
      Rule object = object(mappings.of(element.boxed().struct()), Map.of(), List.of());
      box = definitions.share(name(element) + ".stored", object);
      boxes.put(element, box);
    }
    return box;
  }

  private Mapping mapping(StructPlan plan) {
    return Clashes.at(requireNonNull(plan.declaration), () -> mappings.of(plan));
  }

  private static Rule array(Rule item, Constraints rules) {
    return Scalars.sized(Rule.type("array").and("items", item), "Items", rules, count -> count);
  }

  /** A length is the list's own, and all else is for its innermost elements. */
  private static Constraints forElements(Constraints list) {
    return new Constraints(
        false,
        false,
        false,
        list.min(),
        list.max(),
        0,
        Long.MAX_VALUE,
        list.pattern(),
        list.finite(),
        list.syntax(),
        list.units());
  }

  private static String name(TypePlan type) {
    return type.kind == Kind.LIST
        ? name(type.element()) + ".list"
        : type.reference != null ? "Reference" : type.toString();
  }
}
