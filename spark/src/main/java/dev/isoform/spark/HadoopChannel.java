package dev.isoform.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;

/** A file in any of Hadoop's file systems, as far as it had been written when it was listed. */
final class HadoopChannel implements SeekableByteChannel {
  private final FSDataInputStream in;
  private final long size;
  private boolean open = true;

  HadoopChannel(DataFile file, Configuration hadoop) throws IOException {
    Path path = new Path(file.path());
    in = path.getFileSystem(hadoop).open(path);
    size = file.size();
  }

  /** Isoform reads only into arrays. */
  @Override
  public int read(ByteBuffer into) throws IOException {
    int count = in.read(into.array(), into.arrayOffset() + into.position(), into.remaining());
    into.position(into.position() + Math.max(count, 0));
    return count;
  }

  @Override
  public long position() throws IOException {
    return in.getPos();
  }

  /** A seek may cost a request, so none is made to where the stream is already. */
  @Override
  public SeekableByteChannel position(long offset) throws IOException {
    if (offset != in.getPos()) {
      in.seek(offset);
    }
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long length) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    open = false;
    in.close();
  }
}
