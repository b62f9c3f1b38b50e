package dev.isoform.json.read;

/** A fast path has met something that it leaves to the library. It is never shown to a user. */
final class Unusual extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unusual() {
    super(null, null, false, false);
  }
}
