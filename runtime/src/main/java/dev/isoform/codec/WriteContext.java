package dev.isoform.codec;

/** What a writer gets from Isoform, which implements this. */
public interface WriteContext {
  /** Warns the user of something that the encoding cannot hold, like {@code "a NaN's payload"}. */
  void leftOut(String what);
}
