package dev.isoform.schema.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.schema.Field;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
  @TempDir Path folder;
  private Schema schema;
  private Layouts layouts;

  @Test
  void laterFieldsFillEarlierPadding() throws IOException {
    StructDecl struct =
        load("a @0 :UInt8; b @1 :UInt64; c @2 :UInt16; d @3 :Bool; e @4 :Text; f @5 :Void;");
    StructLayout layout = layouts.of(struct);
    assertThat(struct.fields()).map(layout::offset).containsExactly(0, 1, 1, 8, 0, 0);
    assertThat(layout.dataWords()).isEqualTo(2);
    assertThat(layout.pointerCount()).isEqualTo(1);
    assertThat(layout.discriminantOffset()).isEqualTo(-1);
  }

  @Test
  void theDiscriminantIsPlacedJustBeforeTheSecondMember() throws IOException {
    StructDecl struct = load("union { a @0 :UInt16; c @2 :UInt16; } b @1 :UInt16;");
    StructLayout layout = layouts.of(struct);
    assertThat(struct.fields()).map(layout::offset).containsExactly(0, 1, 0);
    assertThat(layout.discriminantOffset()).isEqualTo(2);
  }

  @Test
  void aGroupAskedForFirstHasTheSizeOfItsStruct() throws IOException {
    StructDecl struct = load("a @0 :UInt64; g :group { b @1 :UInt32; } c @2 :Text;");
    Field field = struct.field("g").orElseThrow();
    StructDecl group = (StructDecl) schema.declaration(((Type.StructRef) field.type()).id());
    StructLayout layout = layouts.of(group);
    assertThat(layout.dataWords()).isEqualTo(2);
    assertThat(layout.pointerCount()).isEqualTo(1);
    assertThat(layout.offset(group.fields().get(0))).isEqualTo(2);
    assertThatThrownBy(() -> layout.offset(struct.fields().get(0)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> layouts.of(struct).offset(field))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void wideningANestedUnionIsRefusedAtTheField() throws IOException {
    StructDecl struct =
        load("union { a @0 :Void; u :union { b @1 :UInt8; c @2 :Void;\nd @3 :UInt16; } }");
    assertRefused(struct, "nested-union-layout", 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Text", "UInt64"})
  void aSectionOf65536WordsIsRefusedAtTheLastField(String type) throws IOException {
    StringBuilder fields = new StringBuilder();
    for (int i = 0; i < 65536; i++) {
      fields.append("f").append(i).append(" @").append(i).append(" :").append(type).append(";\n");
    }
    assertRefused(load(fields.toString()), "struct-too-large", 65537);
  }

  private void assertRefused(StructDecl struct, String code, long line) {
    assertThatThrownBy(() -> layouts.of(struct))
        .isInstanceOfSatisfying(
            IsoformException.class,
            e ->
                assertThat(e.findings())
                    .map(f -> f.code() + ":" + f.place().line())
                    .containsExactly(code + ":" + line));
  }

  private StructDecl load(String members) throws IOException {
    String text = "@0xc9d8e7f6a5b41302;\nstruct S { " + members + " }";
    schema = Schema.load(Files.writeString(folder.resolve("s.capnp"), text));
    layouts = new Layouts(schema);
    return schema.struct("S").orElseThrow();
  }
}
