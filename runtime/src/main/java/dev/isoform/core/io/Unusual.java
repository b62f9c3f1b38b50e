package dev.isoform.core.io;

/** A fast path has met something that it leaves to the library. It is never shown to a user. */
public final class Unusual extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unusual() {
    super(null, null, false, false);
  }

  /** Gives up unless something holds. */
  public static void unless(boolean ordinary) {
    if (!ordinary) {
      throw new Unusual();
    }
  }
}
