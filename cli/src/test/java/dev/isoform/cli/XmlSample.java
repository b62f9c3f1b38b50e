package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;

/** A schema with a field of each kind, for tests of text that other tools and people write. */
final class XmlSample {
  private static final String SCHEMA =
      """
      @0xc4e1a7b20d93f651;
      using Iso = import "/isoform.capnp";
      enum Color { red @0; green @1; }
      struct Sample {
        count @0 :Int32; title @1 :Text; inner @2 :Sample; blob @3 :Data; level @4 :Float64;
        done @5 :Bool; flags @6 :List(Bool); size @7 :UInt64; color @8 :Color;
        edge @9 :Iso.Quantity; texts @10 :List(Text); items @11 :List(Sample);
        numbers @12 :List(Float32);
      }
      """;

  static final Isoform ISOFORM =
      Isoform.of(Schema.parse(Map.of("sample.capnp", SCHEMA.getBytes(UTF_8)))).withType("Sample");

  private XmlSample() {}

  /** Any text, as Isoform writes it in JSON. */
  static String json(String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ISOFORM
        .withOutput(Encoding.JSON, Compression.NONE)
        .convert(new ByteArrayInputStream(text.getBytes(UTF_8)), out);
    return out.toString(UTF_8);
  }
}
