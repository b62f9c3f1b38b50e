package dev.isoform.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which errors in an import stop a schema. The C++ compiler decides. */
class UnusedImportsTest {
  private static final String SOUND =
      """
      @0xd000000000000002;
      struct Good { a @0 :Text; }
      struct Box(T) { item @0 :T; }
      const number :UInt8 = 1;
      annotation mark(*) :Void;
      """;

  private static final List<String> USES =
      List.of(
          "",
          "struct A { a @0 :Lib.Good; }",
          "const c :UInt8 = Lib.number;",
          "struct A $Lib.mark {}",
          "using Lib.X;",
          "struct A { a @0 :Lib.X; }",
          "struct A { a @0 :Lib.Box(List(Lib.X)); }",
          "struct A { a @0 :Lib.X.Inner; }",
          "const c :UInt8 = Lib.X.inner;",
          "interface A { m @0 (a :Lib.X); }");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "struct X { a @0 :Missing; struct Inner {} const inner :UInt8 = 1; }",
        "struct X { struct Inner { a @1 :Text; } const inner :UInt8 = 256; }",
        "struct X { struct Inner {} struct Other { a @0 :Missing; } a @0 :Text; }",
        "struct X { struct Inner {} a @0 :Text = 1; }",
        "struct X { a @0 :Y; } struct Y { g :group { a @0 :Missing; } }",
        "struct X { a @0 :Text; a @1 :Text; }",
        "struct X { union { a @0 :Text; } }",
        "struct X { struct lower {} }",
        "struct X {} struct lower {}",
        "struct X {} struct X {}",
        "struct X $missing {}",
        "struct X $bad {} annotation bad(*) :Missing;",
        "struct X {} $missing;",
        "struct X { a @0 :Text = .bad; } const bad :Text = 1;",
        "struct X { a @0 :Text = embed \"none\"; }",
        "struct X { a @0 Text; }",
        "struct X @0xd000000000000002 {}",
        "struct X { struct Inner {} struct Inner {} const inner :UInt8 = 1; }",
        "struct X { struct Inner @0xd000000000000002 {} }",
        "enum X { a @0; b @0; }",
        "interface X { m @0 (a :Missing); }",
        "using X = Missing;",
        "using X = import \"none.capnp\".Y;",
        "using X = import \"broken.capnp\".Y;",
        "using B = import \"broken.capnp\"; struct X { a @0 :B.Y; }",
        "using X = Y; struct Y { a @0 :Missing; }"
      })
  void errorInAnImportStopsTheSchemasThatItStopsInCpp(String faulty) throws IOException {
    Files.writeString(folder.resolve("lib.capnp"), SOUND + faulty);
    Files.writeString(folder.resolve("broken.capnp"), "@0xd000000000000003; struct Y {} }");
    for (String use : USES) {
      Path file = Schemas.write(folder, "using Lib = import \"lib.capnp\";\n" + use);
      Tools.Result stock =
          Tools.attempt(folder, new byte[0], "capnp", "compile", "-o-", "test.capnp");
      if (stock.exit == 0) {
        Schema schema = Schema.load(file);
        schema.files().forEach(each -> assertWhole(schema, each));
        assertThat(Schema.parse(schema.sources()).files()).hasSameSizeAs(schema.files());
      } else {
        assertThat(Schemas.findings(file)).as(use).isNotEmpty();
      }
    }
  }

  @Test
  void faultyPartsAreLeftOutAndSoundOnesStay() throws IOException {
    Files.writeString(
        folder.resolve("lib.capnp"), SOUND + "struct X { a @0 :Y; } struct Y { a @0 :Missing; }");
    Schema schema = Schemas.compile(folder, "using Lib = import \"lib.capnp\";");
    assertThat(schema.files().get(1).nested())
        .extracting(Declaration::name)
        .containsExactly("Good", "Box", "number", "mark");
  }

  @Test
  void onlyErrorsInWhatIsUsedAreReported() throws IOException {
    Files.writeString(
        folder.resolve("lib.capnp"), SOUND + "struct X { a @1 :Text; } struct Y { a @0 :No; }");
    assertThat(Schemas.codes(folder, "struct A { a @0 :import \"lib.capnp\".X; }"))
        .containsExactly("skipped-ordinal");
  }

  /** All that a program can reach has its types, and they are in the schema. */
  private static void assertWhole(Schema schema, Declaration declaration) {
    assertThat(schema.declaration(declaration.id())).isSameAs(declaration);
    declaration.annotations().forEach(annotation -> schema.declaration(annotation.id()));
    if (declaration instanceof StructDecl struct) {
      for (Field field : struct.fields()) {
        if (field.type() instanceof Type.StructRef type) {
          assertWhole(schema, schema.declaration(type.id()));
        }
      }
    } else if (declaration instanceof ConstDecl constant) {
      assertThat(constant.value()).isNotNull();
    }
    declaration.nested().forEach(nested -> assertWhole(schema, nested));
  }
}
