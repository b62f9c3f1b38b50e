package dev.isoform.tables.write;

import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Compresses Parquet's pages with Zstandard. The library's own codecs go through Hadoop. */
final class ParquetZstd implements CompressionCodecFactory, BytesInputCompressor {
  /** The one in Java, since native code cannot be loaded everywhere. */
  private final ZstdCompressor zstd = new ZstdCompressor();

  private final ByteArrayOutputStream page = new ByteArrayOutputStream();

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName name) {
    return this;
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
    throw new UnsupportedOperationException("Parquet is only written");
  }

  @Override
  public BytesInput compress(BytesInput bytes) throws IOException {
    page.reset();
    bytes.writeAllTo(page);
    byte[] packed = new byte[zstd.maxCompressedLength(page.size())];
    int size = zstd.compress(page.toByteArray(), 0, page.size(), packed, 0, packed.length);
    return BytesInput.from(Arrays.copyOf(packed, size));
  }

  @Override
  public CompressionCodecName getCodecName() {
    return CompressionCodecName.ZSTD;
  }

  @Override
  public void release() {}
}
