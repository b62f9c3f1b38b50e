// The released API, written by StubWriter. See CONTRIBUTING.md.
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
