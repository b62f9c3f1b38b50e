package dev.isoform.xml.xsd;

import dev.isoform.core.plan.Constraints;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rules that a content model cannot hold, as identity constraints. These can see attributes and
 * elements of simple type, and no others.
 */
final class Identities {
  private Identities() {}

  /** For the element of a struct or group: one union member at most, and the required values. */
  static List<Node> ofStruct(StructPlan plan) {
    List<Node> rules = new ArrayList<>();
    if (Stream.of(plan.union).anyMatch(field -> !paths(field).isEmpty())) {
      List<String> chosen = new ArrayList<>(List.of("@iso:member"));
      Stream.of(plan.union).forEach(field -> chosen.addAll(paths(field)));
      rules.add(Node.identity("unique", ".", chosen));
    }
    for (FieldPlan field : plan.written) {
      List<String> escapes = Placement.escapes(field.type);
      if (Placement.demanded(field)
          && (!Placement.element(field) || Placement.simple(field))
          && escapes.size() < 2
          && !sharesEscape(field)) {
        List<String> places = paths(field);
        escapes.forEach(escape -> places.add("iso:field/@" + escape));
        if (places.size() > 1 || !escapes.isEmpty()) {
          rules.add(Node.identity("key", ".", places));
        }
      }
    }
    return rules;
  }

  /** For the element of a list of structs: keys differ, and so do labels. */
  static List<Node> ofList(StructPlan entry, boolean targeted) {
    List<Node> rules = new ArrayList<>();
    if (entry.key != null && Constraints.of(entry.key.declaration).key()) {
      rules.add(Node.identity("unique", "t:" + entry.name, paths(entry.key)));
    }
    if (targeted) {
      rules.add(ofLabels(entry.name));
    }
    return rules;
  }

  /** For the element of a list whose entries have this tag: labels differ. */
  static Node ofLabels(String tag) {
    return Node.identity("unique", "t:" + tag, List.of("@iso:id"));
  }

  /** A path cannot test the name in an {@code iso:field}, so only its kind can say whose it is. */
  private static boolean sharesEscape(FieldPlan field) {
    List<String> own = Placement.escapes(field.type);
    return Stream.of(field.owner.fields)
        .filter(other -> other.index != field.index)
        .anyMatch(other -> !Collections.disjoint(own, Placement.escapes(other.type)));
  }

  private static List<String> paths(FieldPlan field) {
    List<String> paths = new ArrayList<>();
    if (Placement.attribute(field)) {
      paths.add("@" + field.name);
    }
    if (Placement.element(field) && Placement.simple(field)) {
      paths.add("t:" + field.name);
    }
    return paths;
  }
}
