package dev.isoform.codec;

/** The services that Isoform gives to a {@link MessageWriter}. */
public interface WriteContext {
  /** Warns the user of something that the encoding cannot hold, like {@code "a NaN's payload"}. */
  void leftOut(String what);
}
