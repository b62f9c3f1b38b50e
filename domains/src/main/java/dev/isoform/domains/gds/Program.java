package dev.isoform.domains.gds;

/** The programs that {@link Gds#commands} can define parameters for. */
public enum Program {
  /** Ifeffit. */
  IFEFFIT,
  /** Larch. */
  LARCH
}
