package dev.isoform.codec;

/** The services that Isoform gives to a {@link MessageReader}. */
public interface ReadContext {
  /**
   * Returns a builder for the next message. Its errors report the position that the locator gives.
   */
  MessageBuilder newMessage(Locator locator);

  /**
   * Returns the exception to throw for bad syntax. The description should say what was found and
   * what was expected.
   */
  RuntimeException malformed(String description, Locator locator);
}
