package dev.isoform.core.io;

import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one kind of compression. Damage is a fault at its offset in the compressed input, and so is
 * more output than the limit.
 */
abstract class Decompressor extends BlockInput {
  static final String CHECKSUM = "a checksum does not match";
  static final String UNDECODABLE = "a block cannot be decoded";

  final StoredInput stored;
  private final Archive kind;
  private final long limit;
  private long total;
  private boolean ended;

  /** Damage that lies just after the bytes last given. */
  private @Nullable Fault deferred;

  Decompressor(Archive kind, InputStream stored, long limit) {
    this.kind = kind;
    this.stored = new StoredInput(stored);
    this.limit = limit;
  }

  /** Gives at least one byte, or -1 at the end. */
  abstract int decode(byte[] into, int offset, int length) throws IOException;

  /** Puts a library's complaint in plain words. */
  abstract Fault explain(Exception cause);

  /** At the end: where bytes start that the format's own tool ignores with a warning, or -1. */
  long ignoredFrom() {
    return -1;
  }

  /** The number of bytes given so far. */
  final long total() {
    return total;
  }

  /** Gives the bytes that were decoded before a failure, which the next read then raises. */
  final int failAfter(int count, Exception cause) {
    deferred = fault(cause);
    if (count == 0) {
      throw deferred;
    }
    return count;
  }

  private Fault fault(Exception cause) {
    return cause instanceof Fault fault
        ? fault
        : stored.overrun() ? damage("it ends early", stored.position()) : explain(cause);
  }

  final Fault damage(String why, long offset) {
    return Problem.BAD_ARCHIVE.fault(kind, why).atByte(offset);
  }

  @Override
  public final int read(byte[] into, int offset, int length) {
    if (deferred != null) {
      throw deferred;
    } else if (length == 0 || ended) {
      return length == 0 ? 0 : -1;
    }
    int count;
    try {
      count = decode(into, offset, length);
    } catch (IOException | RuntimeException e) {
      throw fault(e);
    }
    ended = count < 0;
    total += Math.max(count, 0);
    if (total > limit) {
      throw Problem.EXPANDS.fault("the compressed input", limit).atByte(limit);
    }
    return count;
  }
}
