package dev.isoform.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Document;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The codec that a {@link CodecContract} is for, and the steps that its checks share. */
record CodecUnderTest(Codec codec) {
  /** An operation that lacks only its output. */
  interface Writing {
    void to(Output out) throws IOException;
  }

  boolean can(Codec.Capability capability) {
    return codec.capabilities().contains(capability);
  }

  byte[] write(Writing writing) throws IOException {
    return write(codec, writing);
  }

  static byte[] write(Codec to, Writing writing) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writing.to(Output.of(bytes).withCodec(to));
    return bytes.toByteArray();
  }

  /** Converts to the codec's encoding. */
  byte[] encode(Isoform isoform, Input in) throws IOException {
    return write(out -> isoform.convert(in, out));
  }

  byte[] encode(CodecSample sample) throws IOException {
    return encode(sample.isoform(), sample.input());
  }

  /** Bytes that the codec is to read. */
  Input input(byte[] bytes) {
    return unnamed(bytes).withCodec(codec);
  }

  static Input input(byte[] bytes, Encoding encoding) {
    return unnamed(bytes).withCodec(shipped(encoding));
  }

  /** Bytes whose encoding only their content tells. */
  static Input unnamed(byte[] bytes) {
    return Input.of(bytes, "<input>");
  }

  static Input binary(Writing writing) throws IOException {
    return input(write(shipped(Encoding.BINARY), writing), Encoding.BINARY);
  }

  static Codec shipped(Encoding encoding) {
    return registered(encoding.toString());
  }

  static Codec registered(String id) {
    return Isoform.codecs().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  /** The canonical bytes of each message, in hex. */
  static List<String> canonical(Isoform isoform, Input in) throws IOException {
    try (Stream<Document> messages = isoform.stream(binary(out -> isoform.unwrap(in, out)))) {
      return messages
          .map(message -> HexFormat.of().formatHex(message.toBytes(Encoding.CANONICAL)))
          .toList();
    }
  }

  static void assertSameData(Isoform isoform, Input expected, Input actual) throws IOException {
    assertEquals(canonical(isoform, expected), canonical(isoform, actual), "the canonical bytes");
  }

  /** An input with no message has no place to blame. */
  static void assertPlaced(IsoformException refusal, String input) {
    for (Finding finding : refusal.findings()) {
      assertTrue(
          finding.place().line() > 0
              || finding.place().offset() >= 0
              || finding.code().equals("empty-input"),
          () -> "the error for " + input + " has no line and no offset: " + finding);
    }
  }
}
