package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.schema.ConstDecl;
import dev.isoform.schema.Declaration;
import dev.isoform.schema.Schema;
import dev.isoform.schema.Type;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code eval} and {@code id}, beside the C++ tool. */
class EvalTest {
  private static final String SCHEMA =
      """
      @0xd1a5c0ffee000011;
      using Lib = import "lib.capnp";
      enum Mode { slow @0; fast @1; }
      struct Box(T) { value @0 :T; }
      struct Route { path @0 :Text; weights @1 :List(Float32); }
      struct Server {
        name @0 :Text = "nameless";
        ports @1 :List(UInt16) = [80];
        routes @2 :List(Route);
        mode @3 :Mode = fast;
        limits :group { open @4 :Int32 = -1; note @5 :Text; }
        union { none @6 :Void; backup @7 :Route; }
        fallback @8 :Route = (path = "/404");
        boxed @9 :Box(Route);
        const standard :Server = (name = "inner");
      }
      const server :Server = (
        name = "a", ports = [1, 2, 3], limits = (note = "n"), boxed = (value = (path = "b")),
        routes = [(path = "/", weights = [0.1, 1e30]),
                  (path = "/a/rather/long/path/that/needs/a/line", weights = [1, 2])]);
      const zero :UInt8 = 0;
      const most :UInt64 = 18446744073709551615;
      const least :Int8 = -128;
      const nothing :Void = void;
      const yes :Bool = true;
      const reals :List(Float64) = [0.1, 1e-5, 1e15, 123456789012345678, -0.0, inf, -inf, nan, 5e-324];
      const words :List(Text) = ["it's \\"so\\"\\n", "gr\u00fc\u00df", "\\x01\\x7f?"];
      const bytes :Data = 0x"00 ff 41 c3 bc";
      const grid :List(List(Mode)) = [[fast], [], [slow, fast]];
      """;

  @TempDir Path folder;
  private Path schema;

  @BeforeEach
  void writeSchemas() throws IOException {
    schema = Files.writeString(folder.resolve("config.capnp"), SCHEMA);
    Files.writeString(folder.resolve("lib.capnp"), "@0xd1a5c0ffee000012; const far :Int16 = -7;");
  }

  private static String eval(Object... arguments) {
    return new String(Cli.run(Cli.NOTHING, "eval", arguments), UTF_8);
  }

  private static String stock(Path file, String name) {
    return new String(Tools.run(Cli.NOTHING, "capnp", "eval", file, name), UTF_8);
  }

