package dev.isoform.schema;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.isoform.schema.mark.Mark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OverlayTest {
  private static final String SHOP =
      """
      using Lib = import "lib.capnp";
      annotation note(*) :Text;
      const word :Text = embed "word.txt";
      struct Shop {
        books @0 :List(Book);
        best @1 :UInt32;
        shelf @2 :Lib.Shelf;
        struct Book {
          title @0 :Text $note("old");
          place :union { none @1 :Void; at :group { row @2 :UInt8; } }
        }
      }
      enum Colour { red @0; }
      struct Box(T) { item @0 :T; }
      """;
  private static final String LIB =
      """
      @0xd000000000000002;
      struct Shelf { width @0 :UInt8; }
      struct Box { item @0 :Text; }
      annotation faulty(*) :Missing;
      """;
  private static final String ISO = "using Iso = import \"/isoform.capnp\";\n";

  @TempDir Path folder;
  private Schema shop;

  @BeforeEach
  void compile() throws IOException {
    Files.writeString(folder.resolve("lib.capnp"), LIB);
    Files.writeString(folder.resolve("word.txt"), "embedded");
    shop = Schemas.compile(folder, SHOP);
  }

  private Path overlay(String text) throws IOException {
    return Files.writeString(folder.resolve("o.yaml"), text);
  }

  private static List<String> on(Schema schema, Annotated item) {
    return item.annotations().stream()
        .map(a -> schema.declaration(a.id()).name() + "=" + a.value())
        .toList();
  }

  private static List<String> on(Schema schema, String struct, String field) {
    return on(schema, Schemas.field(schema, struct, field));
  }

  private static Field member(Schema schema, Field group, String name) {
    long id = ((Type.StructRef) group.type()).id();
    return ((StructDecl) schema.declaration(id)).field(name).orElseThrow();
  }

  private static Finding refusal(Schema schema, Path overlay) {
    IsoformException refusal =
        catchThrowableOfType(IsoformException.class, () -> schema.withOverlay(overlay));
    assertThat(refusal).isNotNull();
    return refusal.findings().get(0);
  }

  @Test
  void everyKindOfItemTakesAnnotationsWithNoImport() throws IOException {
    Schema schema =
        shop.withOverlay(
            overlay(
                """
                test.capnp: $Java.package("org.example"); $Cxx.namespace("ex");
                Shop: $note(.word)
                Shop.best: &both
                  - $Iso.ref("books")
                  - $Json.name("top")
                Shop.Book.place: $Json.flatten()
                Shop.Book.place.at.row: *both
                Colour: $note("enum")
                Colour.red: [$Json.name("RED")]
                Shelf.width: $note("from the importer")
                """));
    assertThat(on(schema, schema.requested().get(0)))
        .containsExactly("package=org.example", "namespace=ex");
    assertThat(on(schema, Schemas.top(schema, "Shop"))).containsExactly("note=embedded");
    assertThat(on(schema, "Shop", "best")).containsExactly("ref=books", "name=top");
    Field place = Schemas.field(schema, "Shop.Book", "place");
    assertThat(Mark.FLATTEN.on(place)).isTrue();
    assertThat(on(schema, member(schema, member(schema, place, "at"), "row")))
        .containsExactly("ref=books", "name=top");
    EnumDecl colour = (EnumDecl) Schemas.top(schema, "Colour");
    assertThat(on(schema, colour)).containsExactly("note=enum");
    assertThat(on(schema, colour.enumerants().get(0))).containsExactly("name=RED");
    assertThat(on(schema, "Shelf", "width")).containsExactly("note=from the importer");
    assertThat(on(shop, "Shop", "best")).isEmpty();
  }

  @Test
  void requestedFileGoesBeforeAnImportUnlessTheKeyNamesTheFile() throws IOException {
    Schema schema =
        shop.withOverlay(overlay("Box.item: $Json.name(\"a\")\nlib.capnp:Box.item: $note(\"b\")"));
    Field own = Schemas.field(schema, "Box", "item");
    assertThat(on(schema, own)).containsExactly("name=a");
    assertThat(own.annotations().get(0).brand()).isEqualTo(Brand.NONE);
    StructDecl other = (StructDecl) schema.declaration(0xd000000000000002L).nested().get(1);
    assertThat(on(schema, other.fields().get(0))).containsExactly("note=b");
  }

  @Test
  void overlayWinsOverTheSourceAndKeepsEarlierNames() throws IOException {
    Schema plain =
        Schemas.compile(
            folder,
            ISO
                + "struct A { l @0 :List(A); n @1 :UInt8 $Iso.was(\"x\") $Iso.interned"
                + " $Iso.extension(\"a@1\"); }");
    Schema schema =
        plain.withOverlay(overlay("A.n: $Iso.ref(\"l\") $Iso.was(\"y\") $Iso.extension(\"b@1\")"));
    assertThat(on(schema, "A", "n")).containsExactly("ref=l", "was=y", "extension=b@1", "was=x");
  }

  @Test
  void sourcesCarryTheOverlaysInOrder() throws IOException {
    Path first = Files.writeString(folder.resolve("z.yaml"), "Shop.Book.title: $note(\"1\")");
    Path second = overlay("Shop.Book.title: $note(\"2\")");
    Schema schema = shop.withOverlay(first).withOverlay("fpga-interchange").withOverlay(second);
    Schema copy = Schema.parse(schema.sources());
    assertThat(copy.overlays()).containsExactly("z.yaml", "fpga-interchange", "o.yaml");
    assertThat(on(copy, "Shop.Book", "title")).containsExactly("note=2");
    assertThat(copy.sources().keySet()).containsExactlyElementsOf(schema.sources().keySet());
    assertThat(copy.sources().keySet()).startsWith("test.capnp");
    assertThat(copy.withOverlay(first).withOverlay("fpga-interchange")).isSameAs(copy);
    assertThat(copy.withoutOverlays().sources().keySet())
        .containsExactlyElementsOf(shop.sources().keySet());
    assertThat(schema.withoutOverlays()).isSameAs(shop).isSameAs(shop.withoutOverlays());
  }

  @Test
  void schemaFilesAreNotReadAgain() throws IOException {
    for (String name : List.of("test.capnp", "lib.capnp", "word.txt")) {
      Files.delete(folder.resolve(name));
    }
    Schema schema = shop.withOverlay(overlay("Shop: $note(.word)"));
    assertThat(on(schema, Schemas.top(schema, "Shop"))).containsExactly("note=embedded");
    assertThat(Schemas.top(schema, "Shop").place()).isEqualTo(Schemas.top(shop, "Shop").place());
  }

  @Test
  void eachOfSeveralRequestedFilesCompilesAloneWithTheOverlay() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other.capnp"), "@0xd000000000000003; struct Box { n @0 :Text; }");
    Schema both = Schema.load(List.of(folder.resolve("test.capnp"), other), List.of());
    assertThat(refusal(both, overlay("Box: $note(\"x\")")).message()).contains("test.capnp:Box");
    Map<String, byte[]> all =
        both.withOverlay(overlay("Box.n: $Iso.key\nShop.best: $Iso.key")).sources();
    assertThat(on(Schema.parse(all), "Shop", "best")).containsExactly("key=NONE");
    Map<String, byte[]> turned = new LinkedHashMap<>(Map.of("other.capnp", new byte[0]));
    turned.putAll(all);
    assertThat(on(Schema.parse(turned), "Box", "n")).containsExactly("key=NONE");
  }

  @Test
  void olderCopyOfIsoformGivesWayToTheBuiltInOne() throws IOException {
    Files.writeString(
        folder.resolve("isoform.capnp"),
        "@0xb1f0c0de15f04d01; annotation key @0xb1f0c0de15f04d13 (field) :Void;");
    Schema schema =
        Schemas.compile(
                folder,
                "using Iso = import \"isoform.capnp\";"
                    + "struct A { a @0 :List(A); b @1 :List(Text); c @2 :Text $Iso.key; }")
            .withOverlay(overlay("A.b: $Iso.parallel(\"a\")"));
    assertThat(on(schema, "A", "b")).containsExactly("parallel=a");
    assertThat(on(Schema.parse(schema.sources()), "A", "b")).containsExactly("parallel=a");
  }

  @Test
  void filesFromOtherEditorsAndEmptyOnesRead() throws IOException {
    String text = "---\r\n# é😀\r\n\"Shop.best\" : >-\r\n  $Iso.ref(\r\n  \"books\")\r\n...\r\n";
    Path wide = Files.write(folder.resolve("wide.yaml"), text.getBytes(UTF_16));
    assertThat(on(shop.withOverlay(wide), "Shop", "best")).containsExactly("ref=books");
    assertThat(on(shop.withOverlay(overlay("\ufeff" + text)), "Shop", "best")).hasSize(1);
    assertThat(shop.withOverlay(overlay("# nothing yet\n")).overlays()).containsExactly("o.yaml");
    Path latin = Files.write(folder.resolve("l.yaml"), "Shop: $note(\"é\")".getBytes(ISO_8859_1));
    assertThat(refusal(shop, latin).toString()).contains("l.yaml:1:14", "not UTF-8");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("Shop.bets: $Iso.key", "2:1", "did you mean \"Shop.best\"?"),
        arguments("Book.title: $Iso.key", "2:1", "did you mean \"Shop.Book.title\"?"),
        arguments("Shop.best: $Iso.kye", "2:17", "did you mean \"key\"?"),
        arguments("Shop.best: $iso.key", "2:13", "did you mean \"Iso\"?"),
        arguments("Shop.best: Iso.key", "2:12", "starts with \"$\""),
        arguments("Shop.best: $Iso.ref(3)", "2:21", "expected a value of type Text"),
        arguments("Shop.best: \"$note(\\\"é😀\\\") $Iso.ref(3)\"", "2:36", "of type Text"),
        arguments("Shop.best: |\n  $Iso.key\n  $Iso.ref(3)", "4:12", "of type Text"),
        arguments("Shop.best: $Iso.ref(\"books)", "2:21", "string"),
        arguments("Shop.best: $Iso.ref(\"boks\")", "2:12", "did you mean \"books\"?"),
        arguments("Shop.best: $Iso.ref(\"shelf.width\")", "2:12", "Shelf.width is not a list"),
        arguments("Shop.Book.title: $Iso.ref(\"books\")", "2:18", "an unsigned integer"),
        arguments("Shop: $Iso.key", "2:7", "expected it on field"),
        arguments("Shop: $Iso.format(name = \"a b\")", "2:1", "format name"),
        arguments("Shop: $Lib.faulty", "2:7", "has errors"),
        arguments("Shop: $note(embed \"word.txt\")", "2:13", "opens no file"),
        arguments("Shop: $note(\"a\")\nShop: $note(\"b\")", "3:1", "line 2 already"),
        arguments("Shop: $note(\"a\")\ntest.capnp:Shop: $note(\"b\")", "3:1", "line 2 already"),
        arguments("Shop.best:", "2:11", "found nothing"),
        arguments("Shop:\n  best: $Iso.key", "3:3", "found a mapping"),
        arguments("- Shop", "2:1", "found a list"),
        arguments("Shop: *none", "2:7", "found an alias"),
        arguments("Shop: $note(\"a: b\")", "2:15", "not YAML"),
        arguments("Shop: \u0001", "2:7", "not YAML"),
        arguments("Shop: []\n---\nColour: []", "4:1", "second YAML document"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void errorNamesItsPlaceInTheOverlay(String text, String place, String message)
      throws IOException {
    Path file = overlay("# é😀\n" + text);
    assertThat(refusal(shop, file).toString())
        .startsWith(file + ":" + place + ":")
        .contains(message);
  }

  @Test
  void conflictWithTheSchemaIsReportedInTheOverlay() throws IOException {
    Schema plain =
        Schemas.compile(
            folder, ISO + "struct A { l @0 :List(A); n @1 :UInt8 $Iso.range(max = 3); }");
    assertThat(refusal(plain, overlay("\nA.n: $Iso.ref(\"l\")")).toString())
        .contains("o.yaml:2:1", "$range", "test.capnp:3:");
  }

  @Test
  void referenceInAnOverlayNeedsAnEnclosingList() throws IOException {
    Schema plain = Schemas.compile(folder, "struct A { n @0 :UInt8; } struct B { l @0 :List(B); }");
    assertThat(refusal(plain, overlay("A.n: $Iso.ref(\"l\")")).message())
        .contains("a struct that holds it");
  }

  @Test
  void unknownShippedOverlayHasASuggestion() {
    assertThat(Schema.shippedOverlays()).containsExactly("fpga-interchange");
    assertThatThrownBy(() -> shop.withOverlay("fpga-interchnage"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("did you mean \"fpga-interchange\"?");
    assertThat(shop.suggestedOverlay()).isEmpty();
  }
}
