package dev.isoform.schema.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import dev.isoform.schema.link.Brands;
import dev.isoform.schema.link.Bundle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells types and annotations so that, in one file, each name resolves to what is meant. */
final class TypeNames {
  /** A file that passes on the built-in types, for scopes that declare one of their names. */
  private static final String BUILT_IN_TYPES = "isoform-compiled/types.capnp";

  private static final List<String> ANY =
      List.of("AnyPointer", "AnyStruct", "AnyList", "Capability");

  private final NodeTree tree;
  private final Node file;
  private final Map<String, byte[]> sources;
  private final Budget budget;
  private final Map<Long, String> importNames = new HashMap<>();
  private final Set<Node> imported = new LinkedHashSet<>();

  /** By scope, the targets and names of the aliases that it needs. */
  private final Map<Node, Map<String, String>> aliases = new HashMap<>();

  TypeNames(NodeTree tree, Node file, Map<String, byte[]> sources, Budget budget) {
    this.tree = tree;
    this.file = file;
    this.sources = sources;
    this.budget = budget;
  }

  /** Keeps an import of the original file, under its own name where that still finds it. */
  void keepImport(long id, String name) {
    Node other = tree.find(id);
    if (other != null && other.kind == Node.Kind.FILE) {
      if (other.name.equals(Bundle.resolve(file.name, name))) {
        importNames.putIfAbsent(id, name);
      }
      alias(file, importOf(other));
    }
  }

  /** The files that the names so far lead to. */
  Set<Node> imported() {
    return imported;
  }

  /** The {@code using} statements that the names so far need in a scope. */
  List<String> aliases(Node scope) {
    return aliases.getOrDefault(scope, Map.of()).entrySet().stream()
        .map(alias -> "using " + alias.getValue() + " = " + alias.getKey() + ";")
        .toList();
  }

  private String alias(Node scope, String target) {
    Map<String, String> known = aliases.computeIfAbsent(scope, key -> new LinkedHashMap<>());
    // The id keeps the name apart from all that the schema's author chose.
    String name = "Alias" + known.size() + "x" + Long.toHexString(scope.id);
    return known.computeIfAbsent(target, key -> name);
  }

  private String importOf(Node other) {
    imported.add(other);
    return "import "
        + ValuePrinter.quote(importNames.getOrDefault(other.id, "/" + other.name).getBytes(UTF_8));
  }

  /** The scope of a method's signature is a node that has the method's generic parameters. */
  String type(Type type, Node scope) {
    if (type instanceof Type.Primitive) {
      return builtIn(type.toString(), scope);
    } else if (type instanceof Type.Any any) {
      return builtIn(ANY.get(any.ordinal()), scope);
    } else if (type instanceof Type.ListOf list) {
      return builtIn("List", scope) + "(" + type(list.element(), scope) + ")";
    } else if (type instanceof Type.Parameter parameter) {
      return parameter(parameter.scopeId(), parameter.index(), scope);
    } else if (type instanceof Type.MethodParameter parameter) {
      return parameter(scope.id, parameter.index(), scope);
    }
    Node.Kind kind =
        type instanceof Type.StructRef
            ? Node.Kind.STRUCT
            : type instanceof Type.EnumRef ? Node.Kind.ENUM : Node.Kind.INTERFACE;
    return name(tree.get(Brands.id(type), kind), Brands.of(type), scope);
  }

  private String builtIn(String name, Node scope) {
    if (declarer(name, scope) == null) {
      return name;
    }
    sources.computeIfAbsent(
        BUILT_IN_TYPES,
        key ->
            Stream.of(Arrays.stream(Type.Primitive.values()), ANY.stream(), Stream.of("List"))
                .flatMap(names -> names.map(each -> "using " + each + " = " + each + ";\n"))
                .collect(Collectors.joining("", "@0xe7c5a3d1b9f80624;\n", ""))
                .getBytes(UTF_8));
    return "import \"/" + BUILT_IN_TYPES + "\"." + name;
  }

  private String parameter(long ownerId, int index, Node scope) {
    for (Node owner : scope.path()) {
      if (owner.id == ownerId && index < owner.parameters.size()) {
        String name = owner.parameters.get(index);
        budget.spend(name.length());
        return owner.equals(declarer(name, scope)) ? name : alias(owner, name);
      }
    }
    throw new InvalidRequest("a generic parameter of another scope", "one of those around its use");
  }

  /** The scope in which a name is found first. */
  private @Nullable Node declarer(String name, Node scope) {
    for (Node node = scope; node != null; node = node.parent) {
      budget.spend(node.parameters.size());
      if (node.children.containsKey(name) || node.parameters.contains(name)) {
        return node;
      }
    }
    return null;
  }

  String name(Node target, Brand brand, Node scope) {
    List<Node> path = target.path();
    if (target.name.isEmpty()) {
      throw new InvalidRequest(target.displayName + " as a type", "a declaration with a name");
    }
    // A name that starts inside a generic scope inherits that scope's arguments.
    int first = 0;
    for (int i = 1; i < path.size() && inherits(path.get(i - 1), brand); i++) {
      first = path.get(i - 1).equals(declarer(path.get(i).name, scope)) ? i : first;
    }
    // The space keeps a leading dot apart from the ":" or "$" before it.
    StringBuilder name =
        new StringBuilder(
            first > 0 ? "" : path.get(0).equals(file) ? " ." : importOf(path.get(0)) + ".");
    StringJoiner steps = new StringJoiner(".");
    for (Node step : path.subList(Math.max(first, 1), path.size())) {
      budget.spend(step.name.length());
      steps.add(step.name + arguments(step, brand, scope));
    }
    budget.spend(name.length());
    return name.append(steps).toString();
  }

  private static boolean inherits(Node node, Brand brand) {
    Brand.Scope bound = Brands.scope(brand, node.id);
    return node.parameters.isEmpty() || (bound != null && bound.inherited());
  }

  private String arguments(Node generic, Brand brand, Node scope) {
    if (generic.parameters.isEmpty() || Brands.scope(brand, generic.id) == null) {
      return "";
    }
    StringJoiner arguments = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < generic.parameters.size(); i++) {
      budget.spend(ANY.get(0).length());
      arguments.add(type(Brands.bind(new Type.Parameter(generic.id, i), brand), scope));
    }
    return arguments.toString();
  }
}
