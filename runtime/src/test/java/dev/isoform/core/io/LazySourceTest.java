package dev.isoform.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.core.limits.ResourceLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stream is read only as far as it is wanted, and is kept only while it may be read again. */
class LazySourceTest {
  private static byte[] noise(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    Arrays.fill(bytes, 0, Math.min(size, 16), (byte) 'a');
    return bytes;
  }

  private static Source lazy(InputStream in) throws IOException {
    return Source.lazy(in, "in", ResourceLimits.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 300, Spool.IN_MEMORY - 1, Spool.IN_MEMORY, Spool.IN_MEMORY + 70_000})
  void streamCanBeReadTwiceFromMemoryOrFile(int size) throws IOException {
    byte[] bytes = noise(size);
    try (Source source = lazy(new ByteArrayInputStream(bytes))) {
      assertThat(source.open().readAllBytes()).isEqualTo(bytes);
      assertThat(source.open().readAllBytes()).isEqualTo(bytes);
      assertThat(source.size()).isEqualTo(size);
      assertThat(source.unbounded()).isFalse();
    }
  }

  @Test
  void streamIsNotReadToItsEnd() throws IOException {
    InputStream in = new ByteArrayInputStream(noise(3 * Spool.IN_MEMORY));
    try (Source source = lazy(in)) {
      assertThat(source.open().readNBytes(100)).hasSize(100);
      assertThat(source.unbounded()).isTrue();
      assertThat(in.available()).isGreaterThan(Spool.IN_MEMORY);
    }
  }

  @Test
  void lastPassGivesEveryByteAndDoesNotKeepThem() throws IOException {
    byte[] bytes = noise(2 * Spool.IN_MEMORY);
    try (Spool spool = new Spool(new ByteArrayInputStream(bytes))) {
      spool.lastPass();
      byte[] read = new byte[bytes.length];
      for (int at = 0; at < read.length; ) {
        int count = spool.read(at, read, at, Math.min(50_000, read.length - at));
        assertThat(count).isPositive();
        at += count;
      }
      assertThat(read).isEqualTo(bytes);
      assertThat(spool.replayable()).isFalse();
    }
  }
}
