// The released API, written by StubWriter. See docs/releasing.md.
package dev.isoform.runtime;

public enum Stage {
  SYNTAX,
  REQUIRED,
  RECOMMENDED,
  ALL,
  ;
}
