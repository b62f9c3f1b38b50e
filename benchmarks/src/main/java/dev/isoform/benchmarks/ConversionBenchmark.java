package dev.isoform.benchmarks;

import dev.isoform.runtime.Encoding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hot paths of a conversion, in memory, with no start-up and no disk. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class ConversionBenchmark {
  @Param({"XML", "JSON", "YAML", "PACKED"})
  public Encoding encoding = Encoding.XML;

  private final Sample sample = new Sample();
  private byte[] encoded = {};

  /** For JMH. */
  public ConversionBenchmark() {}

  /** Encodes the sample once, for {@link #read}. */
  @Setup
  public void encode() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    sample.convert(sample.binary, encoding, out);
    encoded = out.toByteArray();
  }

  /** Verifies, scans and writes. */
  @Benchmark
  public void write() throws IOException {
    sample.convert(sample.binary, encoding, OutputStream.nullOutputStream());
  }

  /** Parses, assembles, settles and lays out. */
  @Benchmark
  public void read() throws IOException {
    sample.convert(encoded, Encoding.BINARY, OutputStream.nullOutputStream());
  }
}
