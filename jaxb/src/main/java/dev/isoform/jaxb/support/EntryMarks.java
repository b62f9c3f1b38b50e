package dev.isoform.jaxb.support;

import org.jspecify.annotations.Nullable;

/** The marks of a list's entry that is no struct. As an object, it also stands for that entry. */
final class EntryMarks {
  /** Its {@code iso:id}. */
  final @Nullable String label;

  /** Its {@code iso:for}. */
  final @Nullable String owner;

  /** What a reference holds in place of a text that is null. */
  @Nullable String standIn;

  EntryMarks(@Nullable String label, @Nullable String owner) {
    this.label = label;
    this.owner = owner;
  }
}
