package dev.isoform.json.schema;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.json.mapping.Mapping;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The keys that a struct or group puts in an object, and the rules between them. */
final class Members {
  final Map<String, Rule> properties = new LinkedHashMap<>();
  final List<Rule> rules = new ArrayList<>();

  private final Mapping mapping;
  private final Function<Mapping.Entry, Rule> values;

  /** For each key of a union's member, the names of the members that can have it. */
  private final Map<String, List<String>> owners = new LinkedHashMap<>();

  /**
   * Gathers the keys of the members, those of flattened ones included.
   *
   * @param whole whether the object is its own, and so may name a member that the schema lacks
   */
  Members(Mapping mapping, boolean whole, Function<Mapping.Entry, Rule> values) {
    this.mapping = mapping;
    this.values = values;
    List<Mapping.Entry> union =
        Stream.of(mapping.entries).filter(entry -> entry.field.discriminant >= 0).toList();
    for (Mapping.Entry entry : union) {
      for (String key : keys(entry)) {
        owners.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry.name);
      }
    }
    List<Rule> chosen = new ArrayList<>();
    if (mapping.tag == null) {
      union.forEach(entry -> chosen.add(Rule.having(keys(entry))));
    } else {
      List<String> names = union.stream().map(entry -> entry.name).distinct().toList();
      properties.put(mapping.tag, Rule.of("enum", names));
      chosen.add(Rule.having(List.of(mapping.tag)));
      owners.forEach((key, own) -> rules.add(when(Rule.having(List.of(key)), tagged(own))));
    }
    if (whole && !union.isEmpty()) {
      chosen.add(Rule.having(List.of(mapping.member)));
    }
    if (chosen.size() > 1) {
      rules.add(when(Rule.anyOf(chosen), Rule.of("oneOf", chosen)));
    }
    for (Mapping.Entry entry : mapping.entries) {
      if (!entry.field.table) {
        add(entry);
      }
    }
  }

  private void add(Mapping.Entry entry) {
    Map<String, Rule> own = new LinkedHashMap<>();
    List<Rule> conditions = new ArrayList<>();
    if (entry.flat != null) {
      Members inner = new Members(entry.flat, false, values);
      own.putAll(inner.properties);
      if (!inner.rules.isEmpty()) {
        conditions.add(when(Rule.having(entry.flat.keys), Rule.ANYTHING.all(inner.rules)));
      }
    }
    own.put(entry.key, values.apply(entry));
    // What a key holds hangs on the tag, where several members have that key.
    Map<String, Rule> shared = new LinkedHashMap<>();
    own.forEach(
        (key, rule) -> {
          boolean alone = owners.getOrDefault(key, List.of()).size() < 2;
          properties.put(key, alone ? rule : Rule.ANYTHING);
          if (!alone) {
            shared.put(key, rule);
          }
        });
    if (shared.isEmpty()) {
      rules.addAll(conditions);
    } else {
      Rule then = Rule.ANYTHING.properties(shared).all(conditions);
      rules.add(when(tagged(List.of(entry.name)), then));
    }
    if (alwaysShown(entry.field)) {
      rules.add(Rule.having(keys(entry)));
    }
  }

  /** Whether valid text must have it. Void has no key, nor has a reference into an empty list. */
  private static boolean alwaysShown(FieldPlan field) {
    TypePlan type = field.type;
    return field.discriminant < 0
        && switch (type.kind) {
          case VOID -> false;
          case GROUP -> Stream.of(type.struct().fields).anyMatch(Members::alwaysShown);
          default -> field.required && type.reference == null;
        };
  }

  private Rule tagged(List<String> names) {
    String tag = requireNonNull(mapping.tag);
    Rule name = Rule.of("enum", names.stream().distinct().toList());
    return Rule.having(List.of(tag)).properties(Map.of(tag, name));
  }

  private static Rule when(Rule condition, Rule consequence) {
    return Rule.of("if", condition).and("then", consequence);
  }

  private static List<String> keys(Mapping.Entry entry) {
    List<String> keys = new ArrayList<>(entry.flat == null ? Set.of() : entry.flat.keys);
    keys.add(entry.key);
    return keys;
  }
}
