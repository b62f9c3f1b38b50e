package dev.isoform.domains.gds;

import java.util.Locale;

/** What a fit does with a parameter. */
public enum Kind {
  /** Varied by the fit. */
  GUESS,
  /** Follows its expression throughout the fit. */
  DEF,
  /** Fixed. */
  SET,
  /** A guess of its own for each data set. */
  LGUESS,
  /** Added to the misfit. */
  RESTRAIN,
  /** Evaluated when the fit is over. */
  AFTER,
  /** Left by a clash of names between projects, to be resolved. */
  MERGE,
  /** Ignored. */
  SKIP,
  /** Counts against the fit's happiness. */
  PENALTY;

  /** Returns the word that files use, like {@code guess}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
