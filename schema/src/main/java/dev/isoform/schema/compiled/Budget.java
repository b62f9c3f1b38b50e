package dev.isoform.schema.compiled;

/** Bounds the work on a request, whose pointers and names can each be used many times over. */
final class Budget {
  private long left;

  Budget(long size) {
    left = size;
  }

  void spend(long amount) {
    left -= amount;
    if (left < 0) {
      throw new InvalidRequest("parts that repeat or expand beyond the limit", "a smaller schema");
    }
  }
}
