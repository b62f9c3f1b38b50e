package dev.isoform.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Data for the {@link CodecContract}.
 *
 * @param inputs the same data, in one or more of Isoform's own encodings
 */
record CodecSample(String name, Isoform isoform, List<Input> inputs) {
  private static final String SCHEMA =
      """
      @0xd5c1a2f07be39a41;
      using Iso = import "/isoform.capnp";
      struct Shelf $Iso.format(name = "dev.isoform.conformance.shelf", version = "1.0.0") {
        name    @0 :Text;
        strings @1 :List(Text) $Iso.strings;
        books   @2 :List(Book);
        box     @3 :Box;
        rows    @4 :List(Text);
        widths  @5 :List(List(UInt8)) $Iso.parallel("rows");
        boxes   @6 :List(Box) $Iso.parallel("rows");
        top     @7 :UInt8 $Iso.ref("rows");
      }
      struct Book {
        title  @0 :UInt32 $Iso.interned $Iso.key;
        sequel @1 :UInt32 $Iso.ref("books");
        pages  @2 :UInt16;
        weight @3 :Float32;
        price  @4 :Float64;
        serial @5 :UInt64;
        cover  @6 :Data;
        lent   @7 :Bool;
        tags   @8 :List(Text);
      }
      struct Box {
        label @0 :UInt32 $Iso.interned;
        content :group { inner @1 :Box; }
      }
      """;

  private static final Isoform SHELVES =
      Isoform.of(Schema.parse(Map.of("shelf.capnp", SCHEMA.getBytes(UTF_8)))).withType("Shelf");

  /** One message with most kinds of value, whose two books refer to each other. */
  static final CodecSample SHELF = shelf(412);

  /** The vectors that convert, and so have data that every codec must keep. */
  static final List<CodecSample> VECTORS = new ArrayList<>();

  /** The vectors that can be read, and that validation has something to say about. */
  static final List<CodecSample> VALIDATED = new ArrayList<>();

  static {
    Suite suite = Catalog.load();
    Map<String, Isoform> bySchema = new HashMap<>();
    for (Vector vector : suite.vectors()) {
      List<Input> inputs = new ArrayList<>();
      vector
          .inputs()
          .forEach(
              (dialect, bytes) -> {
                if (dialect != Dialect.RAW_JSON) {
                  inputs.add(CodecUnderTest.input(bytes, dialect.encoding));
                }
              });
      boolean converts = vector.operation() == Operation.CONVERT && !vector.refused();
      if (!inputs.isEmpty() && (converts || vector.operation() == Operation.VALIDATE)) {
        Isoform isoform = bySchema.computeIfAbsent(vector.schema(), name -> compile(suite, name));
        (converts ? VECTORS : VALIDATED)
            .add(new CodecSample(vector.id(), isoform.withType(vector.type()), inputs));
      }
    }
  }

  private static Isoform compile(Suite suite, String name) {
    return Isoform.of(Schema.parse(Map.of(name, requireNonNull(suite.schemas().get(name)))));
  }

  /** Shelves differ only in {@code books[0].pages}. */
  static CodecSample shelf(int pages) {
    return ofJson(
        """
        {"name": "caf\\u00e9 \\ud83d\\udcda", "books": [
          {"title": "Dune", "sequel": "Emma", "pages": %s, "weight": 0.1, "price": -1e300,
           "serial": "18446744073709551615", "lent": true, "tags": ["sand", null, "$id"]},
          {"title": "Emma", "sequel": "Dune", "cover": [0, 255], "price": {"$nan": "0x7ff8000000000001"}}],
         "rows": ["low", "2"], "widths": [[1, 2], null], "boxes": [{}, {}], "top": "1",
         "box": {"label": "Dune", "content": {"inner": {}}}}
        """
            .formatted(pages));
  }

  /** A shelf that nests so many levels deep, with a group at each level. */
  static CodecSample nested(int levels) {
    String open = "{\"content\": {\"inner\": ";
    return ofJson(
        "{\"box\": "
            + open.repeat(levels - 2)
            + "{\"label\": \"last\"}"
            + "}}".repeat(levels - 2)
            + "}");
  }

  private static CodecSample ofJson(String text) {
    return new CodecSample(
        "shelf", SHELVES, List.of(CodecUnderTest.input(text.getBytes(UTF_8), Encoding.JSON)));
  }

  Input input() {
    return inputs.get(0);
  }
}
