package dev.isoform.codec;

import java.io.IOException;
import java.math.BigInteger;

/**
 * Receives a message as a series of events. A writer implements this, and a reader sends the same
 * events to a {@link MessageBuilder}.
 *
 * <p>Interned strings, labels and enumerants come as text. Anything that plain values cannot
 * express comes under names that start with {@code $}. A codec that gives back each event as it got
 * it therefore loses nothing, and need not know what those names mean.
 */
public interface ValueSink {
  /** Opens a struct. Each value in it follows a {@link #name}. */
  void beginStruct() throws IOException;

  /** Names the next value of the open struct. */
  void name(String name) throws IOException;

  /** Closes the open struct. */
  void endStruct() throws IOException;

  /** Opens a list. */
  void beginList() throws IOException;

  /** Closes the open list. */
  void endList() throws IOException;

  /** Receives Void, or a null pointer. */
  void nothing() throws IOException;

  /** Receives a Bool. */
  void bool(boolean value) throws IOException;

  /** Receives an integer that fits in a {@code long}. */
  void integer(long value) throws IOException;

  /**
   * Receives an integer of any size. Isoform uses this only for a UInt64 that is too large for a
   * {@code long}.
   */
  void integer(BigInteger value) throws IOException;

  /** Receives a Float32. It may be infinite, or the usual NaN. */
  void real(float value) throws IOException;

  /** Receives a Float64. It may be infinite, or the usual NaN. */
  void real(double value) throws IOException;

  /** Receives text, an interned string, a label or an enumerant. */
  void text(String value) throws IOException;

  /** Receives the bytes of a Data value. */
  void data(byte[] value) throws IOException;
}
