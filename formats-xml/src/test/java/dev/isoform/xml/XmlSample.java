package dev.isoform.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Struct;
import dev.isoform.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A schema with a field of each kind, for tests of XML that other tools and people write. */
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

  private static final Set<String> DEFAULTS = Set.of("null", "0", "0.0", "false", "'red'");

  private XmlSample() {}

  /** The values that XML gives, like {@code {count: 1, title: 'a'}}, without the defaults. */
  static String read(String xml) throws IOException {
    return shown(ISOFORM.read(new ByteArrayInputStream(xml.getBytes(UTF_8))).root());
  }

  private static String shown(Object value) {
    if (value instanceof Struct struct) {
      StringJoiner fields = new StringJoiner(", ", "{", "}");
      for (String field : struct.fields()) {
        String text = shown(struct.get(field));
        if (!DEFAULTS.contains(text)) {
          fields.add(field + ": " + text);
        }
      }
      return fields.toString();
    } else if (value instanceof List<?> list) {
      return list.stream().map(XmlSample::shown).toList().toString();
    } else if (value instanceof byte[] bytes) {
      return shown(IntStream.range(0, bytes.length).mapToObj(i -> bytes[i] & 0xff).toList());
    }
    return value instanceof String ? "'" + value + "'" : String.valueOf(value);
  }
}
