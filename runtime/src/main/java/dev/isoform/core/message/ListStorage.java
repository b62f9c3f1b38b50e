package dev.isoform.core.message;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The element size of a list that an older or newer schema wrote. */
public enum ListStorage {
  VOIDS,
  BITS8,
  BITS16,
  BITS32,
  BITS64,
  POINTERS,
  STRUCTS;

  /** The name in text. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static @Nullable ListStorage named(String word) {
    for (ListStorage storage : values()) {
      if (storage.word().equals(word)) {
        return storage;
      }
    }
    return null;
  }
}
