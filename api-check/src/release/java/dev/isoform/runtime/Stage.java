// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.runtime;

public enum Stage {
  SYNTAX,
  REQUIRED,
  RECOMMENDED,
  ALL,
  ;
}
