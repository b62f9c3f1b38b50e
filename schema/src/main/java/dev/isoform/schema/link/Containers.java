package dev.isoform.schema.link;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Which structs and groups can enclose which in a message, under any root. */
final class Containers {
  private final Map<Long, Set<StructNode>> direct = new HashMap<>();

  /** By a generic declaration's id and a parameter's position: the structs that hold its value. */
  private final Map<Type.Parameter, Set<StructNode>> holders = new HashMap<>();

  Containers(Map<Long, Node> byId) {
    List<Node> nodes = new ArrayList<>(byId.values());
    nodes.sort(Comparator.comparing(Node::qualifiedName).thenComparingLong(Node::id));
    // One generic struct may pass its parameter to another, so go on until nothing is new.
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Node node : nodes) {
        if (node instanceof StructNode struct) {
          for (FieldNode field : struct.fields) {
            grew |= field.type != null && add(field.type, Set.of(struct));
          }
        }
      }
    }
  }

  private boolean add(Type type, Set<StructNode> owners) {
    if (type instanceof Type.ListOf list) {
      return add(list.element(), owners);
    } else if (type instanceof Type.Parameter parameter) {
      return holders.computeIfAbsent(parameter, key -> new LinkedHashSet<>()).addAll(owners);
    }
    boolean grew = false;
    if (type instanceof Type.StructRef struct) {
      grew = direct.computeIfAbsent(struct.id(), key -> new LinkedHashSet<>()).addAll(owners);
      for (Brand.Scope scope : struct.brand().scopes()) {
        for (int i = 0; i < scope.arguments().size(); i++) {
          Set<StructNode> inner = holders.getOrDefault(new Type.Parameter(scope.id(), i), Set.of());
          grew |= add(scope.arguments().get(i), new LinkedHashSet<>(inner));
        }
      }
    }
    return grew;
  }

  /** A struct and those around it, nearest first. None is reached through one that ends the way. */
  List<StructNode> around(StructNode start, Predicate<StructNode> ends) {
    List<StructNode> found = new ArrayList<>(List.of(start));
    Set<StructNode> seen = new LinkedHashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      if (!ends.test(found.get(i))) {
        direct.getOrDefault(found.get(i).id(), Set.of()).stream()
            .filter(seen::add)
            .forEach(found::add);
      }
    }
    return found;
  }
}
