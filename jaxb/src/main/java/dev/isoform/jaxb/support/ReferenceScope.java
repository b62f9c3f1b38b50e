package dev.isoform.jaxb.support;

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

  /** The level that has the first step of a path from this struct; null where none has. */
  @Nullable ReferenceScope start(ListPath path) {
    ReferenceScope holder = stated(path.climb());
    if (holder == null || path.step(0, holder.struct) == null) {
      holder = this;
      while (holder != null && path.step(0, holder.struct) == null) {
        holder = holder.outer;
      }
    }
    return holder;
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
}
