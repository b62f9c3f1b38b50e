package dev.isoform.codec;

import java.io.IOException;

/** Reads the messages of one input, one at a time. */
public interface MessageReader {
  /** Whether a message follows. It reads no more than it must to tell. */
  boolean hasNext() throws IOException;

  /** Reads the next message into a builder from {@link ReadContext#newMessage}. */
  BuiltMessage next() throws IOException;
}
