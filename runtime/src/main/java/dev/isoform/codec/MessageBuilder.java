package dev.isoform.codec;

/**
 * Builds one message from the events of its root struct. Isoform implements this.
 *
 * <p>Fields may come in any order, except that {@code $header} and {@code $raw} go first. The
 * schema decides what a value means, so you may send an integer for any number type that it fits, a
 * real for either float type, and text for any number or Bool. Data must come as {@link #data}. An
 * event that is out of order, or does not fit the schema, throws an unchecked exception, which a
 * codec must not catch.
 */
public interface MessageBuilder extends ValueSink {
  /** Returns the message. Call this after the root struct has ended. */
  BuiltMessage finish();
}
