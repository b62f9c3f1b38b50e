package dev.isoform.domains.xdi.format;

import dev.isoform.core.problem.Fault;
import dev.isoform.schema.Finding;
import java.util.Locale;

/** The stages of libxdifile, each of which numbers its findings in its own way. */
enum Library {
  READ,
  REQUIRED,
  RECOMMENDED,
  ITEM;

  static final int NOT_XDI = -1;
  static final int BAD_FAMILY = -2;
  static final int BAD_TAG = -4;
  static final int BAD_FIELD = -8;
  static final int RAGGED = -16;
  static final int NOT_NUMERIC = -32;
  static final int NO_D_SPACING = 1;
  static final int NO_DASHES = 2;
  static final int STRAY_LINE = 4;

  /** Gives a fault the library's number, and its severity: only some numbers are errors. */
  Fault code(int code, Fault fault) {
    fault.alias(new Finding.Alias("libxdifile", name().toLowerCase(Locale.ROOT), code));
    return this == REQUIRED || code < 0 ? fault : fault.asWarning();
  }
}
