package dev.isoform.schema.compiled;

import dev.isoform.schema.Brand;
import dev.isoform.schema.Type;
import dev.isoform.schema.link.Brands;
import dev.isoform.schema.link.Ids;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the nodes of requests into files and scopes. A request may lack any scope, even a file. The
 * display names of the nodes inside it, like {@code log.capnp:Event.Kind}, then say what it was.
 */
final class NodeTree {
  private static final int MAX_INFERRED_PARAMETERS = 64;
  private final Map<Long, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Long> idsByDisplayName = new HashMap<>();
  private final Map<Long, Integer> parameterCounts = new HashMap<>();
  private final Map<String, Node> files = new LinkedHashMap<>();

  NodeTree(List<Request> requests) {
    Set<Long> annotations = new LinkedHashSet<>();
    for (Request request : requests) {
      request.nodes.forEach(node -> nodes.putIfAbsent(node.id, node));
      annotations.addAll(request.annotations);
      parameterCounts.putAll(request.parameterCounts);
    }
    BuiltInNodes.addMissing(annotations, nodes);
    List<Node> declared = nodes.values().stream().filter(NodeTree::isDeclaration).toList();
    for (Node node : declared) {
      idsByDisplayName.putIfAbsent(node.displayName, node.id);
      if (node.kind != Node.Kind.FILE) {
        idsByDisplayName.putIfAbsent(scopeName(node.displayName), node.scopeId);
      }
    }
    declared.forEach(node -> place(node, 0));
    for (Node node : nodes.values()) {
      InvalidRequest.checkDepth(node.path().size());
      sortChildren(node);
    }
  }

  /** Groups and the parameter lists of methods are printed where they are used. */
  private static boolean isDeclaration(Node node) {
    return node.kind == Node.Kind.FILE || (!node.group && node.scopeId != 0);
  }

  private void place(Node node, int depth) {
    InvalidRequest.checkDepth(depth);
    if (node.kind == Node.Kind.FILE) {
      node.name = fileName(node);
      files.put(node.name, node);
      return;
    }
    String scopeName = scopeName(node.displayName);
    Node parent = nodes.get(node.scopeId);
    if (parent == null) {
      parent =
          standIn(node.scopeId, scopeName, node.displayName.startsWith(":", scopeName.length()));
      place(parent, depth + 1);
    }
    String own =
        node.displayName.substring(Math.min(scopeName.length() + 1, node.displayName.length()));
    node.name =
        Node.identifier(
            parent.nestedNames.getOrDefault(node.id, scopeName.isEmpty() ? node.displayName : own));
    node.parent = parent;
    boolean isScope =
        parent.kind == Node.Kind.FILE
            || parent.kind == Node.Kind.INTERFACE
            || (parent.kind == Node.Kind.STRUCT && (parent.standIn || isDeclaration(parent)));
    if (!isScope || parent.children.putIfAbsent(node.name, node) != null) {
      throw new InvalidRequest(
          node.displayName + " in " + parent.displayName,
          "a new name in a file, a struct or an interface");
    }
  }

  private Node standIn(long id, String displayName, boolean file) {
    Node node;
    if (file || displayName.indexOf(':') < 0) {
      node = new Node(id, Node.Kind.FILE, displayName, 0);
    } else {
      long scopeId =
          idsByDisplayName.computeIfAbsent(scopeName(displayName), name -> Ids.child(0, name));
      node = new Node(id, Node.Kind.STRUCT, displayName, scopeId);
      node.doc = "The compiled schema has only what is nested in this declaration.\n";
      int count = Math.min(parameterCounts.getOrDefault(id, 0), MAX_INFERRED_PARAMETERS);
      node.parameters = IntStream.range(0, count).mapToObj(i -> "T" + i).toList();
    }
    node.standIn = true;
    nodes.put(id, node);
    return node;
  }

  /** The display name of the scope around a declaration. */
  private static String scopeName(String displayName) {
    return displayName.substring(
        0, Math.max(0, Math.max(displayName.lastIndexOf(':'), displayName.lastIndexOf('.'))));
  }

  /** A relative path that no other file has. Generators name their output after it. */
  private String fileName(Node file) {
    String name =
        Arrays.stream(file.displayName.split("[/\\\\:\\p{Cc}]", -1))
            .filter(step -> !step.isEmpty() && !step.equals(".") && !step.equals(".."))
            .collect(Collectors.joining("/"));
    name = name.isEmpty() ? "schema.capnp" : name;
    while (files.containsKey(name)) {
      name = Long.toHexString(file.id) + "/" + name;
    }
    return name;
  }

  private void sortChildren(Node scope) {
    Map<String, Node> sorted = new LinkedHashMap<>();
    for (String name : scope.nestedNames.values()) {
      Node child = scope.children.get(name);
      if (child != null) {
        sorted.put(name, child);
      }
    }
    sorted.putAll(scope.children);
    scope.children.clear();
    scope.children.putAll(sorted);
  }

  Collection<Node> files() {
    return files.values();
  }

  @Nullable Node find(long id) {
    return nodes.get(id);
  }

  /** A node that something cannot do without. */
  Node get(long id, Node.Kind kind) {
    Node node = nodes.get(id);
    if (node == null || node.standIn || node.kind != kind) {
      String what = kind.name().toLowerCase(Locale.ROOT);
      throw new InvalidRequest(
          "a use of the " + what + " @0x" + Long.toHexString(id), "its node in the request");
    }
    return node;
  }

  /** Whether the request has the declarations that a type names. */
  boolean has(Type type) {
    if (type instanceof Type.ListOf list) {
      return has(list.element());
    }
    Node node = nodes.get(Brands.id(type));
    return Brands.id(type) == 0 || (node != null && !node.standIn && has(Brands.of(type)));
  }

  boolean has(Brand brand) {
    return brand.scopes().stream().flatMap(scope -> scope.arguments().stream()).allMatch(this::has);
  }
}
