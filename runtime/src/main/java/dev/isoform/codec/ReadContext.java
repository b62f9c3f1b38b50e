package dev.isoform.codec;

/** What a reader gets from Isoform, which implements this. */
public interface ReadContext {
  /** A builder for the next message. Its errors have the place that the locator gives. */
  MessageBuilder newMessage(Locator locator);

  /** The exception to throw for bad syntax. The description says what was found and expected. */
  RuntimeException malformed(String description, Locator locator);
}
