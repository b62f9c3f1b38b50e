package dev.isoform.schema.link;

import dev.isoform.schema.Annotation;
import dev.isoform.schema.Brand;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.Field;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import dev.isoform.schema.mark.Mark;
import dev.isoform.schema.spelling.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the paths of {@code $Iso.ref} and {@code $Iso.parallel} through the types. Which structs
 * enclose a field depends on the root, so a path may have several routes, and one is enough.
 */
public final class ListPaths {
  private static final int MAX_STEPS = 64;

  /** The field of each step so far, the last one's owner, and its type if that is known. */
  private record Route(List<FieldNode> fields, StructNode owner, @Nullable Type type) {
    FieldNode last() {
      return fields.get(fields.size() - 1);
    }

    /** A generic argument may be anything, and a type with an error is reported elsewhere. */
    boolean open() {
      return type == null || type instanceof Type.Parameter;
    }
  }

  /** The routes to a list, and what stopped the first route that failed. */
  private static final class Outcome {
    List<Route> routes = List.of();
    @Nullable String fault;
    boolean cyclic;

    void fail(String why) {
      fault = fault == null ? why : fault;
    }
  }

  /** How far outwards a first step is looked for. */
  private enum Search {
    NEAREST_FIELD,
    /** Goes on past other fields, such as a list of references that is named after their target. */
    NEAREST_STRUCT_LIST,
    /** An FPGA Interchange annotation may state a level beyond the nearest. */
    EVERY_LEVEL
  }

  private final Map<Long, Node> byId;
  private final IndexAnnotations indices;
  private final Map<FieldNode, Outcome> references = new HashMap<>();
  private final Map<FieldNode, Outcome> following = new LinkedHashMap<>();
  private @Nullable Containers containers;

  ListPaths(Map<Long, Node> byId) {
    this.byId = byId;
    indices = new IndexAnnotations(byId);
  }

  /** The paths of a compiled schema. The result is for one thread. */
  public static ListPaths of(Schema schema) {
    Map<Long, Node> byId = new HashMap<>();
    schema.files().forEach(file -> gather(schema, file, byId));
    return new ListPaths(byId);
  }

  private static void gather(Schema schema, Declaration declaration, Map<Long, Node> byId) {
    byId.put(declaration.id(), (Node) declaration);
    declaration.nested().forEach(nested -> gather(schema, nested, byId));
    if (declaration instanceof StructDecl struct) {
      for (Field field : struct.fields()) {
        if (field.group()) {
          gather(schema, schema.declaration(Brands.id(field.type())), byId);
        }
      }
    }
  }

  /** Each way from a reference to its list, as the field of each step. */
  public List<List<Field>> ofReference(StructDecl owner, Field field) {
    return fields(reference((StructNode) owner, (FieldNode) field));
  }

  /** Each way from a parallel list to the list that it belongs to. */
  public List<List<Field>> ofParallel(StructDecl owner, Field field) {
    return fields(parallel((StructNode) owner, (FieldNode) field, Mark.PARALLEL.text(field)));
  }

  private static List<List<Field>> fields(Outcome outcome) {
    return outcome.routes.stream().map(route -> List.<Field>copyOf(route.fields())).toList();
  }

  /** A {@code ref} of one step in a schema is not among these: any list of its name will do. */
  static boolean isPath(Annotation annotation) {
    return annotation.id() == Mark.PARALLEL.id
        || (annotation.id() == Mark.REF.id && annotation.value().toString().contains("."));
  }

  /** Null where the annotation has no path, or one that leads to a list. */
  Fitness.@Nullable Fault check(StructNode owner, FieldNode field, Annotation annotation) {
    boolean ref = annotation.id() == Mark.REF.id;
    if (!ref && annotation.id() != Mark.PARALLEL.id) {
      return null;
    }
    String path = annotation.value().toString();
    Outcome outcome = ref ? reference(owner, field) : parallel(owner, field, path);
    return outcome.routes.isEmpty()
        ? new Fitness.Fault(
            "bad-constraint",
            "found $" + (ref ? "ref" : "parallel") + " with \"" + path + "\", " + outcome.fault)
        : null;
  }

  private Outcome parallel(StructNode owner, FieldNode field, String path) {
    Outcome outcome = new Outcome();
    follow(owner, field, path, Search.NEAREST_FIELD, outcome);
    return outcome;
  }

  private Outcome reference(StructNode owner, FieldNode field) {
    Outcome outcome = references.get(field);
    if (outcome == null) {
      outcome = new Outcome();
      IndexAnnotations.Index index = indices.of(owner, field);
      if (following.size() == Progress.MAX_STEPS) {
        outcome.fail("whose chain of references is too long");
        return outcome;
      }
      references.put(field, outcome);
      following.put(field, outcome);
      String path = index == null ? "" : index.path();
      Search search =
          index != null && !index.start().isEmpty()
              ? Search.EVERY_LEVEL
              : path.contains(".") ? Search.NEAREST_FIELD : Search.NEAREST_STRUCT_LIST;
      follow(owner, field, path, search, outcome);
      following.remove(field);
    } else if (following.containsKey(field)) {
      List<FieldNode> chain = List.copyOf(following.keySet());
      List<FieldNode> cycle = chain.subList(chain.indexOf(field), chain.size());
      String names = String.join(" and ", cycle.stream().map(FieldNode::name).toList());
      following.forEach(
          (member, waiting) -> {
            if (cycle.contains(member)) {
              waiting.cyclic = true;
              waiting.fault =
                  "which depends on itself through " + names + ", expected a path with no cycle";
            }
          });
    }
    return outcome;
  }

