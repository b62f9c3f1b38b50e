package dev.isoform.core.limits;

/**
 * What a piece of work may ask of the machine.
 *
 * @param depth the deepest nesting; each struct pointer and each list is a level
 * @param fixedExpansion the most bytes that an input may expand to; 0 to go by the input's size
 * @param threads whether helper threads may be started
 */
public record ResourceLimits(int depth, long fixedExpansion, boolean threads) {
  public static final ResourceLimits DEFAULT = new ResourceLimits(10_000, 0, true);

  private static final long LEAST_EXPANSION = 128L << 20;
  private static final long RATIO = 200;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** The most bytes that an input of this size may expand to. */
  public long expansion(long inputBytes) {
    return fixedExpansion > 0 ? fixedExpansion : Math.max(LEAST_EXPANSION, RATIO * inputBytes);
  }

  /** How many threads may share long work. */
  public int parallelism() {
    return threads ? Math.min(8, CORES) : 1;
  }
}
