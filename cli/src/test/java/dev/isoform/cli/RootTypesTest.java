package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Stage;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Aliases, imported types and generics as the root. */
class RootTypesTest {
  private static final String MAIN =
      """
      @0xd1a5c0ffee000001;
      using Other = import "other.capnp";
      struct Note { text @0 :Text; }
      struct Box(T) { value @0 :T; }
      struct Map(K, V) {
        entries @0 :List(Entry);
        struct Entry { key @0 :K; value @1 :V; }
      }
      struct Outer(T) {
        struct Inner { held @0 :T; }
        using Boxed = Box(T);
      }
      struct Scope { using Local = Note; }
      using Memo = Note;
      using DataBox = Box(Data);
      using Far = Other.Deep;
      using Pair = Other.Pair(Text, Note);
      """;

  private static final String OTHER =
      """
      @0xd1a5c0ffee000002;
      using Iso = import "/isoform.capnp";
      using Deep = import "third.capnp".Note;
      struct Note { number @0 :UInt32; }
      struct Label { word @0 :Text; struct Part { n @0 :Int8; } }
      struct Pair(A, B) { a @0 :A; b @1 :B; }
      enum Colour { red @0; green @1; }
      struct Graph { nodes @0 :List(Label); start @1 :UInt32 $Iso.ref("nodes"); }
      """;

  @TempDir Path folder;
  private Path schema;

  @BeforeEach
  void writeSchemas() throws IOException {
    schema = Files.writeString(folder.resolve("main.capnp"), MAIN);
    Files.writeString(folder.resolve("other.capnp"), OTHER);
    Files.writeString(
        folder.resolve("third.capnp"), "@0xd1a5c0ffee000003; struct Note { deep @0 :Bool; }");
    Cli.run(Cli.NOTHING, "generate", "imports", "-o", folder.resolve("include"));
  }

  /** What is given to -t, the same type in the schema language, and a value. */
  static Stream<Arguments> types() {
    return Stream.of(
        same("Memo", "(text = \"a\")"),
        same("Scope.Local", "(text = \"a\")"),
        same("DataBox", "(value = \"abc\")"),
        same("Far", "(deep = true)"),
        same("Pair", "(a = \"x\", b = (text = \"y\"))"),
        same("Other.Note", "(number = 7)"),
        Arguments.of("Label", "Other.Label", "(word = \"w\")"),
        Arguments.of("Box(Label.Part)", "Box(Other.Label.Part)", "(value = (n = -3))"),
        same("Box(Note)", "(value = (text = \"a\"))"),
        same("Box(Other.Note)", "(value = (number = 7))"),
        same("Box(Far)", "(value = (deep = true))"),
        same("Box(List(Other.Colour))", "(value = [green, red])"),
        same("Box(Other.Graph)", "(value = (nodes = [(word = \"a\"), (word = \"b\")], start = 1))"),
        same("Map(Text, List(Note))", "(entries = [(key = \"k\", value = [(text = \"a\")])])"),
        same("Outer(Text).Inner", "(held = \"h\")"),
        same("Outer(Text).Boxed", "(value = \"h\")"));
  }

  private static Arguments same(String type, String value) {
    return Arguments.of(type, type, value);
  }

  /** A message that the C++ tool has encoded. */
  private Path stock(String type, String value) throws IOException {
    Path constant =
        Files.writeString(
            folder.resolve("constant.capnp"), MAIN + "const it :" + type + " = " + value + ";");
    byte[] binary =
        Tools.run(
            Cli.NOTHING, "capnp", "eval", "-b", "-I", folder.resolve("include"), constant, "it");
    return Files.write(Files.createTempFile(folder, "stock", ".bin"), binary);
  }

  private Object[] as(String type) {
    return new Object[] {"-s", schema, "-t", type};
  }

  private static String run(Object... arguments) {
    return new String(Cli.run(Cli.NOTHING, arguments), UTF_8);
  }

  private static byte[] canonical(byte[] binary) {
    return Tools.run(binary, "capnp", "convert", "binary:canonical");
  }

