package dev.isoform.cli;

import static dev.isoform.cli.Cli.NOTHING;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands take a {@code CodeGeneratorRequest} in place of a schema's source. */
class CompiledSchemaTest {
  private static final Path EXAMPLES = Tools.root().resolve("examples");
  private static final Path NETLIST = EXAMPLES.resolve("netlist.capnp");
  private static final Path ADDER = EXAMPLES.resolve("adder.xml");
  private static final String TESTS = "capnproto/c++/src/capnp/";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "fpga/lut.netlist," + RealFilesTest.FPGA + "LogicalNetlist.capnp, Netlist",
    "capnp/all-types.binary," + TESTS + "test.capnp, TestAllTypes",
    "capnp/all-types.binary," + TESTS + "test.capnp, TestDefaults",
    "capnp/lists.binary," + TESTS + "test.capnp, TestLists",
    "capnp/annotated-json.binary," + TESTS + "compat/json-test.capnp, TestJsonAnnotations",
    "capnp/voyager.hits, seticore/hit.capnp, Hit"
  })
  void publicFileGivesTheSameTextAsWithSource(String name, String schema, String type)
      throws IOException {
    Format source = RealFilesTest.authors(schema, type);
    // The installed compiler is too old for the syntax of test.capnp.
    Path request =
        schema.endsWith("/test.capnp") ? ourRequest(source.file) : stockRequest(source.file);
    assertSameText(source, new Format(request, type), RealFilesTest.data(name));
  }

  @Test
  void shippedOverlayMakesUpForTheAliasesOfADevice() throws IOException {
    Format source = RealFilesTest.authors(RealFilesTest.FPGA + "DeviceResources.capnp", "Device");
    byte[] device = RealFilesTest.data("fpga/testarch.device");
    Object[] overlay = {"--overlay", "fpga-interchange"};
    assertThat(new Format(stockRequest(source.file), "Device").text(device, "json", overlay))
        .isEqualTo(source.text(device, "json", overlay));
  }

  @Test
  void inventedDataGivesTheSameTextAsWithSource() throws IOException {
    for (int seed = 0; seed < 8; seed++) {
      RandomSchema random = RandomSchema.generate(seed);
      Format source = Format.whole(random.text());
      byte[] message = source.message(random.value(seed));
      assertSameText(source, new Format(stockRequest(source.file), "Root"), message);
      assertSameText(source, new Format(typesOnly(source.file, ""), "Root"), message);
    }
  }

  @Test
  void bareNodesKeepBuiltInAnnotationsAndNestedNames() throws IOException {
    Format source =
        Format.of(
            """
            annotation own (field) :Text;
            struct Absent { struct Middle(T) { struct Inner { value @0 :T; } } }
            struct Root {
              names @0 :List(Text) $Iso.strings;
              name @1 :UInt32 $Iso.interned $Json.name("title") $own("x");
              inner @2 :Absent.Middle(Text).Inner $Json.flatten(prefix = "in_");
              size @3 :Int8 $Iso.range(min = 0, max = 5);
            }
            """);
    Format bare =
        new Format(typesOnly(source.file, "Absent|Absent.Middle|FlattenOptions|Range"), "Root");
    byte[] message = source.message("(names = [\"a\"], inner = (value = \"b\"), size = 9)");
    assertSameText(source, bare, message);
    assertThat(bare.text(message, "json")).contains("\"title\": \"a\"", "\"in_value\": \"b\"");
    Cli invalid = Cli.attempt(message, "validate", "-", "-s", bare.file, "-t", "Root");
    assertThat(invalid.exit).isEqualTo(1);
    assertThat(invalid.err + new String(invalid.out, UTF_8)).contains("found 9");
  }

  @Test
  void embeddedSchemaReadsWithoutTheRequest() throws IOException {
    byte[] wrapped =
        Cli.run(
            NOTHING,
            "wrap",
            ADDER,
            "-",
            "--to",
            "binary",
            "--embed-schema",
            "-s",
            stockRequest(NETLIST));
    assertThat(new String(Cli.run(wrapped, "convert", "-", "-", "--to", "xml"), UTF_8))
        .contains("cell=\"XOR2\"");
  }

  @Test
  void overlayAppliesOnTop() throws IOException {
    Format source = Format.of("struct Root { size @0 :Int8 $Iso.range(max = 5); }");
    Path overlay =
        Files.writeString(folder.resolve("o.yaml"), "Root.size: $Json.name(\"n\") $Iso.required\n");
    assertThat(
            new Format(stockRequest(source.file), "Root")
                .text(source.message("(size = 3)"), "json", "--overlay", overlay))
        .contains("\"n\": 3");
  }

  @Test
  void migrationStepsFindCompiledSchemas() throws IOException {
    Path original = EXAMPLES.resolve("evolution");
    Path steps = Files.createDirectories(folder.resolve("steps"));
    for (String name : List.of("v1.capnp", "v2.capnp", "v3.capnp")) {
      Files.copy(stockRequest(original.resolve(name)), folder.resolve(name));
    }
    for (String name : List.of("1-to-2.yaml", "2-to-3.yaml")) {
      Files.copy(original.resolve("steps").resolve(name), steps.resolve(name));
    }
    Object[] migrate = {
      "migrate",
      original.resolve("survey.xml"),
      "-",
      "--to",
      "binary",
      "--to-version",
      "3",
      "--steps"
    };
    assertThat(unwrapped(Cli.run(NOTHING, migrate, steps)))
        .isEqualTo(unwrapped(Cli.run(NOTHING, migrate, original.resolve("steps"))));
  }

  private static byte[] unwrapped(byte[] file) {
    return Cli.run(file, "unwrap", "-", "-");
  }

  @Test
  void compatFindsNoChangeFromTheSource() throws IOException {
    Path request = stockRequest(NETLIST);
    assertThat(Cli.run(NOTHING, "compat", request, NETLIST))
        .isEqualTo(Cli.run(NOTHING, "compat", NETLIST, NETLIST));
  }

  private static void assertSameText(Format source, Format compiled, byte[] data) {
    for (String encoding : List.of("xml", "json")) {
      String text = source.text(data, encoding);
      assertThat(compiled.text(data, encoding)).isEqualTo(text);
      assertThat(compiled.binary(text)).isEqualTo(source.binary(text));
    }
  }

  private Path stockRequest(Path source) throws IOException {
    return save(Tools.run(NOTHING, "capnp", "compile", "-o-", "-I", Format.BUILT_IN, source));
  }

  private Path ourRequest(Path source) throws IOException {
    return save(Cli.run(NOTHING, "compile", source, "--request", "-"));
  }

  /** Only the nodes of types, as MCAP writers give them, less those whose names match. */
  private Path typesOnly(Path source, String absent) throws IOException {
    byte[] request = Files.readAllBytes(ourRequest(source));
    ByteBuffer bytes = ByteBuffer.wrap(request).order(ByteOrder.LITTLE_ENDIAN);
    // One segment: its table, the root pointer, the root's four pointers, and the list's tag.
    Arrays.fill(request, 24, 48, (byte) 0);
    int size = 88;
    int kept = 0;
    for (int i = 0; i < bytes.getInt(48) >> 2; i++) {
      int from = 56 + i * size;
      int kind = bytes.getShort(from + 12);
      String name =
          new String(
              request,
              from + 48 + 2 * (bytes.getInt(from + 40) & ~3),
              (bytes.getInt(from + 44) >> 3) - 1,
              UTF_8);
      if (kind >= 1 && kind <= 3 && !name.matches(".*:(" + absent + ")")) {
        int to = 56 + kept++ * size;
        System.arraycopy(request, from, request, to, size);
        for (int pointer = to + 40; pointer < to + size; pointer += 8) {
          bytes.putInt(
              pointer, bytes.getLong(pointer) == 0 ? 0 : bytes.getInt(pointer) + (from - to) / 2);
        }
      }
    }
    bytes.putInt(48, kept << 2);
    return save(request);
  }

  private Path save(byte[] request) throws IOException {
    return Files.write(Files.createTempFile(folder, "request", ".bin"), request);
  }
}
