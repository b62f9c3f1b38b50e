package dev.isoform.codegen.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.schema.Schema;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferencePageTest {
  @TempDir Path folder;

  @Test
  void fieldShowsConceptRepresentationAndEncodings() throws IOException {
    Document page = page(Tools.root().resolve("examples/netlist.capnp"));
    assertThat(row(page, "Instance", "cell"))
        .containsExactly(
            "→ Cell",
            "UInt32: position in Netlist.cells $ref(\"cells\")",
            "bytes 4–7",
            "cell=\"label\"",
            "\"cell\": \"label\"");
    assertThat(row(page, "Instance", "site"))
        .startsWith(
            "Text",
            "UInt32: index into the string table $interned",
            "bytes 12–15 when the tag in bytes 8–9 is 1");
    assertThat(row(page, "Port", "width")).startsWith("UInt16 default 1");
    assertThat(page.select("svg .reference text").eachText()).containsExactly("Cell", "Instance");
  }

  @Test
  void pathsLinkToTheStructThatHasTheList() throws IOException {
    Document page =
        page(
            """
            using Iso = import "/isoform.capnp";
            struct Chip { kinds @0 :List(Kind); tiles @1 :List(Tile); }
            struct Kind { pins @0 :List(Pin); wires @1 :List(Text); main @2 :UInt8 $Iso.ref("wires"); }
            struct Pin {}
            struct Tile {
              kind @0 :UInt8 $Iso.ref("kinds"); pin @1 :UInt8 $Iso.ref("kind.pins");
              loads @2 :List(Float32) $Iso.parallel("kind.wires");
            }
            """);
    assertThat(row(page, "Tile", "pin"))
        .startsWith("→ Pin", "UInt8: position in Kind.pins of kind $ref(\"kind.pins\")");
    assertThat(row(page, "Kind", "main"))
        .startsWith("→ Text", "UInt8: position in Kind.wires $ref(\"wires\")");
    assertThat(row(page, "Tile", "loads"))
        .startsWith("List(Float32) one for each entry of Kind.wires of kind");
    assertThat(page.select("#Tile td a[href=#Kind]")).hasSize(3);
  }

  @Test
  void jsonAnnotationsAndConstraintsAreShown() throws IOException {
    Document page =
        page(
            """
            using Json = import "/capnp/compat/json.capnp";
            using Iso = import "/isoform.capnp";
            struct A {
              key @0 :Data $Json.name("the key") $Json.hex;
              at :group $Json.flatten(prefix = "at.") { x @1 :Float32 = 0.1 $Iso.range(max = 9); }
              big @2 :UInt64 = 0xffffffffffffffff;
            }
            """);
    assertThat(row(page, "A", "key")).endsWith("\"the key\": \"hex\"");
    assertThat(row(page, "A", "x"))
        .startsWith("Float32 default 0.1 at most 9")
        .endsWith("\"at.x\": number");
    assertThat(row(page, "A", "big")).startsWith("UInt64 default 18446744073709551615");
  }

  @Test
  void schemaTextStaysText() throws IOException {
    String text = "</div></title><script>x</script> &amp; <img src='a'> é";
    Document page =
        page(
            """
            using Json = import "/capnp/compat/json.capnp";
            struct A {
              # TEXT
              a @0 :Text = "TEXT\\x01" $Json.name("TEXT");  # TEXT
            }
            enum E { e @0 $Json.name("TEXT"); }
            const c :List(Text) = ["TEXT"];
            """
                .replace("TEXT", text));
    assertThat(page.select(".doc").eachText()).containsExactly(text, text);
    assertThat(row(page, "A", "a")).startsWith("Text default \"" + text + "␁\"");
  }

  @Test
  void genericsAndInterfacesAreSpeltAsDeclared() throws IOException {
    Document page =
        page(
            """
            struct Grow(T) { value @0 :T; more @1 :List(Grow(Grow(T))); }
            struct A { grow @0 :Grow(Text); }
            interface Base(K) { get @0 [V] (key :K, or :V) -> (value :Grow(V)); }
            interface Store extends(Base(Text)) { put @0 A -> stream; all @1 [V] Grow(V) -> (); }
            """);
    assertThat(row(page, "Grow", "value")).startsWith("T");
    assertThat(row(page, "Grow", "more")).startsWith("List(Grow(Grow(T)))");
    assertThat(page.text())
        .contains(
            "get @0 [V] (key :K, or :V) -> (value :Grow(V))",
            "Extends Base(Text)",
            "Grow(V) -> ()");
  }

  @Test
  void longChainOfTypesStaysNarrow() throws IOException {
    StringBuilder chain = new StringBuilder("struct S300 {}\n");
    for (int i = 0; i < 300; i++) {
      chain.append("struct S" + i + " { next @0 :S" + (i + 1) + "; }\n");
    }
    Document page = page(chain.toString());
    assertThat(page.select("svg rect")).hasSize(301);
    assertThat(Integer.parseInt(page.select("svg").attr("width"))).isLessThan(600);
  }

  @Test
  void inventedSchemasHaveSoundPages() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Path file = Files.writeString(folder.resolve("a.capnp"), RandomSchema.generate(seed).text());
      assertThat(page(file).select("section#Root")).hasSize(1);
    }
  }

  @Test
  void deviceDiagramFitsAScreenAtFullSize() throws IOException {
    String schemas = Tools.schemas();
    Document page =
        page(Path.of(schemas, "fpga-interchange-schema/interchange/DeviceResources.capnp"));
    assertThat(Integer.parseInt(page.select("svg").attr("width"))).isLessThan(1100);
    assertThat(row(page, "Device.Wire", "type").get(1)).contains("position in Device.wireTypes");
  }

  private Document page(String declarations) throws IOException {
    return page(
        Files.writeString(folder.resolve("a.capnp"), "@0xd1c3a5e7f9b1d3f5;\n" + declarations));
  }

  /** Parses a schema's page, and checks what holds for every page. */
  private static Document page(Path schema) throws IOException {
    String html = ReferencePage.generate(Schema.load(schema), null).get("index.html");
    assertThat(ReferencePage.generate(Schema.load(schema), null)).containsValue(html);
    Parser parser = Parser.htmlParser().setTrackErrors(5);
    Document page = Jsoup.parse(html, parser);
    assertThat(parser.getErrors()).isEmpty();
    assertThat(page.select("script, link, img, [src]")).isEmpty();
    assertThat(page.select("style").html()).doesNotContain("&", "url(", "@import");
    List<String> anchors = page.select("[id]").stream().map(target -> "#" + target.id()).toList();
    assertThat(anchors).doesNotHaveDuplicates().containsAll(page.select("a").eachAttr("href"));
    List<Rectangle> boxes = new ArrayList<>();
    for (Element name : page.select("svg text")) {
      Rectangle box =
          new Rectangle(number(name, "x"), number(name, "y"), number(name, "textLength"), 20);
      assertThat(boxes.stream().filter(box::intersects)).isEmpty();
      boxes.add(box);
    }
    return page;
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.attr(attribute));
  }

  private static List<String> row(Document page, String type, String field) {
    return page.getElementById(type)
        .select("tr:has(th code:matchesOwn(^" + field + "$)) td")
        .eachText();
  }
}
