package dev.isoform.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.schema.IsoformException;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomVectorsTest {
  private static final Path NETLIST = Tools.root().resolve("examples/netlist.capnp");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> aUsersSchemaAsDynamicTests() throws IOException {
    return DynamicTests.of(Kit.random(NETLIST, null, 1, 2));
  }

  @Test
  void aFailedCheckIsAFailedDynamicTest() throws IOException {
    Kit kit = Kit.random(NETLIST, null, 1, 1).withTimeout(Duration.ofMinutes(1));

    List<DynamicTest> tests = DynamicTests.of(kit, List.of("true")).toList();

    assertThatThrownBy(() -> tests.get(0).getExecutable().execute())
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("protocol/hello");
  }

  @Test
  void theSeedDecidesTheValues() throws IOException {
    assertThat(xml(7))
        .isEqualTo(xml(7))
        .isNotEqualTo(xml(8))
        .doesNotContain("iso:field")
        .contains("cell=");
  }

  @Test
  void pathsTextReferencesAndParallelListsAreInvented() throws IOException {
    Path schema =
        Files.writeString(
            folder.resolve("paths.capnp"),
            """
            @0xd000000000000001; using Iso = import "/isoform.capnp";
            struct Chip { tiles @0 :List(Tile); kinds @1 :List(Kind); }
            struct Kind { wires @0 :List(Text); pins @1 :List(Pin); main @2 :UInt8 $Iso.ref("wires"); }
            struct Pin {}
            struct Tile {
              kind @0 :UInt8 $Iso.ref("kinds"); pin @1 :UInt8 $Iso.ref("kind.pins");
              wires @2 :List(UInt8) $Iso.ref("kind.wires") $Iso.parallel("kind.pins");
              loads @3 :List(Bool) $Iso.parallel("wires");
            }
            """);

    assertThat(RandomVectors.of(schema, List.of(), null, 1, 30).vectors())
        .map(vector -> new String(vector.inputs().get(Dialect.XML), UTF_8))
        .anyMatch(xml -> xml.contains(" pin="))
        .anyMatch(xml -> xml.contains(" main="))
        .anyMatch(xml -> xml.contains(" iso:for="));
  }

  private static String xml(long seed) throws IOException {
    StringBuilder all = new StringBuilder();
    for (Vector vector : RandomVectors.of(NETLIST, List.of(), null, seed, 5).vectors()) {
      all.append(new String(vector.inputs().get(Dialect.XML), UTF_8));
    }
    return all.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "types, Integers", "types, Lists", "types, Shape", "types, Tree", "types, Generics",
    "types, Strings", "indices, Words", "indices, Library", "indices, Forest", "annotated, Free",
    "annotated, Measured", "evolving, Open", "interchange, Device"
  })
  void everyKindOfSchemaGetsValuesThatIsoformKeeps(String file, String type) throws IOException {
    Catalog.load().writeSchemas(folder);

    Kit kit = Kit.random(folder.resolve(file + ".capnp"), type, 1, 3);

    assertThat(kit.run(Server::new).failures()).isEmpty();
  }

  @Test
  void anUnknownTypeIsAFinding() {
    assertThatThrownBy(() -> Kit.random(NETLIST, "Netlst", 1, 1))
        .isInstanceOf(IsoformException.class)
        .hasMessageContaining("did you mean \"Netlist\"");
  }

  @Test
  void aSchemaThatImportsFromAboveRunsButIsNotExported() throws IOException {
    Files.writeString(
        folder.resolve("part.capnp"), "@0xc0f0a11ce00000a1; struct Part { n @0 :Int8; }");
    Path schema = Files.createDirectory(folder.resolve("below")).resolve("whole.capnp");
    Files.writeString(
        schema, "@0xc0f0a11ce00000a2; struct Whole { part @0 :import \"../part.capnp\".Part; }");
    Kit kit = Kit.random(schema, null, 1, 1);

    assertThat(kit.run(Server::new).failures()).isEmpty();
    assertThatThrownBy(() -> kit.export(folder.resolve("out"))).hasMessageContaining("-I");
  }
}
