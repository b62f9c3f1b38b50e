package dev.isoform.codec;

/** Says where in its input a reader is, so that an error can name the place. */
public interface Locator {
  /** For values that come from no input. */
  Locator NOWHERE = new Locator() {};

  /** The line, counted from 1; 0 where the input has no lines. */
  default long line() {
    return 0;
  }

  /** The column, counted from 1. */
  default long column() {
    return 0;
  }

  /** The byte, counted from 0, in an input that has no lines; otherwise -1. */
  default long offset() {
    return -1;
  }
}
