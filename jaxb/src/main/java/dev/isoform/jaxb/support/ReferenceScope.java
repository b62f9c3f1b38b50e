package dev.isoform.jaxb.support;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the structs and groups around a reference. */
final class ReferenceScope {
  final ModelStruct struct;
  final @Nullable ReferenceScope outer;
  final ReferenceScope root;
  final int depth;
  private final boolean group;

  ReferenceScope(ModelStruct struct, @Nullable ReferenceScope outer, boolean group) {
    this.struct = struct;
    this.outer = outer;
    this.group = group;
    root = outer == null ? this : outer.root;
    depth = outer == null ? 0 : outer.depth + 1;
  }

  /** The list that one of this struct's references points into; empty where there is none. */
  List<?> target(FieldMapping reference) {
    ReferenceScope holder = stated(reference.climb);
    if (holder == null || holder.list(reference) == null) {
      holder = this;
      while (holder != null && holder.list(reference) == null) {
        holder = holder.outer;
      }
    }
    Object list = holder == null ? null : requireNonNull(holder.list(reference)).get(holder.struct);
    return list == null ? List.of() : (List<?>) list;
  }

  private @Nullable ReferenceScope stated(int climb) {
    if (climb < 0) {
      return climb == SchemaField.ROOT ? root : null;
    }
    int left = climb;
    ReferenceScope level = this;
    while (level != null && (level.group || left-- > 0)) {
      level = level.outer;
    }
    return level;
  }

  private @Nullable FieldMapping list(FieldMapping reference) {
    return ClassMapping.of(struct).targets.get(reference.target);
  }
}
