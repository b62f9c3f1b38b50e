package dev.isoform.codegen.model;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Reference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the class that a reference points to, by following {@link Reference#holder} for all uses.
 */
final class ReferenceTypes {
  private final ModelPackage modelPackage;
  private final Map<ModelType, List<ModelType>> owners = new HashMap<>();

  /** A level on the way out, and how many more structs the reference says to climb. */
  private record Step(ModelType node, int left) {}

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
    Set<ModelType> holders = new HashSet<>();
    if (target.climb() == Reference.NEAREST || !stated(owner, target, holders)) {
      nearest(owner, target, holders);
    }
    Set<ClassName> classes = new HashSet<>();
    for (ModelType holder : holders) {
      FieldPlan list = requireNonNull(holder.plan.target(target.list()));
      classes.add(modelPackage.className(modelPackage.child(holder, list)));
    }
    return classes.size() == 1 ? classes.iterator().next() : modelPackage.support.base();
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
        boolean holds = (arrived || fromRoot) && node.plan.target(target.list()) != null;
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
      if (node.plan.target(target.list()) != null) {
        holders.add(node);
      } else if (seen.add(node)) {
        waiting.addAll(owners.getOrDefault(node, List.of()));
      }
    }
  }
}
