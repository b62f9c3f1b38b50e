package dev.isoform.core.io;

import dev.isoform.codec.ByteSource;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/**
 * An input that can be read from its start more than once, without its compression. Closing it
 * closes every stream that it opened.
 */
public final class Source implements ByteSource, Closeable {
  private static final int HEAD = 1 << 14;

  /** Enough to tell the encodings of a live stream apart, and less than any message of theirs. */
  private static final int LEAST_HEAD = 2;

  /** Enough for the first word of binary, which is less than any framed message has. */
  private static final int BINARY_HEAD = 4;

  private static final int SUSPICIOUS_RATIO = 100;
  private static final int WORTH_A_THREAD = 1 << 18;

  /** The name in messages. */
  public final String name;

  public final ResourceLimits limits;

  private final Spool spool;
  private final Deque<Closeable> opened = new ConcurrentLinkedDeque<>();

  private @Nullable Archive archive;
  private byte[] head = {};
  private volatile long position;
  private volatile long ignoredFrom = -1;
  private boolean measured;
  private @Nullable String text;
  private boolean decoded;

  private Source(String name, ResourceLimits limits, Spool spool) {
    this.name = name;
    this.limits = limits;
    this.spool = spool;
  }

  public static Source of(Path file, ResourceLimits limits) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder");
    } else if (!Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        return of(in, file.toString(), limits);
      }
    }
    return new Source(file.toString(), limits, new Spool(FileChannel.open(file), false))
        .start(false);
  }

  /** All of a channel, which is left open. */
  public static Source of(SeekableByteChannel channel, String name, ResourceLimits limits)
      throws IOException {
    return new Source(name, limits, new Spool(channel, true)).start(false);
  }

  public static Source of(byte[] bytes, String name, ResourceLimits limits) throws IOException {
    return new Source(name, limits, new Spool(bytes)).start(false);
  }

  /** Reads a stream to its end. */
  public static Source of(InputStream in, String name, ResourceLimits limits) throws IOException {
    return new Source(name, limits, new Spool(in)).start(false);
  }

  /**
   * Reads a stream only as far as its bytes are asked for. One that is compressed is read to its
   * end all the same, since the limit on expansion needs its size.
   */
  public static Source lazy(InputStream in, String name, ResourceLimits limits) throws IOException {
    return new Source(name, limits, new Spool(in)).start(true);
  }

  private Source start(boolean lazy) throws IOException {
    try {
      if (!lazy) {
        spool.fillAll();
      }
      head = spool.head(LEAST_HEAD, HEAD);
      while (unbounded() && head.length < HEAD && !headSuffices()) {
        head = spool.head(head.length + 1, HEAD);
      }
      archive = Archive.of(head);
      if (archive != null) {
        spool.fillAll();
        try (InputStream plain = archive.open(new Stored(), capacity())) {
          head = soundStart(plain);
        }
      }
      Containers.refuse(head);
      return this;
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Whether the bytes that have come tell the compression and, as far as any can, the encoding. */
  private boolean headSuffices() {
    String start = TextInput.start(head);
    return !Archive.mayStart(head)
        && (start == null
            ? head.length >= BINARY_HEAD
            : start.startsWith("(")
                || (start.startsWith("{") && start.strip().length() > 1)
                || head.length >= 16);
  }

  /** The first bytes. Damage among them is met again by the reader, after what comes before it. */
  private static byte[] soundStart(InputStream plain) throws IOException {
    byte[] bytes = new byte[HEAD];
    int size = 0;
    try {
      for (int count = 0; count >= 0 && size < HEAD; size += Math.max(count, 0)) {
        count = plain.read(bytes, size, HEAD - size);
      }
    } catch (Fault fault) {
      if (size == 0 || fault.problem != Problem.BAD_ARCHIVE) {
        throw fault;
      }
    }
    return Arrays.copyOf(bytes, size);
  }

  /** Reads all of a lazy stream now, for an encoding or a job that needs it whole. */
  public void readAll() throws IOException {
    if (unbounded()) {
      spool.fillAll();
      head = spool.head(HEAD, HEAD);
      decoded = false;
    }
  }

  /** Has something flushed whenever a lazy stream has nothing to give at once. */
  public void beforeWaiting(Flushable output) {
    spool.waiting = output;
  }

  /**
   * How many bytes it gives before its end or any damage. A lazy stream cannot be read after this.
   */
  public long plainSize() throws IOException {
    spool.skipRest();
    if (archive == null) {
      return size();
    }
    try (Decompressor plain = archive.open(new Stored(), capacity())) {
      try {
        plain.transferTo(OutputStream.nullOutputStream());
      } catch (Fault damage) {
        // What came before it has been counted.
      }
      return plain.total();
    }
  }

  /**
   * Says that no more streams will be opened, so that a lazy source need not keep all that it
   * reads.
   */
  public void lastPass() {
    spool.lastPass();
  }

  /** Whether it is lazy, and its end has not been seen. */
  public boolean unbounded() {
    return !spool.complete();
  }

  /** Whether a new stream would give all that has been read so far. */
  public boolean replayable() {
    return spool.replayable();
  }

  @Override
  public String name() {
    return name;
  }

  /** The first characters, as {@link TextInput#start} gives them. */
  public @Nullable String text() {
    if (!decoded) {
      text = TextInput.start(head);
      decoded = true;
    }
    return text;
  }

  /** The size of a buffer that holds the whole input, if that is less than the usual size. */
  public int bufferSize(int usual) {
    return (int) Math.min(usual, capacity() + 16);
  }

  @Override
  public byte[] head() {
    return head;
  }

  /** The size as stored or, while it is {@link #unbounded}, so far. */
  public long size() {
    return spool.size();
  }

  /** The name of the compression. */
  public String compression() {
    return archive == null ? "none" : archive.toString();
  }

  public boolean compressed() {
    return archive != null;
  }

  /** The most bytes that reading can give: the size or, if compressed, the limit. */
  public long capacity() {
    return unbounded() ? Long.MAX_VALUE / 2 : archive == null ? size() : expansion();
  }

  /** The most bytes that the input may stand for, by any means. */
  public long expansion() {
    return limits.expansion(size());
  }

  /** How much of the stored input has been read, from 0 to 1. Any thread may ask. */
  public double progress() {
    return size() == 0 ? 1 : (double) position / size();
  }

  @Override
  public InputStream open() throws IOException {
    InputStream in = archive == null ? new Stored() : new Watched(archive);
    own(in);
    return in;
  }

  /** Has a second thread do the work of a stream that decompresses much. */
  InputStream prefetched(InputStream in) {
    if (archive == null || size() < WORTH_A_THREAD || limits.parallelism() < 2) {
      return in;
    }
    InputStream ahead = new PrefetchedInput(in);
    own(ahead);
    return ahead;
  }

  /**
   * The fault to report where reading has failed. Damaged compressed data often decodes to nonsense
   * well before its checksum, so the damage is looked for and takes the other fault's place.
   */
  public Fault blame(Fault fault) throws IOException {
    if (archive != null
        && fault.problem != Problem.BAD_ARCHIVE
        && fault.problem != Problem.EXPANDS) {
      try {
        readThrough(archive);
      } catch (Fault other) {
        return other.problem == Problem.BAD_ARCHIVE ? other : fault;
      }
    }
    return fault;
  }

  /** Once all is read: a warning of any bytes that were ignored after the compressed data. */
  public @Nullable Fault ignoredTail() {
    return ignoredFrom < 0
        ? null
        : Problem.UNREAD_DATA
            .fault(compression(), "all from here", "it is not part of the compressed data")
            .atByte(ignoredFrom)
            .asWarning();
  }

  /** Reads through, and raises no fault but that of the limit. */
  private void checkExpansion(Archive kind) throws IOException {
    try {
      readThrough(kind);
    } catch (Fault fault) {
      if (fault.problem != Problem.BAD_ARCHIVE) {
        throw fault;
      }
    }
  }

  private void readThrough(Archive kind) throws IOException {
    try (InputStream plain = kind.open(new Stored(), capacity())) {
      plain.transferTo(OutputStream.nullOutputStream());
    }
  }

  /** Has something closed with the source, before all that came earlier. */
  void own(Closeable resource) {
    opened.push(resource);
  }

  @Override
  public void close() throws IOException {
    for (Closeable stream : opened) {
      stream.close();
    }
    spool.close();
  }

  /**
   * Decompresses. When the ratio turns suspicious it runs ahead once, keeping nothing, so that a
   * bomb meets the limit before it has cost any memory or parsing.
   */
  private final class Watched extends BlockInput {
    private final Archive kind;
    private final Stored stored = new Stored();
    private final Decompressor plain;

    Watched(Archive kind) {
      this.kind = kind;
      plain = kind.open(stored, capacity());
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = plain.read(into, offset, length);
      long total = plain.total();
      if (count < 0) {
        ignoredFrom = plain.ignoredFrom();
      } else if (!measured && total > Spool.IN_MEMORY && total > SUSPICIOUS_RATIO * stored.at) {
        checkExpansion(kind);
        measured = true;
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      plain.close();
    }
  }

  private final class Stored extends BlockInput {
    private long at;

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = length == 0 ? 0 : spool.read(at, into, offset, length);
      at += Math.max(count, 0);
      position = at;
      return count;
    }

    @Override
    public long skip(long count) throws IOException {
      if (unbounded()) {
        return super.skip(count);
      }
      long skipped = Math.min(count, size() - at);
      at += skipped;
      return skipped;
    }
  }
}
