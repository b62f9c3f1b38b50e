package dev.isoform.codec;

import java.io.IOException;
import java.math.BigInteger;

/**
 * Takes a message as events. A writer implements this, and a reader sends the same events to a
 * {@link MessageBuilder}.
 *
 * <p>Interned strings, labels and enumerants come as text. Whatever plain values cannot say comes
 * under names that start with {@code $}. A codec that gives back each event as it got it therefore
 * loses nothing, and need not know what those names mean.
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

  /** Void, or a null pointer. */
  void nothing() throws IOException;

  /** A Bool. */
  void bool(boolean value) throws IOException;

  /** An integer that a {@code long} holds. */
  void integer(long value) throws IOException;

  /** Any integer. Isoform sends only a UInt64 that is too large for a {@code long}. */
  void integer(BigInteger value) throws IOException;

  /** A Float32. It may be infinite, or the usual NaN. */
  void real(float value) throws IOException;

  /** A Float64. It may be infinite, or the usual NaN. */
  void real(double value) throws IOException;

  /** Text, an interned string, a label or an enumerant. */
  void text(String value) throws IOException;

  /** Data. */
  void data(byte[] value) throws IOException;
}
