package org.example.cbor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.isoform.conformance.CodecContract;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.Struct;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The bytes of the values here are those in appendix A of RFC 8949. */
class CborCodecTest {
  private static final String SCHEMA =
      "@0xc4f1d2a37be09a55; struct Pair { a @0 :UInt64; b @1 :Float64; }";
  private static final Isoform PAIRS =
      Isoform.of(Schema.parse(Map.of("pair.capnp", SCHEMA.getBytes(UTF_8))));

  @TestFactory
  Stream<DynamicTest> keepsTheContract() {
    return CodecContract.of(new CborCodec());
  }

  @Test
  void writesStandardCbor() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PAIRS
        .parse("{a: 18446744073709551615, b: 1.1}")
        .write(Output.of(out).withCodec(new CborCodec()));
    assertEquals(
        "d9d9f7" + "bf" + "6161" + "1bffffffffffffffff" + "6162" + "fb3ff199999999999a" + "ff",
        HexFormat.of().formatHex(out.toByteArray()));
  }

  @Test
  void recognisesAnUntaggedMapWithAHalfPrecisionNumber() {
    Struct pair = PAIRS.read(HexFormat.of().parseHex("a2" + "6162f93e00" + "61611903e8")).root();
    assertEquals(1000, pair.getLong("a"));
    assertEquals(1.5, pair.getDouble("b"));
  }

  @Test
  void aValueOfTheWrongKindIsRefusedAtItsByte() {
    byte[] cbor = HexFormat.of().parseHex("a1" + "6161" + "f5");
    assertEquals(
        "<bytes>: byte 3: error: found true, expected UInt64 (at a)",
        assertThrows(IsoformException.class, () -> PAIRS.read(cbor)).getMessage());
  }
}
