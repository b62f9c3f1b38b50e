package dev.isoform.runtime.io;

import dev.isoform.runtime.Limits;
import dev.isoform.runtime.problem.Fault;
import dev.isoform.runtime.problem.Problem;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/**
 * An input that can be read from its start more than once, without its compression. Closing it
 * closes every stream that it opened.
 */
public final class Source implements Closeable {
  private static final int HEAD = 1 << 14;
  private static final int IN_MEMORY = 1 << 22;

  private static final int SUSPICIOUS_RATIO = 100;

  /** The name in messages. */
  public final String name;

  private final Limits limits;
  private final Deque<Closeable> opened = new ConcurrentLinkedDeque<>();
  private byte[] bytes = {};
  private @Nullable FileChannel channel;
  private long size;
  private @Nullable Archive archive;
  private byte[] head = {};
  private volatile long position;
  private volatile long ignoredFrom = -1;
  private boolean measured;

  private Source(String name, Limits limits) {
    this.name = name;
    this.limits = limits;
  }

  public static Source of(Path file, Limits limits) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder");
    } else if (!Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        return of(in, file.toString(), limits);
      }
    }
    Source source = new Source(file.toString(), limits);
    source.channel = FileChannel.open(file);
    return source.start(null);
  }

  /** Reads a stream to its end: into memory or, if it is long, into a file that has no name. */
  public static Source of(InputStream in, String name, Limits limits) throws IOException {
    return new Source(name, limits).start(in);
  }

  private Source start(@Nullable InputStream in) throws IOException {
    try {
      if (in != null) {
        spool(in);
      }
      size = channel == null ? bytes.length : channel.size();
      head = new Stored().readNBytes(HEAD);
      archive = Archive.of(head);
      if (archive != null) {
        try (InputStream plain = archive.open(new Stored(), capacity())) {
          head = plain.readNBytes(HEAD);
        }
      }
      Containers.refuse(head);
      return this;
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private void spool(InputStream in) throws IOException {
    bytes = in.readNBytes(IN_MEMORY);
    if (bytes.length == IN_MEMORY) {
      channel =
          FileChannel.open(
              Files.createTempFile("isoform", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      OutputStream out = Channels.newOutputStream(channel);
      out.write(bytes);
      in.transferTo(out);
    }
  }

  /** The first bytes, which the caller must not change. */
  public byte[] head() {
    return head;
  }

  /** The size as stored. */
  public long size() {
    return size;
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
    return archive == null ? size : expansion();
  }

  /** The most bytes that the input may stand for, by any means. */
  public long expansion() {
    return limits.expansion(size);
  }

  /** How much of the stored input has been read, from 0 to 1. Any thread may ask. */
  public double progress() {
    return size == 0 ? 1 : (double) position / size;
  }

  /** A new stream from the start. */
  public InputStream open() throws IOException {
    InputStream in = archive == null ? new Stored() : new Watched(archive);
    own(in);
    return in;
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
    if (channel != null) {
      channel.close();
    }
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
      } else if (!measured && total > IN_MEMORY && total > SUSPICIOUS_RATIO * stored.at) {
        measured = true;
        readThrough(kind);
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
      int count = (int) Math.min(Math.min(length, 1 << 20), size - at);
      if (count == 0) {
        return length == 0 ? 0 : -1;
      } else if (channel == null) {
        System.arraycopy(bytes, (int) at, into, offset, count);
      } else {
        count = channel.read(ByteBuffer.wrap(into, offset, count), at);
      }
      at += Math.max(count, 0);
      position = at;
      return count;
    }

    @Override
    public long skip(long count) {
      long skipped = Math.min(count, size - at);
      at += skipped;
      return skipped;
    }
  }
}
