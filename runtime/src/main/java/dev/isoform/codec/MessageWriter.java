package dev.isoform.codec;

import java.io.IOException;

/** Writes the messages of one output, one at a time. */
public interface MessageWriter {
  /** Writes the next message. Equal messages must give equal bytes. */
  void write(OutgoingMessage message) throws IOException;

  /**
   * Writes out anything that is still buffered. Isoform calls this between messages: when it must
   * wait for more input, and when the input turns out to be damaged.
   */
  default void flush() throws IOException {}

  /** Ends the output and flushes it, but leaves its stream open. */
  void finish() throws IOException;
}