  private void follow(StructNode owner, FieldNode field, String path, Search search, Outcome out) {
    List<String> steps = List.of(path.split("\\.", -1));
    if (steps.contains("") || steps.size() > MAX_STEPS) {
      out.fail("expected up to " + MAX_STEPS + " names of fields with a dot between them");
      return;
    }
    List<Route> routes = start(owner, field, steps.get(0), search, out);
    for (String step : steps.subList(1, steps.size())) {
      // Routes that have the same start and have met again go on as one, so their number is
      // bounded.
      Map<List<FieldNode>, Route> next = new LinkedHashMap<>();
      for (Route route : routes) {
        for (Route longer : step(route, step, out)) {
          next.putIfAbsent(List.of(longer.fields().get(0), longer.last()), longer);
        }
      }
      routes = List.copyOf(next.values());
    }
    List<Route> lists = new ArrayList<>();
    for (Route route : routes) {
      if (route.last().equals(field)) {
        out.fail("which leads back to the field itself, expected another list");
      } else if (route.open() || route.type() instanceof Type.ListOf) {
        lists.add(route);
      } else {
        out.fail("where " + name(route) + " is not a list, expected the last step to be one");
      }
    }
    out.routes = out.cyclic ? List.of() : lists;
  }

  private List<Route> start(
      StructNode owner, FieldNode field, String name, Search search, Outcome out) {
    if (containers == null) {
      containers = new Containers(byId);
    }
    List<Route> routes = new ArrayList<>();
    Set<String> known = new TreeSet<>();
    for (StructNode struct :
        containers.around(owner, level -> ends(search, level.fieldsByName.get(name), field))) {
      for (FieldNode other : struct.fields) {
        if (other.equals(field)) {
          continue;
        }
        known.add(other.name());
        if (other.name().equals(name)) {
          routes.add(new Route(List.of(other), struct, other.type));
        }
      }
    }
    if (routes.isEmpty()) {
      out.fail(
          "expected \""
              + name
              + "\" to be another field of "
              + owner.qualifiedName()
              + " or of a struct that holds it"
              + Spelling.hint(name, known));
    }
    return routes;
  }

  private static boolean ends(Search search, @Nullable FieldNode found, FieldNode annotated) {
    return found != null
        && !found.equals(annotated)
        && (search == Search.NEAREST_FIELD
            || (search == Search.NEAREST_STRUCT_LIST && entry(found.type) != null));
  }

  private List<Route> step(Route from, String name, Outcome out) {
    if (from.open()) {
      return List.of(from);
    }
    List<Route> routes = new ArrayList<>();
    for (Type type : inside(from, out)) {
      if (!(byId.get(Brands.id(type)) instanceof StructNode struct)) {
        routes.add(new Route(from.fields(), from.owner(), null));
        continue;
      }
      FieldNode field = struct.fieldsByName.get(name);
      if (field == null) {
        out.fail(
            "expected \""
                + name
                + "\" to be a field of "
                + struct.qualifiedName()
                + Spelling.hint(name, struct.fieldsByName.keySet()));
      } else {
        List<FieldNode> fields = Stream.concat(from.fields().stream(), Stream.of(field)).toList();
        routes.add(new Route(fields, struct, typeIn(struct, field, Brands.of(type))));
      }
    }
    return routes;
  }

  /** A group sees the generic arguments of its owner. */
  private static @Nullable Type typeIn(StructNode struct, FieldNode field, Brand use) {
    Type type = field.type;
    if (type == null || (struct.group() && use.scopes().isEmpty())) {
      return type;
    }
    Type bound = field.group() ? new Type.StructRef(Brands.id(type), use) : Brands.bind(type, use);
    return Brands.tooLarge(bound) ? null : bound;
  }

  /** The types that a route can go on in: its own struct, or an entry that it refers to. */
  private Set<Type> inside(Route route, Outcome out) {
    Type type = route.type();
    if (type instanceof Type.StructRef) {
      return Set.of(type);
    }
    IndexAnnotations.Index index =
        type != null && Conversions.isUnsigned(type)
            ? indices.of(route.owner(), route.last())
            : null;
    if (index == null || index.path().isEmpty()) {
      out.fail(
          "where "
              + name(route)
              + (type instanceof Type.ListOf ? " is a list" : " has no fields")
              + ", expected a struct, a group or a reference before a dot");
      return Set.of();
    }
    Set<Type> entries = new LinkedHashSet<>();
    for (Route list : reference(route.owner(), route.last()).routes) {
      Type entry = list.open() ? Type.Any.STRUCT : entry(list.type());
      if (entry != null) {
        entries.add(entry);
      }
    }
    if (entries.isEmpty()) {
      out.fail(
          "where "
              + name(route)
              + " points into \""
              + index.path()
              + "\", expected that to lead to a list of structs");
    }
    return entries;
  }

  /** The type of a list's entries, where they may be structs. */
  private static @Nullable Type entry(@Nullable Type type) {
    return type instanceof Type.ListOf list
            && (list.element() instanceof Type.StructRef
                || list.element() instanceof Type.Parameter)
        ? list.element()
        : null;
  }

  private static String name(Route route) {
    return route.owner().qualify(route.last().name());
  }
}
