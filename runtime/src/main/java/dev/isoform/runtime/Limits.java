package dev.isoform.runtime;

import dev.isoform.core.limits.ResourceLimits;

/** What an input may ask of the machine. The defaults lie well above real files. Immutable. */
public final class Limits {
  /**
   * 10,000 levels; 128 MiB or 200 times the input's size, whichever is more; and helper threads.
   */
  public static final Limits DEFAULT = new Limits(ResourceLimits.DEFAULT);

  final ResourceLimits values;

  private Limits(ResourceLimits values) {
    this.values = values;
  }

  /** With another limit on nesting. Each struct pointer and each list is a level. */
  public Limits withDepth(int levels) {
    if (levels < 1) {
      throw new IllegalArgumentException("the depth limit must be positive");
    }
    return new Limits(new ResourceLimits(levels, values.fixedExpansion(), values.threads()));
  }

  /** With a fixed limit on the bytes that an input may expand to. */
  public Limits withExpansion(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("the expansion limit must be positive");
    }
    return new Limits(new ResourceLimits(values.depth(), bytes, values.threads()));
  }

  /**
   * With or without helper threads. Isoform starts them only for long inputs, and for data that
   * nests over 100 levels deep. Without them all work runs on the caller's thread, and data that is
   * too deep for its stack is refused.
   */
  public Limits withThreads(boolean allowed) {
    return new Limits(new ResourceLimits(values.depth(), values.fixedExpansion(), allowed));
  }

  /** The deepest nesting. */
  public int depth() {
    return values.depth();
  }

  /**
   * The most bytes that an input of this size may expand to: by decompression, by pointers that
   * share their target, by lists of empty elements, or by YAML aliases.
   */
  public long expansion(long inputBytes) {
    return values.expansion(inputBytes);
  }
}
