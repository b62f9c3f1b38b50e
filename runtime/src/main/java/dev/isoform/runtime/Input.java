package dev.isoform.runtime;

import dev.isoform.codec.Codec;
import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.problem.Failures;
import dev.isoform.ops.convert.Options;
import dev.isoform.ops.query.RowReader;
import dev.isoform.runtime.bridge.Internals;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A source of data for {@link Isoform} to read: a file, a stream, a channel or bytes. It is
 * immutable.
 */
public final class Input {
  private interface Opener {
    Source open(ResourceLimits limits, boolean lazy) throws IOException;
  }

  final String name;
  final @Nullable Path file;
  final @Nullable Codec codec;
  private final Opener opener;

  final boolean live;

  private Input(String name, @Nullable Path file, @Nullable Codec codec, Opener opener) {
    this(name, file, codec, opener, false);
  }

  private Input(
      String name, @Nullable Path file, @Nullable Codec codec, Opener opener, boolean live) {
    this.live = live;
    this.name = name;
    this.file = file;
    this.codec = codec;
    this.opener = opener;
  }

  /** Returns an input that reads a file. */
  public static Input of(Path file) {
    return new Input(file.toString(), file, null, (limits, lazy) -> Source.of(file, limits));
  }

  /**
   * Returns an input that reads a stream once, and leaves it open.
   *
   * @param name what error messages call the input
   */
  public static Input of(InputStream in, String name) {
    return new Input(
        name,
        null,
        null,
        (limits, lazy) -> lazy ? Source.lazy(in, name, limits) : Source.of(in, name, limits));
  }

  /**
   * Returns an input for a stream whose messages arrive over time, such as a pipe. {@link
   * Isoform#convert} writes each message as soon as it arrives, and keeps no copy. This works if
   * the stream is uncompressed binary, packed, JSON or Cap'n Proto text. JSON is read more slowly
   * this way.
   *
   * @param name what error messages call the input
   */
  public static Input live(InputStream in, String name) {
    return new Input(name, null, null, of(in, name).opener, true);
  }

  /**
   * Returns an input that reads a whole channel, and leaves it open. Unlike a stream, a channel is
   * never copied to a temporary file, so use this for a large object in remote storage.
   *
   * @param name what error messages call the input
   */
  public static Input of(SeekableByteChannel channel, String name) {
    return new Input(name, null, null, (limits, lazy) -> Source.of(channel, name, limits));
  }

  /**
   * Returns an input that reads an array. Do not change the array while it is being read.
   *
   * @param name what error messages call the input
   */
  public static Input of(byte[] bytes, String name) {
    return new Input(name, null, null, (limits, lazy) -> Source.of(bytes, name, limits));
  }

  /**
   * Returns a copy that is read in this encoding, like {@code Encoding.FLAT}. By default, the
   * encoding is recognised from the content.
   */
  public Input withCodec(Codec from) {
    return new Input(name, file, from, opener, live);
  }

  /** For one pass, so that a stream is read no further than it must be. */
  Source openLazily(Options options) throws IOException {
    return opener.open(options.limits(), true);
  }

  /** Opens it for a query. */
  RowReader rows(Options options, RowReader.Planner planner) throws IOException {
    return RowReader.open(name, () -> openLazily(options), applyTo(options), planner);
  }

  Options applyTo(Options options) {
    return codec == null ? options : options.with(own -> own.from = codec);
  }

  /** Opens it, and reports a fault of the work under its name. */
  <T> T using(Options options, Internals.Use<T> use) throws IOException {
    return using(options, false, use);
  }

  /** The same, where the work may be able to take a stream as it comes. */
  <T> T using(Options options, boolean lazy, Internals.Use<T> use) throws IOException {
    return Failures.report(
        name,
        options.limits(),
        () -> {
          try (Source source = opener.open(options.limits(), lazy)) {
            return use.of(source, applyTo(options));
          }
        });
  }

  /** Returns the name that error messages use for this input. */
  @Override
  public String toString() {
    return name;
  }
}
