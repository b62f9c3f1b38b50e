package dev.isoform.core.codec;

import dev.isoform.codec.MessageReader;

/** A reader that knows where in its input each message ends. */
public interface PositionedReader extends MessageReader {
  /** The offset after the last message that it gave, with no compression; -1 if it cannot tell. */
  long position();
}
