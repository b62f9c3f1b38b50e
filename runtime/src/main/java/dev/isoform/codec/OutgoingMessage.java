package dev.isoform.codec;

import java.io.IOException;

/** A message that is to be written. Isoform implements this. */
public interface OutgoingMessage {
  /** Sends the message to a sink as one struct, with the file's header if it is the first. */
  void writeTo(ValueSink sink) throws IOException;

  /** Returns whether the output has other messages. The answer may have to wait for more input. */
  boolean isOneOfSeveral() throws IOException;
}
