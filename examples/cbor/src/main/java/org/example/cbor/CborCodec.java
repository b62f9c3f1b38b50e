package org.example.cbor;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORParser;
import dev.isoform.codec.ByteSource;
import dev.isoform.codec.Codec;
import dev.isoform.codec.MessageReader;
import dev.isoform.codec.MessageWriter;
import dev.isoform.codec.ReadContext;
import dev.isoform.codec.WriteContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** CBOR (RFC 8949). A message is a map, and a file is a sequence of them (RFC 8742). */
public final class CborCodec implements Codec {
  /** The tag that says "this is CBOR". Each message that we write has it. */
  static final int SELF_DESCRIBED = 55799;

  private static final byte[] SELF_DESCRIBED_BYTES = {(byte) 0xd9, (byte) 0xd9, (byte) 0xf7};
  private static final int MAJOR_TYPE_MAP = 5;

  /** Isoform has its own limits, which the user can set, so Jackson's are lifted. */
  private static final CBORFactory FACTORY =
      CBORFactory.builder()
          .enable(CBORParser.Feature.DECODE_USING_STANDARD_NEGATIVE_BIGINT_ENCODING)
          .enable(CBORParser.Feature.READ_SIMPLE_VALUE_AS_EMBEDDED_OBJECT)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  @Override
  public String id() {
    return "cbor";
  }

  @Override
  public List<String> extensions() {
    return List.of(".cbor");
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.NAMED_FIELDS, Capability.SEVERAL_MESSAGES, Capability.HEADER);
  }

  @Override
  public Match recognize(ByteSource input, boolean whole) throws IOException {
    byte[] head = input.head();
    if (Arrays.equals(Arrays.copyOf(head, SELF_DESCRIBED_BYTES.length), SELF_DESCRIBED_BYTES)) {
      return Match.YES;
    } else if (head.length == 0 || (head[0] & 0xff) >> 5 != MAJOR_TYPE_MAP) {
      return Match.NO;
    }
    // Other programs seldom write the tag, and Cap'n Proto can start with the byte of a map.
    return whole && startsWithMaps(input) ? Match.YES : Match.POSSIBLE;
  }

  /** Whether the first few thousand tokens are those of a sequence of maps. */
  private static boolean startsWithMaps(ByteSource input) throws IOException {
    try (CBORParser parser = FACTORY.createParser(input.open())) {
      for (int count = 0; count < 4096; count++) {
        boolean outermost = parser.getParsingContext().inRoot();
        JsonToken token = parser.nextToken();
        if (token == null) {
          break;
        } else if (outermost && token != JsonToken.START_OBJECT) {
          return false;
        }
      }
      return true;
    } catch (JsonProcessingException notCbor) {
      return false;
    }
  }

  @Override
  public MessageReader reader(ByteSource input, ReadContext context) throws IOException {
    return new CborReader(FACTORY.createParser(input.open()), context);
  }

  @Override
  public MessageWriter writer(OutputStream out, WriteContext context) throws IOException {
    return new CborWriter(FACTORY.createGenerator(out));
  }
}
