package dev.isoform.schema.link;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.Finding;
import dev.isoform.schema.syntax.Head;
import dev.isoform.schema.syntax.Source;
import dev.isoform.schema.syntax.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Tells the errors that stop a schema from those in parts of its imports that nothing uses. Like
 * the C++ compiler, it counts the requested files whole, all that they refer to, and the scopes
 * around that.
 */
final class Usage {
  /** The C++ compiler checks a name when it compiles the scope that has it. */
  private static final Set<String> NAME_ERRORS =
      Set.of("duplicate-name", "name-case", "underscore-in-name");

  private final List<FileNode> files;

  /** For each file, the innermost part from each offset on. */
  private final Map<FileNode, NavigableMap<Integer, Part>> partsAt = new HashMap<>();

  /** What each part cannot do without. */
  private final Map<Part, List<Part>> needs = new HashMap<>();

  /** The imports and aliases that each part's names go through. */
  private final Map<Part, List<Part>> lookUps = new HashMap<>();

  private final Set<Part> used;

  /** The used parts, and the files and aliases that are only looked into. */
  private final Set<Part> opened;

  /** The scopes that a used name picks a member of. */
  private final Set<Part> searched = new HashSet<>();

  Usage(List<FileNode> requested, List<FileNode> files, Declarer declarer, Resolver resolver) {
    this.files = files;
    IdentityHashMap<Head, Part> byHead = new IdentityHashMap<>();
    declarer.nodes().forEach(node -> byHead.put(node.head, node));
    declarer.aliases().forEach(alias -> byHead.put(alias.syntax.head(), alias));
    files.forEach(file -> partsAt.put(file, locate(file, byHead)));
    for (Node node : declarer.nodes()) {
      // A constant's value is copied to where it is used, so its scope is not needed.
      if (node.parent != null && !(node instanceof ConstNode)) {
        link(needs, node, node.parent);
      }
    }
    for (Resolver.Reference reference : resolver.references()) {
      Part user = partAt(reference.file(), reference.at());
      if (!(reference.target() instanceof FileNode)) {
        link(needs, user, reference.target());
      }
      if (reference.target() instanceof FileNode || reference.target() instanceof Alias) {
        link(lookUps, user, reference.target());
      }
    }
    used =
        reach(declarer.nodes().stream().filter(n -> requested.contains(n.file())).toList(), needs);
    List<Part> starts = new ArrayList<>(used);
    declarer.aliases().stream()
        .filter(alias -> requested.contains(alias.scope.file()))
        .forEach(starts::add);
    opened = open(starts);
    for (Resolver.Reference search : resolver.searches()) {
      if (counts(partAt(search.file(), search.at()))) {
        searched.add(search.target());
      }
    }
  }

  private static NavigableMap<Integer, Part> locate(
      FileNode file, IdentityHashMap<Head, Part> byHead) {
    NavigableMap<Integer, Part> parts = new TreeMap<>(Map.of(0, file));
    List<Statement.Span> spans = file.syntax.spans();
    for (int i = spans.size() - 1; i >= 0; i--) {
      Statement.Span span = spans.get(i);
      Part part = byHead.get(span.head());
      if (part != null) {
        parts.put(span.end(), parts.floorEntry(span.end()).getValue());
        parts.put(span.start(), part);
      }
    }
    return parts;
  }

  private Part partAt(FileNode file, int at) {
    return requireNonNull(partsAt.get(file)).floorEntry(at).getValue();
  }

  /** A file that is only looked into does not have its own annotations resolved. */
  private Set<Part> open(List<Part> starts) {
    Map<Part, List<Part>> followed = new HashMap<>(lookUps);
    followed.keySet().removeIf(part -> part instanceof FileNode && !used.contains(part));
    return reach(starts, followed);
  }

  /** The errors that stop the schema. */
  List<Finding> errors() {
    List<Finding> findings = new ArrayList<>();
    for (FileNode file : files) {
      if (opened.contains(file)) {
        findings.addAll(file.source.findings(error -> failsWhole(file) || counts(file, error)));
      }
    }
    return findings;
  }

  private boolean counts(FileNode file, Source.ErrorAt error) {
    Part owner = owner(file, error);
    // Two declarations of one name have one id, and a scope gives out ids when it is searched.
    boolean sameId =
        error.finding().code().matches("duplicate-(id|name)")
            && !owner.equals(partAt(file, error.at()));
    return counts(owner) || (sameId && searched.contains(owner));
  }

  private boolean counts(Part part) {
    return part instanceof Alias ? opened.contains(part) : used.contains(part);
  }

  /** The parts that have errors, and all that cannot do without one of those. */
  Set<Part> faulty() {
    List<Part> starts = new ArrayList<>();
    Map<Part, List<Part>> users = new HashMap<>();
    for (FileNode file : files) {
      file.source.errors().forEach(error -> starts.add(owner(file, error)));
      if (failsWhole(file)) {
        starts.addAll(requireNonNull(partsAt.get(file)).values());
      }
    }
    needs.forEach((user, all) -> all.forEach(needed -> link(users, needed, user)));
    lookUps.forEach(
        (user, all) -> {
          if (all.stream().anyMatch(part -> part instanceof FileNode file && failsWhole(file))) {
            starts.add(user);
          }
        });
    return reach(starts, users);
  }

  private static boolean failsWhole(FileNode file) {
    return file.malformed || file.source.saturated();
  }

  private Part owner(FileNode file, Source.ErrorAt error) {
    Part part = partAt(file, error.at());
    if (error.finding().code().equals("duplicate-id") && part instanceof Node node) {
      return node.parent != null ? node.parent : node;
    } else if (!NAME_ERRORS.contains(error.finding().code())) {
      return part;
    } else if (part instanceof Node node) {
      return node.parent != null && node.head.at() == error.at() ? node.parent : node;
    }
    return ((Alias) part).scope;
  }

  private static void link(Map<Part, List<Part>> edges, Part from, Part to) {
    edges.computeIfAbsent(from, key -> new ArrayList<>()).add(to);
  }

  private static Set<Part> reach(Collection<? extends Part> starts, Map<Part, List<Part>> edges) {
    Set<Part> reached = new HashSet<>(starts);
    Deque<Part> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      for (Part next : edges.getOrDefault(waiting.remove(), List.of())) {
        if (reached.add(next)) {
          waiting.add(next);
        }
      }
    }
    return reached;
  }
}
