package dev.isoform.codec;

/**
 * Builds one message from the events of its root struct. Isoform implements this.
 *
 * <p>Fields may come in any order, except that {@code $header} and {@code $raw} go first. The
 * schema decides what a value means, so an integer that fits will do for any number, a real for
 * either float, and text for any number or Bool. Data must come as {@link #data}. An event that is
 * out of order, or does not fit the schema, raises an unchecked exception, which a codec must let
 * pass.
 */
public interface MessageBuilder extends ValueSink {
  /** The message, once its root has ended. */
  BuiltMessage finish();
}
