package dev.isoform.core.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import dev.isoform.core.problem.Fault;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads zstd with the reference library or, where that cannot load, with one in plain Java. */
final class ZstdDecompressor extends Decompressor {
  private static final int NATIVE_WINDOW_LOG = 27;
  private static final int JAVA_WINDOW_LOG = 23;
  private static final boolean NATIVE_LOADS = loadNative();

  private final boolean useNative;
  private final ZstdFrames frames;
  private @Nullable InputStream decoder;

  ZstdDecompressor(InputStream stored, long limit) {
    this(stored, limit, NATIVE_LOADS);
  }

  ZstdDecompressor(InputStream stored, long limit, boolean useNative) {
    super(Archive.ZSTD, stored, limit);
    this.useNative = useNative;
    frames = new ZstdFrames(this, useNative ? NATIVE_WINDOW_LOG : JAVA_WINDOW_LOG);
  }

  /** It fails on an unknown platform, and where no temporary file can be written and run. */
  private static boolean loadNative() {
    try {
      Native.load();
      return true;
    } catch (LinkageError | RuntimeException e) {
      return false;
    }
  }

  @Override
  int decode(byte[] into, int offset, int length) throws IOException {
    if (decoder == null) {
      if (!frames.hasMore()) {
        return -1;
      }
      decoder = useNative ? new ZstdInputStreamNoFinalizer(frames) : new ZstdInputStream(frames);
    }
    int count = decoder.read(into, offset, length);
    // The Java decoder does not check this.
    if (count < 0 && frames.contentSize >= 0 && frames.contentSize != total()) {
      throw damage("the recorded length is wrong", frames.partStart);
    }
    return count;
  }

  @Override
  Fault explain(Exception cause) {
    String why =
        frames.narrowed
            ? "a window of over 8 MiB needs the native zstd library, which does not load here"
            : frames.atChecksum ? CHECKSUM : UNDECODABLE;
    return damage(why, frames.partStart);
  }

  @Override
  public void close() throws IOException {
    if (decoder != null) {
      decoder.close();
    }
  }
}
