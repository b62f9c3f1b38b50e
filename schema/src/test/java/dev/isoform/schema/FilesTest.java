package dev.isoform.schema;

import static dev.isoform.schema.Schemas.ID;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  private static final String LIBRARY = "@0xd000000000000002; struct Part {}";

  private static final String OLD_CXX = "@0xbdf87d7bb8304e81; annotation namespace(file) :Text;";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarkAndCrlfChangeNothing(String charset) throws IOException {
    String text = (ID + "const c :Text = \"é\";\n# One.\n#\n# Two.\n").replace("\n", "\r\n");
    Path file =
        Files.writeString(folder.resolve("a.capnp"), "\ufeff" + text, Charset.forName(charset));
    Schema schema = Schema.load(file);
    ConstDecl constant = (ConstDecl) Schemas.top(schema, "c");
    assertThat(constant.value()).hasToString("é");
    assertThat(constant.doc()).isEqualTo("One.\n\nTwo.\n");
    assertThat(schema.requested().get(0).source()).isEqualTo(text);
  }

  @Test
  void utf16WithoutAMarkIsOneError() throws IOException {
    Path file = Files.writeString(folder.resolve("a.capnp"), ID + "struct A {}", UTF_16LE);
    assertThat(Schemas.findings(file)).extracting(Finding::code).containsExactly("not-text");
  }

  @Test
  void bytesThatAreNotUtf8PassThroughCommentsAndStrings() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.capnp"), ID + "const c :Text = \"é\"; # é", ISO_8859_1);
    Value value = ((ConstDecl) Schemas.top(Schema.load(file), "c")).value();
    assertThat(((Value.Bytes) value).bytes()).containsExactly(0xe9);
  }

  @Test
  void pathsMayHaveSpaces() throws IOException {
    write("my schemas/the parts.capnp", LIBRARY);
    Path file = write("my schemas/a b.capnp", ID + "using import \"the parts.capnp\".Part;");
    assertThat(Schema.load(file).files().get(1).name()).endsWith("/my schemas/the parts.capnp");
  }

  @Test
  void absoluteImportIsNamedFromTheFirstFolderThatHasIt() throws IOException {
    write("one/lib/parts.capnp", LIBRARY);
    write("two/lib/parts.capnp", "not a schema");
    Path file = Schemas.write(folder, "using import \"/lib/parts.capnp\".Part;");
    Schema schema =
        Schema.load(file, folder.resolve("none"), folder.resolve("one"), folder.resolve("two"));
    assertThat(schema.files().get(1).name()).isEqualTo("lib/parts.capnp");
  }

  @Test
  void importFolderComesBeforeTheBuiltInFiles() throws IOException {
    write("include/isoform.capnp", LIBRARY);
    Path file = Schemas.write(folder, "using Iso = import \"/isoform.capnp\";");
    assertThat(Schema.load(file, folder.resolve("include")).struct("Part")).isPresent();
    assertThat(Schema.load(file).struct("Quantity")).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/capnp/c++.capnp", "include/capnp/c++.capnp"})
  void olderCopyDoesNotHideTheBuiltInFile(String name) throws IOException {
    write("include/capnp/c++.capnp", OLD_CXX);
    Path file =
        Schemas.write(folder, "using Cxx = import \"" + name + "\"; $Cxx.allowCancellation;");
    Schema schema = Schema.load(file, folder.resolve("include"));
    long annotation = schema.requested().get(0).annotations().get(0).id();
    assertThat(schema.declaration(annotation).name()).isEqualTo("allowCancellation");
    assertThat(Schema.parse(schema.sources()).declaration(annotation)).isNotNull();
  }

  @Test
  void whatTheSystemHasInstalledDoesNotHideTheBuiltInFiles() throws IOException {
    Schema schema =
        Schemas.compile(
            folder,
            """
            $import "/capnp/c++.capnp".allowCancellation;
            const c :import "/capnp/compat/json.capnp".Value = (raw = "1");
            """);
    assertThat(Schemas.field(schema, "Value", "raw").type()).isEqualTo(Type.Primitive.TEXT);
  }

  @Test
  void newerCopyOfABuiltInFileIsKept() throws IOException {
    write("c++.capnp", OLD_CXX + "annotation future(file) :Void;");
    assertThat(Schemas.codes(folder, "$import \"c++.capnp\".future; const c :Text = 1;"))
        .containsExactly("type-mismatch");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\0\0\0\0\2\0\0\0",
        "\037\213\010\033[2J\377 abc {",
        "\020\002\120\001\001",
        "#\211PNG\032\0"
      })
  void binaryFileIsNamedAsOneAndNotQuoted(String bytes) throws IOException {
    Path file = Files.writeString(folder.resolve("a.capnp"), bytes, ISO_8859_1);
    assertThat(Schemas.findings(file))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.code()).isEqualTo("not-text");
              assertThat(finding.message()).startsWith("found a binary file");
              assertThat(finding.excerpt()).isEmpty();
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "using A = import \"\\x1b[2J\\n\";",
        "const c :Text = embed \"\\xc2\\x9b\";",
        "const c :Text = 1; # \033[2J \u009b \u202e",
        "struct \033 {}",
        "struct A $import \"/isoform.capnp\".format(name = \"\\a \", version = \"1\") {}"
      })
  void controlCharactersOfASchemaAreNotShown(String declarations) throws IOException {
    assertThat(Schemas.findings(Schemas.write(folder, declarations)))
        .extracting(finding -> finding + finding.message() + finding.excerpt())
        .isNotEmpty()
        .allSatisfy(shown -> assertThat(shown).doesNotContainPattern("[\\p{Cc}\\p{Cf}]"));
  }

  @Test
  void builtInAnnotationsApplyToTheFieldsThatSuitThem() throws IOException {
    Schema schema =
        Schemas.compile(
            folder,
            """
            using Iso = import "/isoform.capnp";
            $import "/capnp/java.capnp".package("org.example");
            struct A $Iso.format(name = "org.example.a", version = "1.0.0") {
              table @0 :List(Text) $Iso.strings;
              names @1 :List(List(UInt16)) $Iso.interned;
              next @2 :UInt64 $Iso.ref("names") $Iso.required;
              energy @3 :Iso.Quantity $Iso.units(["eV"]);
              date @4 :Text $Iso.syntax(timestamp);
            }
            """);
    assertThat(Schemas.field(schema, "A", "next").annotations())
        .extracting(Annotation::id)
        .containsExactly(0xb1f0c0de15f04d12L, 0xb1f0c0de15f04d16L);
  }

  @Test
  void fileReachedByTwoNamesIsLoadedOnce() throws IOException {
    Path library = write("lib/parts.capnp", LIBRARY);
    Path file =
        Schemas.write(
            folder, "using A = import \"lib/parts.capnp\"; using B = import \"/parts.capnp\";");
    Schema schema =
        Schema.load(List.of(file, library, file), List.of(folder.resolve("lib/../lib")));
    assertThat(schema.files()).hasSize(2).isEqualTo(schema.requested());
  }

  @Test
  void errorInAnImportNamesThatFile() throws IOException {
    Path library = write("parts.capnp", LIBRARY + "\nconst c :Text = 1;");
    Path file = Schemas.write(folder, "const d :Text = import \"parts.capnp\".c;");
    assertThat(Schemas.findings(file))
        .extracting(Finding::place)
        .containsExactly(Place.inText(library.toString(), 2, 17));
  }

  @Test
  void misspeltImportSuggestsItsNeighbour() throws IOException {
    write("parts.capnp", LIBRARY);
    Path file = Schemas.write(folder, "using Parts = import \"prats.capnp\";");
    assertThat(Schemas.findings(file).get(0).message()).endsWith("did you mean \"parts.capnp\"?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "/", "//", "a\\0b", "a\\0/b"})
  void importOfWhatIsNoFileIsAFinding(String name) throws IOException {
    assertThat(Schemas.codes(folder, "using A = import \"" + name + "\";"))
        .containsExactly("unresolved-import");
  }

  @Test
  void fileThatCannotBeReadIsAnIoException() {
    assertThatThrownBy(() -> Schema.load(folder.resolve("none.capnp")))
        .isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> Schema.load(folder))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(folder.toString());
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