  @ParameterizedTest
  @MethodSource("types")
  void dataSurvivesEveryEncodingAndAWrappedFileNamesItsType(
      String type, String declared, String value) throws IOException {
    Path binary = stock(declared, value);
    byte[] expected = canonical(Files.readAllBytes(binary));
    for (String encoding : List.of("xml", "json", "yaml", "packed")) {
      Path text = folder.resolve("data");
      run("convert", binary, text, "--to", encoding, as(type));
      assertThat(new String(Files.readAllBytes(text), UTF_8)).doesNotContain("opaque", "unknown");
      assertThat(canonical(Cli.run(Cli.NOTHING, "convert", text, "-", as(declared))))
          .isEqualTo(expected);
      run("validate", text, as(type));
      run("diff", binary, text, as(type));

      Path wrapped = folder.resolve("wrapped");
      run("wrap", binary, wrapped, "--to", encoding, "--embed-schema", as(type));
      String plain = run("convert", binary, "-", "--to", "json", as(type));
      assertThat(run("unwrap", wrapped, "-", "--to", "json")).isEqualTo(plain);
      assertThat(run("unwrap", wrapped, "-", "--to", "json", "-s", schema)).isEqualTo(plain);
      assertThat(run("unwrap", wrapped, "-", "--to", "json", as(type))).isEqualTo(plain);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Other.Note | (number = 7)      | <Other.Note
          Far        | (deep = true)     | <file_d1a5c0ffee000003.Note
          Memo       | (text = "a")      | <Note
          Box(Data)  | (value = "abc")   | <DataBox
          """)
  void xmlRootNamesTheTypeWhereOneNameCan(String type, String value, String root)
      throws IOException {
    Path binary = stock(type, value);
    Path xml = folder.resolve("data.xml");
    run("convert", binary, xml, as(type));
    assertThat(xml).content().contains(root + " ");
    Tools.run(Cli.NOTHING, "xmllint", "--noout", xml);
    assertThat(canonical(Cli.run(Cli.NOTHING, "convert", xml, "-", "-s", schema)))
        .isEqualTo(canonical(Files.readAllBytes(binary)));
  }

  @Test
  void getPatchAndDiffSeeTheArguments() throws IOException {
    String type = "Map(Text, Note)";
    Path old = stock(type, "(entries = [(key = \"k\", value = (text = \"old\"))])");
    Path now = stock(type, "(entries = [(key = \"k\", value = (text = \"new\"))])");
    assertThat(new String(Cli.attempt(Cli.NOTHING, "diff", old, now, as(type)).out, UTF_8))
        .contains("entries[0].value.text", "\"new\"");
    for (String path : List.of(".", "entries[key=k].value", "entries[0].value.text")) {
      for (String name : List.of("record.xml", "record.yaml", "record.bin")) {
        Path record = folder.resolve(name);
        Path patched = folder.resolve("patched.bin");
        run("get", now, path, "-o", record, as(type));
        run("patch", old, path, record, patched, as(type));
        run("diff", patched, now, as(type));
      }
    }
  }

  @Test
  void referencesInAnArgumentAreLabels() throws IOException {
    String type = "Box(Other.Graph)";
    Path binary = stock(type, "(value = (nodes = [(word = \"a\"), (word = \"b\")], start = 1))");
    assertThat(run("get", binary, "value.start", as(type))).contains("word: b");
  }

  @Test
  void overlaysKeepTheArguments() throws IOException {
    Path overlay =
        Files.writeString(folder.resolve("rules.yaml"), "main.capnp:Note.text: $Iso.required\n");
    Path binary = stock("Box(Note)", "(value = ())");
    assertThat(
            Cli.attempt(Cli.NOTHING, "validate", binary, as("Box(Note)"), "--overlay", overlay)
                .refusal())
        .contains("the required field text");
    Isoform late = Isoform.of(Schema.load(schema)).withType("Box(Note)").withOverlay(overlay);
    assertThat(late.validate(binary, Stage.values()[Stage.values().length - 1]))
        .extracting(Finding::code)
        .containsExactly("missing-required");
  }

  @Test
  void anEnvelopeOfOtherArgumentsIsRefused() throws IOException {
    Path wrapped = folder.resolve("wrapped.bin");
    run("wrap", stock("Box(Note)", "(value = ())"), wrapped, as("Box(Memo)"));
    assertThat(Cli.attempt(Cli.NOTHING, "validate", wrapped, as("Box(Text)")).refusal())
        .contains("Box(Note), expected Box(Text)");
    run("validate", wrapped, as("Box"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Mmeo            | did you mean "Memo"?
          Other.Lable     | did you mean "Other.Label"?
          Lable           | did you mean "Label"?
          Box(Noet)       | did you mean "Note"?
          Bxo(Note)       | did you mean "Box"?
          Box(Text, Text) | found 2 generic arguments
          Box(UInt8)      | as a generic argument
          Box(Note        | expected
          Other.Colour    | is not a struct of
          List(Note)      | is not a struct of
          Box(import "x") | is not a struct of
          """)
  void aWrongNameIsAnUnknownType(String type, String reason) {
    Cli result = Cli.attempt(Cli.NOTHING, "convert", "-", "-", as(type));
    assertThat(result.exit).isEqualTo(2);
    assertThat(result.err).hasLineCount(1).contains("is not a struct of", reason);
  }
}
