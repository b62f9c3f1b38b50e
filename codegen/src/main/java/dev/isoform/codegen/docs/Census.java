package dev.isoform.codegen.docs;

import static java.util.Objects.requireNonNull;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.SchemaCatalog;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.schema.Field;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks down from the roots to find each struct's shape. Whether a number is an index depends on
 * the root, so a struct is described as the first root that reaches it holds it.
 */
final class Census {
  /** A generic struct can have endless instances. Its first few lead to their arguments. */
  private static final int INSTANCES = 64;

  private final Schema schema;
  private final Map<Long, StructPlan> shapes = new HashMap<>();
  private final Map<Field, FieldPlan> targets = new HashMap<>();
  private final Map<Field, FieldPlan> parallels = new HashMap<>();

  private record Step(StructPlan plan, @Nullable Step outer) implements Reference.Scope<Step> {}

  /** A list, and the struct or group that has it. */
  private record Target(Step holder, FieldPlan list) {}

  Census(Schema schema, List<StructDecl> roots) {
    this.schema = schema;
    roots.forEach(this::walk);
  }

  /** A struct that no root reaches is taken as a root itself. */
  StructPlan shape(StructDecl struct) {
    if (!shapes.containsKey(struct.id())) {
      walk(struct);
    }
    return requireNonNull(shapes.get(struct.id()));
  }

  /** The list that a field refers into; null if it is no reference, or no such list is around. */
  @Nullable FieldPlan target(Field field) {
    return targets.get(field);
  }

  /** The list that a parallel list belongs to; null for another field, or if none is around. */
  @Nullable FieldPlan parallel(Field field) {
    return parallels.get(field);
  }

  /** What a list, or a list of lists, holds; any other form itself. */
  static TypePlan innermost(TypePlan type) {
    return type.kind == Kind.LIST ? innermost(type.element()) : type;
  }

  private void walk(StructDecl type) {
    Step root = new Step(SchemaCatalog.of(schema).root(type).named().root().struct(), null);
    shapes.put(type.id(), root.plan());
    Set<StructPlan> seen = new HashSet<>();
    Map<Long, Integer> instances = new HashMap<>();
    for (Deque<Step> queue = new ArrayDeque<>(List.of(root)); !queue.isEmpty(); ) {
      Step step = queue.remove();
      for (FieldPlan field : step.plan().written) {
        TypePlan valueType = innermost(field.type);
        Target parallel = follow(field.parallel, step, root);
        if (parallel != null) {
          parallels.putIfAbsent(field.declaration, parallel.list());
        }
        Target target = follow(valueType.reference, step, root);
        if (target != null) {
          targets.putIfAbsent(field.declaration, target.list());
        } else if ((valueType.kind == Kind.STRUCT || valueType.kind == Kind.GROUP)
            && seen.add(valueType.struct())) {
          long id = requireNonNull(valueType.struct().declaration).id();
          shapes.putIfAbsent(id, valueType.struct());
          if (instances.merge(id, 1, Integer::sum) <= INSTANCES) {
            queue.add(new Step(valueType.struct(), step));
          }
        }
      }
    }
  }

  private static @Nullable Target follow(@Nullable Reference path, Step owner, Step root) {
    if (path == null) {
      return null;
    }
    Step level = path.holder(owner, root);
    for (String name : path.via()) {
      level = level == null ? null : enter(level, level.plan().field(name), root);
    }
    FieldPlan list = level == null ? null : path.listIn(level.plan());
    return level == null || list == null ? null : new Target(level, list);
  }

  /** The struct or group that a field holds or refers to. */
  private static @Nullable Step enter(Step owner, @Nullable FieldPlan field, Step root) {
    if (field == null) {
      return null;
    }
    Target target = follow(field.type.reference, owner, root);
    TypePlan type = target == null ? field.type : target.list().type.element();
    return type.hasFields()
        ? new Step(type.struct(), target == null ? owner : target.holder())
        : null;
  }
}
