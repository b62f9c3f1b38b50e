package dev.isoform.jaxb.support;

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

  /** A field that is one reference. */
  abstract void field(ModelStruct owner, FieldMapping mapping, List<?> target);

  /** One of the innermost lists of a field. */
  abstract void list(List<?> references, FieldMapping mapping, List<?> target);

  final void walk(ModelStruct root) {
    waiting.add(new ReferenceScope(root, null, false));
    while (!waiting.isEmpty()) {
      ReferenceScope scope = waiting.removeLast();
      struct(scope.struct);
      for (FieldMapping mapping : ClassMapping.of(scope.struct).fields) {
        if (mapping.kind == ValueKind.REFERENCE
            && mapping.lists == 0
            && scope.struct.active(mapping)) {
          field(scope.struct, mapping, scope.target(mapping));
        } else if (mapping.kind == ValueKind.REFERENCE || mapping.nests()) {
          value(scope, mapping, mapping.lists, mapping.get(scope.struct));
        }
      }
    }
  }

  private void value(
      ReferenceScope scope, FieldMapping mapping, int lists, @Nullable Object value) {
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
      if (lists == 1 && mapping.kind == ValueKind.REFERENCE) {
        list(list, mapping, scope.target(mapping));
      } else {
        list.forEach(element -> value(scope, mapping, lists - 1, element));
      }
    }
  }
}
