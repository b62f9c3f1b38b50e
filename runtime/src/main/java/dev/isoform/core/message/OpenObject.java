package dev.isoform.core.message;

import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.WireLayout;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A struct or list on the stack of a {@link StoreSink}. These are reused. */
final class OpenObject {
  final @Nullable OpenObject parent;
  final int level;
  @Nullable OpenObject child;
  long start;

  /** Where on the stack the pointer to it goes. */
  long pointer;

  int depth;

  /** A struct's, or that of a list's structs. */
  @Nullable WireLayout layout;

  /** A list's elements, their width in bits, and their number. */
  @Nullable Kind element;

  long step;
  long count;
  @Nullable ListStorage storage;

  /** By element; a struct alone is element 0. */
  @Nullable Map<Long, UnknownFieldMerger.Excess> excess;

  OpenObject(@Nullable OpenObject parent) {
    this.parent = parent;
    level = parent == null ? 0 : parent.level + 1;
  }

  boolean inList() {
    return element == null && parent != null && parent.element != null;
  }
}
