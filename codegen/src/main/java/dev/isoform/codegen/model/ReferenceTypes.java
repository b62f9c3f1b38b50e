package dev.isoform.codegen.model;

import com.palantir.javapoet.ClassName;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Reference;
import dev.isoform.core.plan.StructPlan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the class that a reference points to, by following {@link Reference#holder} for all uses.
 */
final class ReferenceTypes {
  private final ModelPackage modelPackage;
  private final Map<ModelType, List<ModelType>> owners = new HashMap<>();

  /** A level on the way out, and how many more structs the reference says to climb. */
  private record Step(ModelType node, int left) {}

  /** A level with none around it. */
  private record Alone(StructPlan plan, @Nullable Alone outer) implements Reference.Scope<Alone> {}

  ReferenceTypes(ModelPackage modelPackage) {
    this.modelPackage = modelPackage;
    for (ModelType owner : modelPackage.nodes()) {
      for (String child : owner.children.values()) {
        owners.computeIfAbsent(modelPackage.node(child), absent -> new ArrayList<>()).add(owner);
      }
    }
  }

  /** The base of all model classes, where the list's type depends on where the owner is used. */
  ClassName of(ModelType owner, Reference target) {
    if (target.toText()) {
      return ClassName.get(String.class);
    }
    Set<ModelType> types = entries(owner, target);
    return types.size() == 1
        ? modelPackage.className(types.iterator().next())
        : modelPackage.support.base();
  }

  /** The types that a reference's entry can have. */
  private Set<ModelType> entries(ModelType owner, Reference target) {
    Set<ModelType> levels = new HashSet<>();
    if (target.climb() == Reference.NEAREST || !stated(owner, target, levels)) {
      nearest(owner, target, levels);
    }
    for (String name : target.via()) {
      levels = inside(levels, plan -> plan.field(name));
    }
    return inside(levels, target::listIn);
  }

  /** The types that one field of each of these holds or refers to. */
  private Set<ModelType> inside(
      Set<ModelType> levels, Function<StructPlan, @Nullable FieldPlan> step) {
    Set<ModelType> types = new HashSet<>();
    for (ModelType level : levels) {
      FieldPlan field = step.apply(level.plan);
      if (field != null && field.type.reference != null) {
        types.addAll(entries(level, field.type.reference));
      } else if (field != null && level.children.containsKey(field.index)) {
        types.add(modelPackage.child(level, field));
      }
    }
    return types;
  }

  private static boolean hasFirstStep(ModelType node, Reference target) {
    Alone level = new Alone(node.plan, null);
    return target.holder(level, level) != null;
  }

  /** Returns whether the stated level always has the list. */
  private boolean stated(ModelType owner, Reference target, Set<ModelType> holders) {
    boolean always = true;
    boolean fromRoot = target.climb() == Reference.ROOT;
    Set<Step> seen = new HashSet<>();
    Deque<Step> waiting = new ArrayDeque<>(List.of(new Step(owner, target.climb())));
    while (!waiting.isEmpty()) {
      Step step = waiting.remove();
      ModelType node = step.node();
      boolean counts = !fromRoot && !node.plan.group;
      boolean arrived = counts && step.left() == 0;
      if (arrived || modelPackage.isRoot(node)) {
        boolean holds = (arrived || fromRoot) && hasFirstStep(node, target);
        always &= holds;
        if (holds) {
          holders.add(node);
        }
      }
      for (ModelType outer :
          arrived ? List.<ModelType>of() : owners.getOrDefault(node, List.of())) {
        // Beyond the number of classes, a climb can only go round in a recursive type.
        Step next = new Step(outer, Math.min(step.left() - (counts ? 1 : 0), owners.size()));
        if (seen.add(next)) {
          waiting.add(next);
        }
      }
    }
    return always;
  }

  private void nearest(ModelType owner, Reference target, Set<ModelType> holders) {
    Set<ModelType> seen = new HashSet<>();
    Deque<ModelType> waiting = new ArrayDeque<>(List.of(owner));
    while (!waiting.isEmpty()) {
      ModelType node = waiting.remove();
      if (hasFirstStep(node, target)) {
        holders.add(node);
      } else if (seen.add(node)) {
        waiting.addAll(owners.getOrDefault(node, List.of()));
      }
    }
  }
}
