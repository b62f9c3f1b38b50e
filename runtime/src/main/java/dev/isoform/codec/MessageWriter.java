package dev.isoform.codec;

import java.io.IOException;

/** Writes the messages of one output, one at a time. */
public interface MessageWriter {
  /** Writes the next message. Equal messages must give equal bytes. */
  void write(OutgoingMessage message) throws IOException;

  /** Ends the output and flushes it, but leaves its stream open. */
  void finish() throws IOException;
}
