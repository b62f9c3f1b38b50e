package dev.isoform.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Wrapping;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** JAXB's own compiler takes the XSD, and its classes lose nothing. */
class XjcTest {
  @TempDir Path folder;

  private XjcClasses compile(String declarations, String... options) throws Exception {
    return new XjcClasses(folder, TextSchemas.file(folder, declarations), "Root", options);
  }

  /** A struct's fields, all of one type. */
  private static String fields(List<String> names, String type) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> "%s @%d :%s;".formatted(names.get(i), i, type.formatted(names.get(i))))
        .collect(joining(" "));
  }

  @Test
  void textIsAPropertyAsAnAttributeAndAnotherAsAnElement() throws Exception {
    XjcClasses classes = compile("struct Root { title @0 :Text; inner @1 :Root; }", "-p", "one");
    assertThat(classes.sources.get("one/Root.java"))
        .contains("String getTitle()", "String getTitleElement()", "RootType getInner()");
    classes.keep("{'title': 'short', 'inner': {'title': ' two\\r\\nlines '}}");
    classes.keep("{'title': 'a\\tb'}");
  }

  @Test
  void fieldsThatClashInJavaStayApart() throws Exception {
    List<String> names =
        List.of(
            ("class clazz cLass classElement title titleElement titleElement2 aB ab a1b a1B id isoId"
                    + " member isoMember field isoFields unknown isoUnknown header isoHeader strings"
                    + " content value otherAttributes int default package null true assert goto"
                    + " record var yield java jakarta isoform xmlns getClass hashCode")
                .split(" "));
    XjcClasses classes =
        compile("struct Root { %s }".formatted(fields(names, "Text")), "-p", "one");
    for (String end : List.of("", "\\n", "\\u0001")) {
      classes.keep(
          names.stream()
              .map(it -> "'" + it + "': '" + it + end + "'")
              .collect(joining(",", "{", "}")));
    }
  }

  @Test
  void typesThatClashInJavaStayApart() throws Exception {
    List<String> names =
        List.of(
            ("String Object List ArrayList Class Clazz Integer Override ObjectFactory JAXBElement"
                    + " QName XmlType XmlElement Serializable Element Map Text TextList Void AB Ab"
                    + " RootType RootInner Field IsoField1 IsoUnknown Unknown Pointer Escape Anything"
                    + " Messages Enum Record IllegalArgumentException Item Value")
                .split(" "));
    List<String> members = names.stream().map(it -> "a" + it).toList();
    String body = "{ s @0 :Text; n @1 :Int32; t @2 :List(Text); }";
    String declarations =
        "struct Root { %s  self @%d :Root; inner :group { e @%d :E; } struct Inner %s i @%d :Inner; }"
                .formatted(
                    fields(members, "List(List(.%s))").replace(".a", "."),
                    names.size(),
                    names.size() + 1,
                    body,
                    names.size() + 2)
            + " enum E { a @0; b @1; }"
            + names.stream().map(it -> " struct " + it + body).collect(joining());
    // These two would hide the built-in types in the schema itself.
    String schema =
        declarations
            .replace("struct List" + body, "struct LIST" + body)
            .replace("(.List)", "(.LIST)")
            .replace("struct Text" + body, "struct TEXT" + body)
            .replace("(.Text)", "(.TEXT)");
    String value =
        members.stream()
            .map(it -> "'" + it + "': [[{'s': 'x', 'n': 1, 't': ['y']}], null, []]")
            .collect(joining(",", "{", ", 'inner': {'e': 'b'}, 'i': {'n': 2}}"));
    compile(schema).keep(value);
    compile(schema, "-p", "one").keep(value);
  }

  @Test
  void enumIsAJavaEnumWhereItCanBe() throws Exception {
    String many =
        IntStream.range(0, 300).mapToObj(i -> "e" + i + " @" + i + ";").collect(joining());
    XjcClasses classes =
        compile(
            """
            enum Plain { class @0; value @1; fooBar @2; }
            enum PLAIN { a @0; }
            enum Clashing { fooBar @0; fooBAR @1; }
            enum None {}
            enum Many { %s }
            struct Root {
              plain @0 :Plain; other @1 :PLAIN; clashing @2 :Clashing; none @3 :None;
              many @4 :Many; all @5 :List(Clashing); some @6 :List(Plain) $Iso.length(min = 1);
              edges @7 :List(Iso.Quantity) $Iso.units(["eV", "keV", "m/s", "%%"]);
              edge @8 :Iso.Quantity $Iso.units(["mm", "Mm"]);
              masses @9 :List(Iso.Quantity) $Iso.units(["g", "kg"]);
            }
            """
                .formatted(many),
            "-p",
            "one");
    assertThat(classes.sources.values()).anyMatch(it -> it.contains("FOO_BAR(\"fooBar\")"));
    classes.keep(
        "{'plain': 'fooBar', 'clashing': 'fooBAR', 'many': 'e299', 'all': ['fooBAR', 'fooBar'],"
            + " 'some': ['class', 'value'], 'edges': ['1 m/s'], 'edge': '2 Mm', 'masses': ['1 kg']}");
  }

  @Test
  void emptyBlankAndNullStayApart() throws Exception {
    XjcClasses classes =
        compile(
            """
            struct Root {
              texts @0 :List(Text); numbers @1 :List(Int8); flags @2 :List(Bool); blob @3 :Data;
              title @4 :Text; voids @5 :List(Void); deep @6 :List(List(Float32));
              never @7 :List(Root) $Iso.length(max = 0); finite @8 :Float32 $Iso.finite;
              union { none @9 :Void; some @10 :Void; child @11 :Root; }
              edge @12 :Iso.Quantity $Iso.required;
            }
            """);
    classes.keep(
        "{'texts': [], 'numbers': [], 'flags': [], 'blob': [], 'title': '', 'some': null}");
    classes.keep("{'texts': ['', ' ', '\\n', null, ' a '], 'title': '\\n', 'child': null}");
    classes.keep(
        "{'voids': [null], 'deep': [[], null, [-0.0, 'NaN']], 'finite': -0.0, 'never': []}");
    classes.keep("{'flags': [" + "true, ".repeat(40) + "false], 'edge': '1 eV'}");
    classes.keep("{'numbers': [" + "-1, ".repeat(40) + "2], 'blob': [" + "9, ".repeat(200) + "1]}");
  }

  @Test
  void docCommentsAndPatternsCannotBreakTheJavaSource() throws Exception {
    String doc = "# In C:\\users */ <b> & {@link x @deprecated \\u002a/ \u00e9\n";
    compile(
            """
            struct Root { %1$s a @0 :Text $Iso.pattern("a*/\\\\\\\\u"); %1$s b @1 :E; %1$s
              c @2 :Int8 $Iso.required; %1$s d @3 :Root; %1$s }
            enum E { %1$s x @0; %1$s }
            """
                .formatted(doc))
        .keep("{'c': 1}");
  }

  @Test
  void escapesHeadersAndSeveralMessagesSurvive() throws Exception {
    Path released = Tools.root().resolve("cli/src/test/resources/released/1");
    Path schema = released.resolve("schema.capnp");
    XjcClasses classes = new XjcClasses(folder, schema, "Root");
    String json = Files.readString(released.resolve("sample.json"));
    classes.keep(json.getBytes(UTF_8));
    classes.keep((json + json).getBytes(UTF_8));
    Path wrapped = folder.resolve("wrapped.xml");
    Isoform.of(Schema.load(schema))
        .withType("Root")
        .wrap(released.resolve("sample.json"), wrapped, new Wrapping().embedSchema());
    classes.keep(Files.readAllBytes(wrapped));
  }

  @ParameterizedTest
  @CsvSource({
    "DeviceResources, Device, testarch.device",
    "LogicalNetlist, Netlist, lut.netlist",
    "PhysicalNetlist, PhysNetlist,"
  })
  void fpgaFilesSurvive(String name, String type, String data) throws Exception {
    String authors = Tools.schemas();
    Path file = Path.of(authors, "fpga-interchange-schema/interchange", name + ".capnp");
    XjcClasses classes = new XjcClasses(folder, file, type);
    if (data == null) {
      classes.keep(
          "{'part': 'p', 'physNets': [{'name': 'n', 'sources': [{'routeSegment': {'pip': {'tile': 't'}}}]}]}");
    } else {
      classes.keep(Files.readAllBytes(Tools.shared("data/fpga/" + data)));
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("isoform.seeds", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inventedValuesSurviveTheirSchemaAndAnOlderOne(long seed) throws Exception {
    RandomSchema invented = RandomSchema.generate(seed);
    Path newer = Files.writeString(folder.resolve("newer.capnp"), invented.text());
    Path older = Files.writeString(folder.resolve("older.capnp"), invented.olderText(seed));
    for (Path file : List.of(newer, older)) {
      XjcClasses classes = new XjcClasses(folder, file, "Root");
      for (int i = 0; i < 8; i++) {
        byte[] value = invented.value(i).getBytes(UTF_8);
        classes.keep(Tools.run(value, "capnp", "convert", "text:binary", newer, "Root"));
      }
    }
  }
}
