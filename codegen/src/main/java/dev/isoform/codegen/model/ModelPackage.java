package dev.isoform.codegen.model;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.isoform.codegen.source.JavaNames;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.EnumDecl;
import dev.isoform.schema.FileDecl;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The classes of one package. Whether a number is a string or a reference depends on the root, so
 * roots share a package only where they agree on that.
 */
final class ModelPackage {
  final String packageName;

  /** The file whose id is the namespace. */
  final FileDecl file;

  final SupportClasses support;

  private final Map<String, ModelType> nodes = new LinkedHashMap<>();
  private final Set<String> roots = new LinkedHashSet<>();
  private final Set<String> referring = new HashSet<>();
  private final Set<String> listed = new HashSet<>();
  private final Map<Long, EnumDecl> enums = new LinkedHashMap<>();
  private final Map<String, ClassName> names = new HashMap<>();

  ModelPackage(String packageName, FileDecl file, SupportMode mode) {
    this.packageName = packageName;
    this.file = file;
    support = new SupportClasses(packageName, mode);
  }

  /** Adds a root with all that it reaches, unless they need other classes than those here. */
  boolean addRoot(Map<String, ModelType> reached) {
    for (ModelType node : reached.values()) {
      if (nodes.containsKey(node.key) && !node.agrees(node(node.key))) {
        return false;
      }
    }
    add(reached);
    String root = reached.keySet().iterator().next();
    roots.add(root);
    if (reached.values().stream()
        .flatMap(n -> n.members().stream())
        .anyMatch(ModelPackage::refers)) {
      referring.add(root);
    }
    return true;
  }

  private static boolean refers(FieldPlan field) {
    return ModelType.innermost(field.type).reference != null || field.parallel != null;
  }

  /** Adds those that are not here yet. */
  void add(Map<String, ModelType> reached) {
    for (ModelType node : reached.values()) {
      if (nodes.putIfAbsent(node.key, node) != null) {
        continue;
      }
      for (FieldPlan field : node.members()) {
        TypePlan type = ModelType.innermost(field.type);
        if (type.kind == Kind.ENUM) {
          add(type.enumeration().declaration);
        } else if (type.kind == Kind.STRUCT && field.type.kind == Kind.LIST) {
          listed.add(requireNonNull(node.children.get(field.index)));
        }
      }
    }
  }

  void add(EnumDecl declaration) {
    enums.putIfAbsent(declaration.id(), declaration);
  }

  /** Names the classes, once all are here. The file's own top-level types choose first. */
  void name() {
    record Claim(String key, Declaration declaration, String wanted) {}
    List<Claim> claims = new ArrayList<>();
    for (ModelType node : nodes.values()) {
      String wanted = node.instance.name + (node.endless ? "_Endless" : "");
      claims.add(new Claim(node.key, node.declaration, wanted));
    }
    for (EnumDecl type : enums.values()) {
      claims.add(new Claim("" + type.id(), type, GenericInstance.of(type, Map.of()).name));
    }
    claims.sort(
        Comparator.comparing((Claim claim) -> claim.declaration().fileId() != file.id())
            .thenComparing(claim -> claim.declaration().qualifiedName().contains(".")));
    // Some file systems ignore case.
    Set<String> taken = new HashSet<>(Set.of(fold(UnionEnum.NAME), fold(ElementClasses.ENTRIES)));
    for (Claim claim : claims) {
      String name = JavaNames.unique(claim.wanted(), candidate -> !taken.add(fold(candidate)));
      names.put(claim.key(), ClassName.get(packageName, name));
    }
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  Collection<ModelType> nodes() {
    return nodes.values();
  }

  Collection<EnumDecl> enums() {
    return enums.values();
  }

  ModelType node(String key) {
    return requireNonNull(nodes.get(key));
  }

  /** The struct or group that a member holds, inside any lists. */
  ModelType child(ModelType owner, FieldPlan field) {
    return node(requireNonNull(owner.children.get(field.index)));
  }

  boolean has(Declaration struct) {
    return nodes.values().stream().anyMatch(node -> node.declaration.id() == struct.id());
  }

  boolean isRoot(ModelType node) {
    return roots.contains(node.key);
  }

  /** Whether it is a root under which there may be references or parallel lists. */
  boolean hasReferences(ModelType node) {
    return referring.contains(node.key);
  }

  /** Whether it is the element of some list. */
  boolean isListed(ModelType node) {
    return listed.contains(node.key);
  }

  ClassName className(ModelType node) {
    return requireNonNull(names.get(node.key));
  }

  ClassName className(EnumDecl declaration) {
    return requireNonNull(names.get("" + declaration.id()));
  }
}
