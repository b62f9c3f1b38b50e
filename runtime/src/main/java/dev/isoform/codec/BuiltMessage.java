package dev.isoform.codec;

/** A message that has been read, for a reader to hand back. Isoform implements this. */
public interface BuiltMessage {}
