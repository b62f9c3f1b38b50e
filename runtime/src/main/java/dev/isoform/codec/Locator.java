package dev.isoform.codec;

/** Says where in its input a reader is, so that an error can name the place. */
public interface Locator {
  /** A locator for values that do not come from an input. */
  Locator NOWHERE = new Locator() {};

  /** Returns the line, counted from 1; 0 where the input has no lines. */
  default long line() {
    return 0;
  }

  /** Returns the column, counted from 1. */
  default long column() {
    return 0;
  }

  /** Returns the byte offset, counted from 0, if the input has no lines; otherwise -1. */
  default long offset() {
    return -1;
  }
}
