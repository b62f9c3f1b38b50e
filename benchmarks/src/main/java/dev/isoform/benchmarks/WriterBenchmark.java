package dev.isoform.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.isoform.core.io.TextOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/**
 * Why Isoform has its own writers: the same small records, through each library's writer at its
 * best and through {@link TextOutput}, with the strings already prepared in the form that each
 * wants.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(WriterBenchmark.RECORDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class WriterBenchmark {
  static final int RECORDS = 10_000;
  private static final List<String> KEYS = List.of("tile", "name", "site");

  private final String[] strings = new String[RECORDS];
  private final byte[][] bytes = new byte[RECORDS][];

  /** Prepares the strings. */
  public WriterBenchmark() {
    for (int i = 0; i < RECORDS; i++) {
      strings[i] = "INT_X" + i % 300 + "Y" + i / 300;
      bytes[i] = strings[i].getBytes(UTF_8);
    }
  }

  /** The copying that our three writers come down to. */
  @Benchmark
  public void own() throws IOException {
    TextOutput out = new TextOutput(OutputStream.nullOutputStream());
    List<byte[]> keys = KEYS.stream().map(key -> (" " + key + "=\"").getBytes(UTF_8)).toList();
    byte[] start = "<Wire".getBytes(UTF_8);
    for (byte[] value : bytes) {
      out.line(2);
      out.put(start);
      for (byte[] key : keys) {
        out.put(key);
        out.put(value);
        out.put('"');
      }
      out.put('/');
      out.put('>');
    }
    out.drain();
  }

  /** Jackson's generator, indenting. */
  @Benchmark
  public void jackson() throws IOException {
    List<SerializedString> keys = KEYS.stream().map(SerializedString::new).toList();
    try (JsonGenerator out =
        new JsonFactory()
            .createGenerator(OutputStream.nullOutputStream())
            .useDefaultPrettyPrinter()) {
      out.writeStartArray();
      for (byte[] value : bytes) {
        out.writeStartObject();
        for (SerializedString key : keys) {
          out.writeFieldName(key);
          out.writeUTF8String(value, 0, value.length);
        }
        out.writeEndObject();
      }
    }
  }

  /** Woodstox's stream writer, which is the one on the class path. */
  @Benchmark
  public void woodstox() throws XMLStreamException {
    XMLStreamWriter out =
        XMLOutputFactory.newFactory()
            .createXMLStreamWriter(OutputStream.nullOutputStream(), "UTF-8");
    out.writeStartElement("wires");
    for (String value : strings) {
      out.writeCharacters("\n    ");
      out.writeEmptyElement("Wire");
      for (String key : KEYS) {
        out.writeAttribute(key, value);
      }
    }
    out.close();
  }

  /** SnakeYAML Engine's emitter. */
  @Benchmark
  public void snakeyaml() {
    Emitter out = new Emitter(DumpSettings.builder().build(), new Discard());
    out.emit(new StreamStartEvent());
    out.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
    out.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
    for (String value : strings) {
      out.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.FLOW));
      for (String key : KEYS) {
        out.emit(scalar(key));
        out.emit(scalar(value));
      }
      out.emit(new MappingEndEvent());
    }
  }

  private static ScalarEvent scalar(String text) {
    return new ScalarEvent(
        Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, ScalarStyle.PLAIN);
  }

  private static final class Discard implements StreamDataWriter {
    @Override
    public void write(String text) {}

    @Override
    public void write(String text, int offset, int length) {}
  }
}
