// The released API, written by StubWriter. See docs/releasing.md.
package dev.isoform.domains.gds;

public enum Kind {
  GUESS,
  DEF,
  SET,
  LGUESS,
  RESTRAIN,
  AFTER,
  MERGE,
  SKIP,
  PENALTY,
  ;
  public java.lang.String toString() { throw null; }
}
