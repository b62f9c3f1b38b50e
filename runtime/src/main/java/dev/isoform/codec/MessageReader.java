package dev.isoform.codec;

import java.io.IOException;

/**
 * Reads the messages of one input, one at a time. It runs on the caller's stack, and a message may
 * nest 10,000 levels deep, so it must not recurse. For bad syntax it throws {@link
 * ReadContext#malformed}; an {@link IOException} means that the input itself could not be read.
 */
public interface MessageReader {
  /** Whether a message follows. It may be asked twice, and reads no more than it must to tell. */
  boolean hasNext() throws IOException;

  /** Reads the message that {@link #hasNext} found into a {@link ReadContext#newMessage}. */
  BuiltMessage next() throws IOException;
}
