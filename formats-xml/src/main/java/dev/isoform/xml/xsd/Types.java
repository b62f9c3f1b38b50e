package dev.isoform.xml.xsd;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.StructPlan;
import dev.isoform.schema.StructDecl;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The named types of one document namespace, whose prefix is {@code t}. */
final class Types {
  /** A generic struct can have endless instances. Those past either limit take any content. */
  private static final int MOST_RECURSIONS = 6;

  private static final int MOST_INSTANCES = 500;

  /** A struct or group that has a name and awaits its definition. */
  record Pending(String name, StructPlan plan, List<String> units, @Nullable Pending user) {
    int recursions(StructPlan of) {
      int count = 0;
      for (Pending at = this; at != null; at = at.user) {
        count += Objects.equals(at.plan.declaration, of.declaration) ? 1 : 0;
      }
      return count;
    }
  }

  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<Object, String> names = new HashMap<>();
  private final SortedMap<String, Node> definitions = new TreeMap<>();
  private final Deque<Pending> waiting = new ArrayDeque<>();
  private @Nullable Pending current;
  private int instances;

  /** The name of a type, which is defined unless an equal one has been. */
  String share(String hint, Node type) {
    String name = names.get(type);
    if (name == null) {
      name = fresh(hint);
      names.put(type, name);
      define(name, type);
    }
    return "t:" + name;
  }

  /**
   * The name of a struct's or group's type, which {@link #next} will ask to have defined.
   *
   * @param units those that a quantity may have
   * @return null if the shape is past the limits
   */
  @Nullable String struct(StructPlan plan, List<String> units) {
    StructDecl declaration = requireNonNull(plan.declaration);
    // Several roots see a plain struct alike, unless they give its indices a meaning.
    boolean common = !declaration.generic() && !plan.schemaPlan.indexed();
    List<Object> key = List.of(common ? declaration : plan, units);
    String name = names.get(key);
    if (name == null) {
      if (declaration.generic()
          && ((current != null && current.recursions(plan) >= MOST_RECURSIONS)
              || ++instances > MOST_INSTANCES)) {
        return null;
      }
      name = fresh(declaration.qualifiedName());
      names.put(key, name);
      waiting.add(new Pending(name, plan, units, current));
    }
    return "t:" + name;
  }

  /** Goes breadth first, so that the limits cut only the deepest instances. */
  @Nullable Pending next() {
    current = waiting.poll();
    return current;
  }

  void define(String name, Node type) {
    definitions.put(name, type.set("name", name));
  }

  List<Node> definitions() {
    return List.copyOf(definitions.values());
  }

  /** No name in a schema has a hyphen, so the numbered names are free. */
  private String fresh(String hint) {
    int use = uses.merge(hint, 1, Integer::sum);
    return use == 1 ? hint : hint + "-" + use;
  }
}
