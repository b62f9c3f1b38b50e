package dev.isoform.codec;

/**
 * Builds one message from the events of its root struct. Isoform implements this.
 *
 * <p>Fields may come in any order, except that {@code $header} and {@code $raw} go first. The
 * schema decides what a value means, so any number that fits will do, and so will its text. An
 * event that does not fit the schema raises an unchecked exception, which a codec must let pass.
 */
public interface MessageBuilder extends ValueSink {
  /** The message, once its root has ended. */
  BuiltMessage finish();
}
