package dev.isoform.schema.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.schema.AnnotationDecl.Target;
import dev.isoform.schema.Brand;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.Type;
import dev.isoform.schema.syntax.Expression;
import dev.isoform.schema.syntax.Head;
import dev.isoform.schema.syntax.Source;
import dev.isoform.schema.syntax.TypeParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a name from outside a schema means, and spells types so that they are found again.
 *
 * <p>A name is read as if it stood at the top of a requested file. A name that is not known there
 * may be that of the only declaration so named, or {@code file_} and a file's id.
 */
public final class TypeNames {
  private final List<FileNode> requested = new ArrayList<>();

  /** The declarations that the schema has kept. A faulty one in an import is not among them. */
  private final Map<Long, Node> nodes = new HashMap<>();

  private final Map<String, Node> plainNames = new HashMap<>();

  /**
   * What a name means.
   *
   * @param declaration null where it means none
   * @param fault the compiler's complaint; empty if it has none
   */
  public record Result(@Nullable Declaration declaration, Brand brand, String fault) {}

  /** The scope of one name. It takes the errors, so that the schema's own files do not change. */
  private static final class Query extends Node {
    Query(Source source, FileNode file) {
      super(source, file, Head.named(0, ""), 0);
    }

    @Override
    Target target() {
      return Target.FILE;
    }
  }

  /** Indexes a schema. The result is safe to share between threads. */
  public TypeNames(Schema schema) {
    for (FileDecl file : schema.requested()) {
      requested.add((FileNode) file);
    }
    List<Node> imported = new ArrayList<>();
    List<Node> own = new ArrayList<>();
    for (FileDecl file : schema.files()) {
      index((FileNode) file, requested.contains(file) ? own : imported);
      plainNames.put(nameById(file), (FileNode) file);
    }
    // A name of an earlier group hides that of a later one, even where it is ambiguous.
    Set<String> taken = new HashSet<>();
    for (List<Node> group : List.of(own, imported)) {
      addPlainNames(group, true, taken);
      addPlainNames(group, false, taken);
    }
  }

  private void index(Node scope, List<Node> found) {
    nodes.put(scope.id(), scope);
    for (Declaration nested : scope.nested()) {
      found.add((Node) nested);
      index((Node) nested, found);
    }
  }

  private void addPlainNames(List<Node> group, boolean topLevel, Set<String> taken) {
    Set<String> added = new HashSet<>();
    for (Node node : group) {
      String name = node.name();
      if ((node.parent instanceof FileNode) != topLevel || Resolver.isBuiltIn(name)) {
        continue;
      }
      if (taken.add(name)) {
        added.add(name);
        plainNames.put(name, node);
      } else if (added.contains(name)) {
        plainNames.remove(name);
      }
    }
  }

  /** Whether a requested file has an alias for the first part of a dotted name. */
  public static boolean startsWithAlias(Schema schema, String name) {
    int dot = name.indexOf('.');
    for (FileDecl file : schema.requested()) {
      if (((FileNode) file).aliases.containsKey(dot < 0 ? name : name.substring(0, dot))) {
        return true;
      }
    }
    return false;
  }

  /** What a name like {@code Other.Note} or {@code Map(Text, Note)} means. */
  public Result find(String name) {
    String fault = "";
    for (FileNode file : requested) {
      Result result = find(name, file);
      if (result.declaration() != null) {
        return result;
      }
      fault = fault.isEmpty() ? result.fault() : fault;
    }
    return new Result(null, Brand.NONE, fault);
  }

  private Result find(String name, FileNode file) {
    Source source = new Source("", name.getBytes(UTF_8));
    Query scope = new Query(source, file);
    scope.children.putAll(plainNames);
    scope.children.keySet().removeAll(file.children.keySet());
    scope.children.keySet().removeAll(file.aliases.keySet());
    Expression written = TypeParser.parse(source);
    Meaning meaning =
        written == null ? null : new Resolver(new Wording(nodes)).resolve(scope, written);
    Node node = meaning == null ? null : meaning.node();
    if (meaning == null || node == null || source.failed()) {
      String fault = source.failed() ? source.errors().get(0).finding().message() : "";
      return new Result(null, Brand.NONE, fault);
    }
    return node.equals(nodes.get(node.id())) && kept(meaning.brand())
        ? new Result(node, meaning.brand(), "")
        : new Result(null, Brand.NONE, "it uses a declaration that has errors");
  }

  private boolean kept(Brand brand) {
    for (Brand.Scope scope : brand.scopes()) {
      for (Type argument : scope.arguments()) {
        Type type = argument;
        while (type instanceof Type.ListOf list) {
          type = list.element();
        }
        if (Brands.id(type) != 0
            && !(nodes.containsKey(Brands.id(type)) && kept(Brands.of(type)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The names that aliases in the requested files give to structs, in alphabetical order. */
  public Map<String, Type.StructRef> aliases() {
    Map<String, Type.StructRef> found = new TreeMap<>();
    for (Node scope : nodes.values()) {
      if (requested.contains(scope.file())) {
        for (Map.Entry<String, Alias> alias : scope.aliases.entrySet()) {
          addAlias(scope.qualify(alias.getKey()), alias.getValue().meaning, found);
        }
      }
    }
    return found;
  }

  private void addAlias(String name, @Nullable Meaning meaning, Map<String, Type.StructRef> found) {
    Node node = meaning == null ? null : meaning.node();
    if (meaning == null
        || node == null
        || !nodes.containsKey(node.id())
        || !kept(meaning.brand())) {
      return;
    }
    if (node instanceof StructNode) {
      found.put(name, new Type.StructRef(node.id(), Brands.bind(meaning.brand(), Brand.NONE)));
    }
    for (Declaration nested : node.nested()) {
      addAlias(name + "." + nested.name(), Meaning.of((Node) nested, meaning.brand()), found);
    }
  }

  /** The one spelling of a type. It has no alias of a type, and {@link #find} takes it. */
  public String spell(Type type) {
    if (type instanceof Type.ListOf list) {
      return "List(" + spell(list.element()) + ")";
    }
    Node node = nodes.get(Brands.id(type));
    return node == null ? new Wording(nodes).of(type) : spell(node, Brands.of(type));
  }

  private String spell(Node node, Brand brand) {
    Node parent = requireNonNull(node.parent);
    String name =
        parent instanceof FileNode ? topLevelName(node) : spell(parent, brand) + "." + node.name();
    Brand.Scope scope = Brands.scope(brand, node.id());
    StringJoiner arguments = new StringJoiner(", ", "(", ")");
    boolean bound = false;
    for (Type argument : scope == null ? List.<Type>of() : scope.arguments()) {
      arguments.add(spell(argument));
      bound |= argument != Type.Any.POINTER;
    }
    return bound ? name + arguments : name;
  }

  /** Its own name or, where that means something else, one that goes through its file. */
  private String topLevelName(Node node) {
    List<String> candidates = new ArrayList<>(List.of(node.name()));
    for (FileNode file : requested) {
      for (String alias : new TreeMap<>(file.aliases).keySet()) {
        candidates.add(alias + "." + node.name());
      }
    }
    for (String candidate : candidates) {
      Result result = find(candidate);
      if (node.equals(result.declaration()) && result.brand().scopes().isEmpty()) {
        return candidate;
      }
    }
    return nameById(node.file()) + "." + node.name();
  }

  private static String nameById(FileDecl file) {
    return "file_" + Long.toHexString(file.id());
  }
}
