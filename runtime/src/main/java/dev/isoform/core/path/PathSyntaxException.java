package dev.isoform.core.path;

/** Says where a path is malformed, and what was expected there. */
public final class PathSyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The character, counted from 1. */
  public final int position;

  public final String expected;

  PathSyntaxException(int position, String expected) {
    super("at character " + position + ", expected " + expected);
    this.position = position;
    this.expected = expected;
  }
}
