package dev.isoform.jaxb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.codegen.model.ModelClasses;
import dev.isoform.codegen.model.SupportMode;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.JavaCompiler;
import jakarta.xml.bind.JAXBContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Generated source compiles without a warning, and works, whatever the schema's names and size. */
class SourceTest {
  @TempDir Path folder;

  private static String repeat(int count, String pattern) {
    return IntStream.range(0, count).mapToObj(pattern::formatted).collect(joining("\n"));
  }

  @ParameterizedTest
  @EnumSource
  void awkwardNamesCommentsAndDefaultsCompile(SupportMode mode) throws Exception {
    List<String> types =
        List.of(
            "String",
            "Object",
            "Builder",
            "Override",
            "Which",
            "Struct",
            "Member",
            "Kind",
            "Values",
            "Float",
            "BigInteger",
            "Integer",
            "XmlType",
            "Messages",
            "ArrayList",
            "AccountID",
            "Accountid",
            "Marshaller",
            "SchemaField",
            "ValueKind",
            "ElementContent",
            "MessageList");
    StringBuilder text = new StringBuilder();
    StringBuilder uses = new StringBuilder();
    for (int i = 0; i < types.size(); i++) {
      text.append("struct %s { x @0 :Text; y @1 :List(%<s); }\n".formatted(types.get(i)));
      uses.append("use%d @%d :List(%s);\n".formatted(i, i + 20, types.get(i)));
    }
    text.append(
        """
        struct Account { struct ID {} }
        struct Box(T) { struct Lid(U) { t @0 :T; u @1 :List(Box(U)); } lid @0 :Lid(Box(T)); }
        enum Word { class @0; null @1; fooBar @2; fooBAR @3; values @4; }
        enum Nothing {}
        struct Root {
          # Ends */ here \\u000a \\uXYZ $L {@link <b> & é
          class @0 :Text = "*/ \\\\u0022 $S \\xff\\n\\"é";  # */ \\u
          int @1 :UInt64; java @2 :Float32 = inf; p @3 :Word = null; value @4 :Data = "\\x00%%";
          id @5 :Account.ID; hashCode @6 :Float64 = -0.0; which @7 :Nothing; xml @8 :Int8 = -128;
          union { this @9 :Float32 = 0.1; void @10 :Void; new @11 :List(Text); true @12 :Bool; }
          box @13 :Box(Text).Lid(List(Word)); kind @14 :Int64 = -9223372036854775808;
          isoFields @15 :Text; aB @16 :Text; ab @17 :Text; dev @18 :ValueKind; xmlns @19 :Int8;
          %s
        }
        """
            .formatted(uses));
    Generated model = Generated.of(Generated.schema(text.toString()), "Root", mode);
    Object root = model.root.getConstructor().newInstance();
    assertThat(model.root.getMethod("getClass_").invoke(root))
        .isEqualTo("*/ \\u0022 $S " + (char) 0xdcff + "\n\"é");
    assertThat(model.root.getMethod("getThis").invoke(root)).isEqualTo(0.1f);
    assertThat(model.binary(model.marshal(root))).isEqualTo(model.binary("{}"));
    model.assertSurvives(
        model.binary(
            """
            {"class": "c", "id": {}, "p": "fooBAR", "hashCode": 0, "new": [], "isoFields": "i",
             "xmlns": 1, "aB": "1", "ab": "2", "box": {"t": "t", "u": [{}]}, "use0": [{"y": [{"x": ""}]}]}
            """));
  }

  @Test
  void largeTypesAndDefaultsCompile() throws Exception {
    String big = "é".repeat(35_000);
    Schema schema =
        Generated.schema(
            "const big :Text = \"%s\"; enum Many { %s } struct Wide { union { %s } }"
                    .formatted(
                        big, repeat(300, "e%d @%<d;"), repeat(2000, "u%d @%<d :UInt64 = %<d;"))
                + "struct Root { %s big @2000 :Text = .big; many @2001 :Many; wide @2002 :Wide; }"
                    .formatted(repeat(2000, "f%d @%<d :Text = \"%<d\";")));
    Generated model = Generated.of(schema, "Root", SupportMode.COPY);
    assertThat(model.root.getMethod("getBig").invoke(model.root.getConstructor().newInstance()))
        .isEqualTo(big);
    model.assertSurvives(
        model.binary("{\"f1999\": \"x\", \"many\": \"e299\", \"wide\": {\"u1999\": 1}}"));
  }

  @Test
  void typeThatNoClassFileHoldsIsRefusedAtItsLine() {
    Schema schema = Generated.schema("enum Huge { " + repeat(3001, "e%d @%<d;") + " }");
    assertThatThrownBy(() -> ModelClasses.generate(schema, null, null))
        .isInstanceOf(IsoformException.class)
        .hasMessageContainingAll("test.capnp:2:", "at most 3000");
  }

  @Test
  void classesOnTheLibraryGetOnlyWhatDependsOnTheirSchema() {
    Schema schema = Generated.schema("struct Root { name @0 :Text; }");
    assertThat(Generated.sources(schema, "Root", SupportMode.LIBRARY))
        .containsOnlyKeys(
            "p/model/test/Root.java",
            "p/model/test/package-info.java",
            "p/model/test/support/Sources.java",
            "p/model/test/support/Struct.java",
            "p/model/test/support/Values.java",
            "p/model/test/support/package-info.java");
  }

  @Test
  void schemaFileOfAnyNameIsCarried() throws Exception {
    String name = "a+b %41 é.capnp";
    byte[] text = "@0xd000000000000001; struct Root { x @0 :Bool; }".getBytes(UTF_8);
    Class<?> root =
        Generated.of(Schema.parse(Map.of(name, text)), "Root", SupportMode.LIBRARY).root;
    Class<?> carrier = root.getClassLoader().loadClass(root.getPackageName() + ".support.Sources");
    assertThat(((Map<?, ?>) carrier.getMethod("files").invoke(null)).get(name)).isEqualTo(text);
  }

  @Test
  void rootsThatDisagreeGetTheirOwnClassesWhichNeedOnlyTheJakartaApi() throws Exception {
    Path first =
        Files.writeString(
            folder.resolve("a.capnp"),
            """
            @0xd000000000000001; using Iso = import "/isoform.capnp";
            struct Bare { tag @0 :Tag; }
            struct Tabled { table @0 :List(Text) $Iso.strings; tag @1 :Tag; }
            struct Tag { name @0 :UInt32 $Iso.interned; }
            """);
    Path second =
        Files.writeString(
            folder.resolve("b.capnp"), "@0xd000000000000002; struct B { x @0 :Bool; }");
    Schema schema = Schema.load(List.of(first, second), List.of());
    Map<String, String> files = ModelClasses.generate(schema, null, "p");
    assertThat(files).isEqualTo(ModelClasses.generate(schema, null, "p"));
    assertThat(files.keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
    Path api =
        Path.of(JAXBContext.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ClassLoader loader = JavaCompiler.compile(files, "-classpath", api.toString());
    assertThat(loader.loadClass("p.model.a.Tag").getMethod("getName").getReturnType())
        .isEqualTo(long.class);
    assertThat(loader.loadClass("p.model.a.tabled.Tag").getMethod("getName").getReturnType())
        .isEqualTo(String.class);
    Class<?> b = loader.loadClass("p.model.b.B");
    Generated model = new Generated(schema, "B", b);
    model.assertSurvives(model.binary("{\"x\": true}"));
  }
}
