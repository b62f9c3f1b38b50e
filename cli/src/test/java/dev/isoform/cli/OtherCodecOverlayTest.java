package dev.isoform.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.codec.BuiltMessage;
import dev.isoform.codec.ByteSource;
import dev.isoform.codec.Codec;
import dev.isoform.codec.Locator;
import dev.isoform.codec.MessageBuilder;
import dev.isoform.codec.MessageReader;
import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.OutgoingMessage;
import dev.isoform.codec.ReadContext;
import dev.isoform.codec.ValueSink;
import dev.isoform.codec.WriteContext;
import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OtherCodecOverlayTest {
  @Test
  void markPassesThroughACodecOnThePublicInterface() throws IOException {
    Isoform plain =
        Isoform.of(Schema.parse(Map.of("device.capnp", OverlayFiles.bytes(OverlayFiles.DEVICE))));
    Document original = plain.parse(OverlayFiles.CHIP);
    Replay codec = new Replay();
    plain
        .withOverlay("fpga-interchange")
        .read(original.toBytes(Encoding.BINARY))
        .write(Output.of(OutputStream.nullOutputStream()).withCodec(codec));
    Document read = plain.read(Input.of(new byte[1], "events").withCodec(codec));
    assertThat(read.schema().overlays()).containsExactly("fpga-interchange");
    assertThat(read.toBytes(Encoding.BINARY)).isEqualTo(original.toBytes(Encoding.BINARY));
  }

  private record Call(Method method, List<Object> arguments) {}

  /** Keeps the events of one message in memory, and reads them back. */
  private static final class Replay implements Codec {
    private final List<Call> calls = new ArrayList<>();

    @Override
    public String id() {
      return "replay";
    }

    @Override
    public List<String> extensions() {
      return List.of();
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.NAMED_FIELDS);
    }

    @Override
    public Match recognize(ByteSource input, boolean whole) {
      return Match.NO;
    }

    @Override
    public MessageReader reader(ByteSource input, ReadContext context) {
      return new MessageReader() {
        @Override
        public boolean hasNext() {
          return !calls.isEmpty();
        }

        @Override
        public BuiltMessage next() throws IOException {
          MessageBuilder builder = context.newMessage(Locator.NOWHERE);
          try {
            for (Call call : calls) {
              call.method().invoke(builder, call.arguments().toArray());
            }
          } catch (ReflectiveOperationException e) {
            throw new IOException(e);
          }
          calls.clear();
          return builder.finish();
        }
      };
    }

    @Override
    public MessageWriter writer(OutputStream out, WriteContext context) {
      Object sink =
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {ValueSink.class},
              (proxy, method, arguments) ->
                  calls.add(new Call(method, arguments == null ? List.of() : List.of(arguments))));
      return new MessageWriter() {
        @Override
        public void write(OutgoingMessage message) throws IOException {
          message.writeTo((ValueSink) sink);
        }

        @Override
        public void finish() {}
      };
    }
  }
}
