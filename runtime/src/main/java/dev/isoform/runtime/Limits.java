package dev.isoform.runtime;

import dev.isoform.core.limits.ResourceLimits;

/**
 * Limits the nesting, expansion and threads that reading an input may use. Pass it to {@link
 * Isoform#withLimits}. The defaults are well above what real files need. It is immutable.
 */
public final class Limits {
  /**
   * The default limits: 10,000 levels of nesting, and expansion to 128 MiB or 200 times the input's
   * size, whichever is more. Helper threads are allowed.
   */
  public static final Limits DEFAULT = new Limits(ResourceLimits.DEFAULT);

  final ResourceLimits values;

  private Limits(ResourceLimits values) {
    this.values = values;
  }

  /**
   * Returns a copy with this limit on nesting. Each struct pointer and each list counts as one
   * level.
   *
   * @throws IllegalArgumentException if {@code levels} is not positive
   */
  public Limits withDepth(int levels) {
    if (levels < 1) {
      throw new IllegalArgumentException("the depth limit must be positive");
    }
    return new Limits(new ResourceLimits(levels, values.fixedExpansion(), values.threads()));
  }

  /**
   * Returns a copy that lets an input expand to this many bytes, whatever the input's size.
   *
   * @throws IllegalArgumentException if {@code bytes} is not positive
   */
  public Limits withExpansion(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("the expansion limit must be positive");
    }
    return new Limits(new ResourceLimits(values.depth(), bytes, values.threads()));
  }

  /**
   * Returns a copy that allows or forbids helper threads. Isoform starts them only for long inputs,
   * and for data that is nested over 100 levels deep. Without them, all work runs on the caller's
   * thread, and data that is too deep for that thread's stack is refused.
   */
  public Limits withThreads(boolean allowed) {
    return new Limits(new ResourceLimits(values.depth(), values.fixedExpansion(), allowed));
  }

  /** Returns the largest number of levels that data may be nested. */
  public int depth() {
    return values.depth();
  }

  /**
   * Returns the largest number of bytes that an input of this size may expand to. Input expands
   * through decompression, unpacking, pointers that share a target, lists of empty elements, and
   * YAML aliases.
   */
  public long expansion(long inputBytes) {
    return values.expansion(inputBytes);
  }
}
