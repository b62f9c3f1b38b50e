package dev.isoform.ops.migrate;

import java.util.List;

/** How an old value becomes a new one. */
sealed interface ValueConversion
    permits ValueConversion.Simple,
        ValueConversion.Enumerants,
        ValueConversion.Elements,
        NumericConversion,
        StructConversion {
  /** A value that stays what it is, though its representation may change. */
  enum Simple implements ValueConversion {
    VOID,
    BITS,
    BYTES,
    REFERENCE,
    OPAQUE
  }

  /** The new ordinal for each old one; -1 where it is dropped. */
  record Enumerants(List<Integer> ordinals) implements ValueConversion {
    int of(long old) {
      return old < ordinals.size() ? ordinals.get((int) old) : -1;
    }
  }

  /** A list, whose entries keep their order. */
  record Elements(ValueConversion element) implements ValueConversion {}
}
