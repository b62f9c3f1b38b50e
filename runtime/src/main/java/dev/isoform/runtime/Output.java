package dev.isoform.runtime;

import static java.util.Objects.requireNonNull;

import dev.isoform.codec.Codec;
import dev.isoform.core.io.Descriptor;
import dev.isoform.core.io.OutputFile;
import dev.isoform.ops.convert.Options;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A destination for {@link Isoform} to write data to: a file or a stream. It is immutable. */
public final class Output {
  /** A callback that writes the bytes for {@link Output#write}. */
  public interface Content {
    /** Writes to a stream, and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final @Nullable Path file;
  private final @Nullable OutputStream stream;
  private final @Nullable Codec codec;
  private final @Nullable Compression compression;

  private Output(
      @Nullable Path file,
      @Nullable OutputStream stream,
      @Nullable Codec codec,
      @Nullable Compression compression) {
    this.file = file;
    this.stream = stream;
    this.codec = codec;
    this.compression = compression;
  }

  /**
   * Returns an output that writes a file. By default, the file's name chooses the encoding and
   * compression. If writing fails, an existing file stays as it was.
   */
  public static Output of(Path file) {
    return new Output(file, null, null, null);
  }

  /**
   * Returns an output that writes to a stream, and leaves it open. By default, it gets uncompressed
   * binary.
   */
  public static Output of(OutputStream out) {
    return new Output(null, out, null, null);
  }

  /** Returns whether a path, like {@code /dev/stdout}, refers to this process's standard output. */
  public static boolean isStandardOutput(Path file) {
    return Descriptor.isStandardOutput(file);
  }

  /**
   * Returns a copy that is written in this encoding, like {@code Encoding.JSON}, whatever the
   * file's name is.
   */
  public Output withCodec(Codec to) {
    return new Output(file, stream, to, compression);
  }

  /** Returns a copy that is written with this compression, whatever the file's name is. */
  public Output withCompression(Compression packing) {
    return new Output(file, stream, codec, packing);
  }

  /**
   * Writes the bytes that a callback produces, with no conversion or compression. If writing fails,
   * an existing file stays as it was.
   */
  public void write(Content content) throws IOException {
    if (file == null) {
      content.writeTo(requireNonNull(stream));
      return;
    }
    try (OutputFile whole = OutputFile.of(file)) {
      content.writeTo(new NamedOutput(whole.stream(), file.toString()));
      whole.commit();
    }
  }

  Options applyTo(Options options) {
    Options chosen =
        codec == null && compression == null
            ? options
            : options.with(
                own -> {
                  own.to = codec == null ? own.to : codec;
                  own.compression = compression == null ? own.compression : compression.internal();
                });
    return chosen.forOutput(file == null ? "" : file.toString());
  }

  /** Names the file in its failures, which the JDK does not. */
  private static final class NamedOutput extends FilterOutputStream {
    private final String name;

    NamedOutput(OutputStream out, String name) {
      super(out);
      this.name = name;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw new FileSystemException(name, null, "cannot write: " + e.getMessage());
      }
    }
  }
}
