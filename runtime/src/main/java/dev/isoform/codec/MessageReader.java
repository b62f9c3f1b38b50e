package dev.isoform.codec;

import java.io.IOException;

/**
 * Reads the messages of one input, one at a time. It runs on the caller's stack, and a message may
 * nest 10,000 levels deep, so it must not recurse. For bad syntax it throws {@link
 * ReadContext#malformed}; an {@link IOException} means that the input itself could not be read.
 */
public interface MessageReader {
  /**
   * Returns whether another message follows. It may be called twice in a row, and must read no more
   * input than it needs to answer.
   */
  boolean hasNext() throws IOException;

  /**
   * Reads the message that {@link #hasNext} found. Build it with {@link ReadContext#newMessage}.
   */
  BuiltMessage next() throws IOException;
}
