package dev.isoform.codec;

/**
 * A finished message, which a {@link MessageReader} returns to Isoform. Isoform implements this.
 */
public interface BuiltMessage {}
