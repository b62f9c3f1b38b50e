package dev.isoform.jaxb.support;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Visits every struct and reference under a root, without recursion, since data may be deep. */
abstract class ReferenceWalk {
  /** How many levels lie between looks for a struct that holds itself. */
  private static final int CYCLE_CHECK = 1024;

  private final Deque<ReferenceScope> waiting = new ArrayDeque<>();

  abstract void struct(ModelStruct struct);

  /** A field that is one reference, or lists of them. The target is null where there is none. */
  abstract void reference(HeldField field, @Nullable HeldField target);

  /** A parallel list that is not null, and the list that it belongs to. */
  abstract void parallel(HeldField list, @Nullable HeldField owners);

  /** A reference that a path is about to go through. The walk visits it too, before or after. */
  void passing(HeldField field, @Nullable HeldField target) {}

  final void walk(ModelStruct root) {
    waiting.add(new ReferenceScope(root, null, false));
    while (!waiting.isEmpty()) {
      ReferenceScope scope = waiting.removeLast();
      ModelStruct struct = scope.struct;
      struct(struct);
      for (FieldMapping mapping : ClassMapping.of(struct).fields) {
        ListPath target = mapping.target;
        if (target != null && struct.active(mapping)) {
          reference(new HeldField(struct, mapping), list(holder(scope, target), target));
        } else if (mapping.nests()) {
          value(scope, mapping, mapping.get(struct));
        }
        ListPath parallel = mapping.parallel;
        if (parallel != null && !ItemList.isNull(mapping.get(struct))) {
          parallel(new HeldField(struct, mapping), list(holder(scope, parallel), parallel));
        }
      }
    }
  }

  private static @Nullable HeldField list(@Nullable ReferenceScope holder, ListPath path) {
    FieldMapping list = holder == null ? null : path.step(path.steps().size() - 1, holder.struct);
    return holder == null || list == null ? null : new HeldField(holder.struct, list);
  }

  /** The level at the last step of a path; null where an earlier one leads nowhere. */
  private @Nullable ReferenceScope holder(ReferenceScope from, ListPath path) {
    ReferenceScope level = from.start(path);
    for (int i = 0; level != null && i < path.steps().size() - 1; i++) {
      FieldMapping step = path.step(i, level.struct);
      level = step != null && level.struct.active(step) ? enter(level, step) : null;
    }
    return level;
  }

  /** The struct or group that a field holds or refers to, among those that enclose it. */
  private @Nullable ReferenceScope enter(ReferenceScope level, FieldMapping step) {
    ReferenceScope outer = level;
    if (step.kind == ValueKind.REFERENCE) {
      ListPath path = requireNonNull(step.target);
      outer = holder(level, path);
      passing(new HeldField(level.struct, step), list(outer, path));
    }
    return outer != null && step.get(level.struct) instanceof ModelStruct struct
        ? new ReferenceScope(struct, outer, step.kind == ValueKind.GROUP)
        : null;
  }

  private void value(ReferenceScope scope, FieldMapping mapping, @Nullable Object value) {
    if (value instanceof ModelStruct struct) {
      if (scope.depth % CYCLE_CHECK == CYCLE_CHECK - 1) {
        for (ReferenceScope level = scope; level != null; level = level.outer) {
          if (level.struct == struct) {
            throw mapping.invalid("a struct that holds itself", "a tree");
          }
        }
      }
      waiting.add(new ReferenceScope(struct, scope, mapping.kind == ValueKind.GROUP));
    } else if (value instanceof List<?> list) {
      list.forEach(element -> value(scope, mapping, element));
    }
  }
}
