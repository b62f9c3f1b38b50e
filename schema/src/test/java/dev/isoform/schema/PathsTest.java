package dev.isoform.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.schema.mark.Mark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paths of {@code $Iso.ref} and {@code $Iso.parallel}. */
class PathsTest {
  private static final String CHIP =
      """
      using Iso = import "/isoform.capnp";
      struct Ref { type @0 :Level; field @1 :Text = "kinds"; enum Level { root @0; } }
      annotation kindRef(*) :Ref;
      using KindIdx = UInt32;
      struct Kind { pins @0 :List(Text); size @1 :UInt8; }
      struct Box(T) { item @0 :T; labels @1 :List(Text); }
      struct Chip {
        kinds @0 :List(Kind);
        names @1 :List(Text);
        tiles @2 :List(Tile);
        boxed @3 :Box(Kind);
        extra :group { more @4 :List(Kind); }
      }
      struct Tile {
        type @0 :UInt32 $Iso.ref("kinds");
        fpga @1 :KindIdx $kindRef();
        aliased @2 :KindIdx;
        plain @3 :UInt32;
        name @4 :UInt32 $Iso.ref("names");
        far @5 :UInt32 $Iso.ref("extra.more");
        sites @6 :List(Box(Site));
      }
      struct Site { %s }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type.pins",
        "fpga.pins",
        "aliased.pins",
        "far.pins",
        "boxed.item.pins",
        "extra.more",
        "names",
        "labels"
      })
  void pathLeadsThroughStructsGroupsAndReferences(String path) throws IOException {
    String fields = "type @0 :UInt8 $Iso.ref(\"%s\");".formatted(path);
    Schema schema = Schemas.compile(folder, CHIP.formatted(fields));
    assertThat(Mark.REF.text(Schemas.field(schema, "Site", "type"))).isEqualTo(path);
    fields = "all @0 :List(Text) $Iso.parallel(\"%s\");".formatted(path);
    schema = Schemas.compile(folder, CHIP.formatted(fields));
    assertThat(Mark.PARALLEL.text(Schemas.field(schema, "Site", "all"))).isEqualTo(path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a @0 :UInt8 $Iso.ref("tpye.pins");                      | did you mean "type"?
          a @0 :UInt8 $Iso.ref("type.pnis");                      | field of Kind; did you mean "pins"?
          a @0 :UInt8 $Iso.ref("boxed.item.x");                   | to be a field of Kind
          a @0 :UInt8 $Iso.ref("type.size");                      | Kind.size is not a list
          a @0 :UInt8 $Iso.ref("plain.pins");                     | Tile.plain has no fields
          a @0 :UInt8 $Iso.ref("kinds.pins");                     | Chip.kinds is a list
          a @0 :UInt8 $Iso.ref("name.pins");                      | lead to a list of structs
          a @0 :UInt8 $Iso.ref("type..pins");                     | with a dot between them
          a @0 :UInt8 $Iso.ref("type.pins"); type @1 :Text;       | Site.type has no fields
          a @0 :UInt8 $Iso.ref("b.x"); b @1 :UInt8 $Iso.ref("a.x"); | depends on itself through a and b
          a @0 :UInt8 $Iso.parallel("kinds");                     | expected a list
          a @0 :List(Text) $Iso.parallel("a");                    | another field of Site
          a @0 :List(Text) $Iso.parallel("plain");                | Tile.plain is not a list
          """)
  void pathThatCannotResolveIsRefused(String fields, String message) throws IOException {
    Finding finding = Schemas.findings(Schemas.write(folder, CHIP.formatted(fields))).get(0);
    assertThat(finding.message()).contains(message);
    assertThat(finding.place().line()).isEqualTo(24);
  }

  @Test
  void pathMayGoThroughAReferenceThatALaterEntryAdds() throws IOException {
    Path overlay =
        Files.writeString(
            folder.resolve("o.yaml"),
            "Site.a: $Iso.ref(\"plain.pins\")\nTile.plain: $Iso.ref(\"kinds\")");
    Schema schema = Schemas.compile(folder, CHIP.formatted("a @0 :UInt8;")).withOverlay(overlay);
    assertThat(Mark.REF.text(Schemas.field(schema, "Site", "a"))).isEqualTo("plain.pins");
  }

  @Test
  void badPathInAnUnusedImportIsPassedOver() throws IOException {
    Files.writeString(
        folder.resolve("lib.capnp"),
        "@0xd000000000000002; struct Good {}"
            + "struct Bad { a @0 :UInt8 $import \"/isoform.capnp\".ref(\"x.y\"); b @1 :Missing; }");
    Schema schema = Schemas.compile(folder, "struct A { a @0 :import \"lib.capnp\".Good; }");
    assertThat(schema.struct("Bad")).isEmpty();
  }
}