  private static void assertSameBinary(Path file, String name) {
    assertThat(Cli.run(Cli.NOTHING, "eval", file, name, "--to", "canonical"))
        .as(name)
        .isEqualTo(Tools.run(Cli.NOTHING, "capnp", "eval", "-ocanonical", file, name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zero",
        "most",
        "least",
        "nothing",
        "yes",
        "reals",
        "words",
        "words[1]",
        "bytes",
        "grid",
        "grid[2][1]",
        "server.name",
        "server.routes",
        "server.routes[0].weights",
        "server.mode",
        "server.limits",
        "server.limits.open",
        "server.fallback.path",
        "server.fallback.weights",
        "server.boxed.value.path",
        "Server.standard.ports[0]",
        "Server.name",
        "Server.routes"
      })
  void textIsThatOfTheStockTool(String name) {
    assertThat(eval(schema, name)).isEqualTo(stock(schema, name));
  }

  @ParameterizedTest
  @CsvSource({"server, Server", "server.routes[1], Route", "Server.standard, Server"})
  void textOfAStructMeansTheSameToTheStockTool(String name, String type) {
    byte[] text = Cli.run(Cli.NOTHING, "eval", schema, name);
    assertThat(Tools.run(text, "capnp", "convert", "text:text", schema, type))
        .asString(UTF_8)
        .isEqualTo(stock(schema, name));
  }

  @Test
  void textOfAnImportedConstantIsFoundThroughItsAlias() {
    assertThat(eval(schema, "Lib.far")).isEqualTo("-7\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "server",
        "server.routes[1]",
        "server.boxed",
        "server.boxed.value",
        "Server.standard",
        "Server.fallback",
        "Server.boxed"
      })
  void binaryIsThatOfTheStockTool(String name) {
    assertSameBinary(schema, name);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void binaryOfInventedConstantsIsThatOfTheStockTool(long seed) throws IOException {
    RandomSchema invented = RandomSchema.generate(seed);
    Path file = folder.resolve("invented.capnp");
    Files.writeString(
        file, invented.text() + "\nconst whole :Root = " + invented.value(seed) + ";");
    assertSameBinary(file, "whole");
  }

  @Test
  void textAndBinaryOfTheStockToolsOwnConstantsAgree() throws IOException {
    String schemas = Tools.schemas();
    Path source = Path.of(schemas, "capnproto/c++/src/capnp");
    Files.createDirectory(folder.resolve("testdata"));
    for (String name :
        List.of("c++.capnp", "testdata/packed", "testdata/short.txt", "testdata/binary")) {
      Files.copy(source.resolve(name), folder.resolve(name));
    }
    // The installed tool may be older than text in backticks.
    String text =
        Files.readString(source.resolve("test.capnp")).replaceAll("const blockText[^;]*;", "");
    Path file = Files.writeString(folder.resolve("test.capnp"), text);
    List<Declaration> constants = Schema.load(file).struct("TestConstants").orElseThrow().nested();
    assertThat(constants).hasSizeGreaterThan(25);
    for (Declaration constant : constants) {
      String name = constant.qualifiedName();
      if (((ConstDecl) constant).type() instanceof Type.StructRef) {
        assertSameBinary(file, name);
      } else {
        assertThat(eval(file, name)).as(name).isEqualTo(stock(file, name));
      }
    }
    for (String name :
        List.of("globalStruct", "derivedConstant", "genericConstant", "embeddedStruct")) {
      assertSameBinary(file, name);
    }
  }

  @Test
  void outputsNameChoosesTheEncoding() {
    Path binary = folder.resolve("server.bin");
    eval(schema, "server", "-o", binary);
    for (String name : List.of("server.xml", "server.json", "server.yaml.gz")) {
      eval(schema, "server", "-o", folder.resolve(name));
      Cli.run(Cli.NOTHING, "diff", binary, folder.resolve(name), "-s", schema, "-t", "Server");
    }
    assertThat(folder.resolve("server.xml")).content().contains("<Server ", "name=\"a\"");
  }

  @Test
  void otherValuesAreRecordsAsGetWritesThem() {
    Path binary = folder.resolve("server.bin");
    eval(schema, "server", "-o", binary);
    for (String to : List.of("xml", "json", "yaml")) {
      for (String path : List.of("ports", "routes", "limits", "routes[0].path")) {
        assertThat(Cli.run(Cli.NOTHING, "eval", schema, "server." + path, "--to", to))
            .isEqualTo(
                Cli.run(
                    Cli.NOTHING, "get", binary, path, "--to", to, "-s", schema, "-t", "Server"));
      }
    }
    assertThat(eval(schema, "zero", "--to", "yaml")).contains("value: 0");
    assertThat(eval(schema, "grid[2][1]", "--to", "json")).contains("\"value\": \"fast\"");
    assertThat(eval(schema, "Server.name", "--to", "xml")).contains("nameless");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sevrer          | did you mean "server"?
          server.nmae     | did you mean "name"?
          Server.standrad | did you mean "standard"?
          Server.nmae     | did you mean "name"?
          server.ports[3] | the last entry is [2]
          server.backup   | the union holds another member
          zero[0]         | expected a list
          zero.x          | has no fields
          Server          | it has no value
          Mode            | it has no value
          zero            | found UInt8, expected a struct
          server.limits   | found a group, expected a struct
          """)
  void whatCannotBeWrittenIsRefusedAndLeavesNoFile(String name, String reason) {
    Path out = folder.resolve("out.bin");
    assertThat(Cli.attempt(Cli.NOTHING, "eval", schema, name, "-o", out).refusal())
        .contains(reason);
    assertThat(out).doesNotExist();
  }

  @Test
  void idsAreNewAndTheStockCompilerTakesThem() throws IOException {
    String form = "@0x[89a-f][0-9a-f]{15}\n";
    String id = new String(Cli.run(Cli.NOTHING, "id"), UTF_8);
    assertThat(new String(Tools.run(Cli.NOTHING, "capnp", "id"), UTF_8)).matches(form);
    assertThat(id).matches(form).isNotEqualTo(new String(Cli.run(Cli.NOTHING, "id"), UTF_8));
    assertThat(stock(Files.writeString(schema, id + "; const n :Int8 = 1;"), "n")).isEqualTo("1\n");
  }
}
