package dev.isoform.codegen.docs;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypeUses;
import dev.isoform.schema.AnnotationDecl;
import dev.isoform.schema.Brand;
import dev.isoform.schema.ConstDecl;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.Field;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.InterfaceDecl;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the page covers: all that the requested files declare, and the imported types they use. */
final class Catalog {
  /** How one type leads to another. */
  enum Bond {
    ONE,
    MANY,
    REFERENCE
  }

  record Link(Declaration to, Bond bond) {}

  final Schema schema;
  final List<StructDecl> roots;
  final Census census;

  private final Map<Declaration, Map<Link, List<String>>> links = new HashMap<>();
  private final Map<Declaration, Set<Declaration>> users = new HashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  Catalog(Schema schema, @Nullable StructDecl root) {
    this.schema = schema;
    roots = root == null ? TypeUses.roots(schema) : List.of(root);
    census = new Census(schema, roots);
    Deque<Declaration> queue = new ArrayDeque<>(roots);
    schema.requested().forEach(file -> queue.addAll(inside(file)));
    while (!queue.isEmpty()) {
      Declaration next = queue.remove();
      if (!links.containsKey(next)) {
        links.put(next, find(next));
        namesakes.merge(next.qualifiedName(), 1, Integer::sum);
        for (Link link : links(next).keySet()) {
          users.computeIfAbsent(link.to(), unused -> new LinkedHashSet<>()).add(next);
          queue.add(link.to());
        }
      }
    }
  }

  /** The covered declarations of a file, in the order of its source but with roots first. */
  List<Declaration> in(FileDecl file) {
    Set<Declaration> all = new LinkedHashSet<>();
    for (StructDecl root : roots) {
      if (root.fileId() == file.id()) {
        all.add(root);
        all.addAll(inside(root));
      }
    }
    all.addAll(inside(file));
    return all.stream().filter(links::containsKey).toList();
  }

  /** The types that a declaration uses, each with the names of the members that use it. */
  Map<Link, List<String>> links(Declaration from) {
    return links.getOrDefault(from, Map.of());
  }

  Set<Declaration> users(Declaration used) {
    return users.getOrDefault(used, Set.of());
  }

  String anchor(Declaration declaration) {
    String name = declaration.qualifiedName();
    return namesakes.getOrDefault(name, 0) > 1
        ? name + "-" + Long.toHexString(declaration.id())
        : name;
  }

  /** The declaration's name, as a link if the page covers it. */
  Markup link(Declaration declaration) {
    return links.containsKey(declaration)
        ? Markup.tag("a", declaration.name())
            .with("href", "#" + anchor(declaration))
            .with("title", declaration.qualifiedName())
        : Markup.of(declaration.name());
  }

  /** The struct around a group; any other declaration itself. */
  Declaration owner(Declaration declaration) {
    return declaration instanceof StructDecl struct && struct.group()
        ? owner(schema.declaration(struct.scopeId()))
        : declaration;
  }

  private static List<Declaration> inside(Declaration scope) {
    List<Declaration> all = new ArrayList<>();
    for (Declaration nested : scope.nested()) {
      all.add(nested);
      all.addAll(inside(nested));
    }
    return all;
  }

  private Map<Link, List<String>> find(Declaration from) {
    Map<Link, List<String>> found = new LinkedHashMap<>();
    if (from instanceof StructDecl struct) {
      fields(census.shape(struct), found);
    } else if (from instanceof ConstDecl constant) {
      uses(constant.type(), Bond.ONE, from.name(), found);
    } else if (from instanceof AnnotationDecl annotation) {
      uses(annotation.type(), Bond.ONE, from.name(), found);
    } else if (from instanceof InterfaceDecl service) {
      service.superclasses().forEach(base -> uses(base, Bond.ONE, "extends", found));
      for (InterfaceDecl.Method method : service.methods()) {
        uses(method.arguments(), Bond.ONE, method.name(), found);
        uses(method.results(), Bond.ONE, method.name(), found);
      }
    }
    return found;
  }

  private void fields(StructPlan plan, Map<Link, List<String>> found) {
    for (FieldPlan member : plan.written) {
      Field field = requireNonNull(member.declaration);
      FieldPlan target = census.target(field);
      if (field.group()) {
        fields(member.type.struct(), found);
      } else if (target != null && target.type.element().hasFields()) {
        Declaration entry = requireNonNull(target.type.element().struct().declaration);
        add(new Link(entry, Bond.REFERENCE), field.name(), found);
      } else {
        uses(field.type(), Bond.ONE, field.name(), found);
      }
    }
  }

  private void uses(Type type, Bond bond, String member, Map<Link, List<String>> found) {
    if (type instanceof Type.ListOf list) {
      uses(list.element(), Bond.MANY, member, found);
    } else if (type instanceof Type.EnumRef named) {
      add(new Link(schema.declaration(named.id()), bond), member, found);
    } else if (type instanceof Type.InterfaceRef named) {
      branded(named.id(), named.brand(), bond, member, found);
    } else if (type instanceof Type.StructRef named) {
      branded(named.id(), named.brand(), bond, member, found);
    }
  }

  private void branded(
      long id, Brand brand, Bond bond, String member, Map<Link, List<String>> found) {
    Declaration declaration = schema.declaration(id);
    if (declaration instanceof StructDecl parameters && parameters.scopeId() == 0) {
      parameters.fields().forEach(field -> uses(field.type(), bond, member, found));
    } else {
      add(new Link(declaration, bond), member, found);
    }
    for (Brand.Scope scope : brand.scopes()) {
      scope.arguments().forEach(argument -> uses(argument, bond, member, found));
    }
  }

  private static void add(Link link, String member, Map<Link, List<String>> found) {
    found.computeIfAbsent(link, unused -> new ArrayList<>()).add(member);
  }
}
