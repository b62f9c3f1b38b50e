package dev.isoform.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A line for each event, like {@code name title}, and {@code finish} after each message. It is not
 * registered. Its reader passes on whatever events it finds, in any order.
 *
 * @param edit changes each line that is written, to make a codec that is wrong
 */
record LineCodec(Set<Capability> capabilities, UnaryOperator<String> edit) implements Codec {
  static final Set<Capability> ALL = Set.of(Capability.values());

  @Override
  public String id() {
    return "lines";
  }

  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public Match recognize(ByteSource input, boolean whole) {
    return Match.NO;
  }

  @Override
  public MessageWriter writer(OutputStream out, WriteContext context) {
    Object sink =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {ValueSink.class},
            (proxy, event, values) -> {
              String line = event.getName() + (values == null ? "" : " " + spell(values[0]));
              out.write((edit.apply(line) + "\n").getBytes(UTF_8));
              return null;
            });
    return new MessageWriter() {
      @Override
      public void write(OutgoingMessage message) throws IOException {
        message.writeTo((ValueSink) sink);
        out.write("finish\n".getBytes(UTF_8));
      }

      @Override
      public void finish() {}
    };
  }

  private static String spell(Object value) {
    return value instanceof byte[] bytes
        ? HexFormat.of().formatHex(bytes)
        : URLEncoder.encode(value.toString(), UTF_8);
  }

  @Override
  public MessageReader reader(ByteSource input, ReadContext context) throws IOException {
    return new Reader(new String(input.open().readAllBytes(), UTF_8).lines().toList(), context);
  }

  private static final class Reader implements MessageReader, Locator {
    private final List<String> lines;
    private final ReadContext context;
    private int line;

    Reader(List<String> lines, ReadContext context) {
      this.lines = lines;
      this.context = context;
    }

    @Override
    public long line() {
      return line;
    }

    @Override
    public boolean hasNext() {
      return line < lines.size();
    }

    @Override
    public BuiltMessage next() throws IOException {
      MessageBuilder message = context.newMessage(this);
      while (hasNext() && !lines.get(line++).equals("finish")) {
        String[] words = lines.get(line - 1).split(" ", 2);
        try {
          send(words[0], words.length > 1 ? URLDecoder.decode(words[1], UTF_8) : "", message);
        } catch (IllegalArgumentException e) {
          throw context.malformed("found a value that cannot be read", this);
        }
      }
      return message.finish();
    }

    private void send(String event, String value, ValueSink sink) throws IOException {
      switch (event) {
        case "beginStruct" -> sink.beginStruct();
        case "name" -> sink.name(value);
        case "endStruct" -> sink.endStruct();
        case "beginList" -> sink.beginList();
        case "endList" -> sink.endList();
        case "nothing" -> sink.nothing();
        case "bool" -> sink.bool(Boolean.parseBoolean(value));
        case "integer" -> sink.integer(new BigInteger(value));
        case "real", "text" -> sink.text(value);
        case "data" -> sink.data(HexFormat.of().parseHex(value));
        default -> throw context.malformed("found an unknown event", this);
      }
    }
  }
}
