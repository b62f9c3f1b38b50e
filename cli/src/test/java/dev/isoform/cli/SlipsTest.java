package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Wrapping;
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

/** A newcomer's mistakes are named, and cost no file. */
class SlipsTest {
  @TempDir Path folder;

  private Path schema;
  private Path data;

  private Path example(String name) throws IOException {
    Path file = Tools.root().resolve("examples").resolve(name);
    return Files.copy(file, folder.resolve(file.getFileName()));
  }

  @BeforeEach
  void copyExamples() throws IOException {
    schema = example("netlist.capnp");
    data = example("adder.xml");
  }

  private static String misuse(Object... arguments) {
    Cli result = Cli.attempt(Cli.NOTHING, arguments);
    assertThat(result.exit).as(result.err).isEqualTo(2);
    return result.err;
  }

  private static void assertSpared(Path file, String role, Object... arguments) throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThat(misuse(arguments)).contains("is " + role + ", which the output would replace");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void schemaIsNotReplaced() throws IOException {
    assertSpared(schema, "a schema", "convert", data, schema);
    assertSpared(schema, "a schema", "wrap", data, schema, "-s", schema);
    assertSpared(schema, "a schema", "compile", schema, "--request", schema);
    assertSpared(schema, "a schema", "gds", "report", example("gds/start.gds"), "-o", schema);
  }

  @Test
  void generatedSchemasAreReplaced() throws IOException {
    Path stale = Files.writeString(folder.resolve("isoform.capnp"), "@0xb1f0c0de15f04d01;");
    Cli.run(Cli.NOTHING, "generate", "imports", "-o", folder);
    assertThat(stale).content().contains("annotation range");
  }

  @Test
  void dataThatIsNamedLikeASchemaIs() {
    Path out = folder.resolve("data.capnp");
    Cli.run(Cli.NOTHING, "wrap", data, out, "-s", schema, "--embed-schema");
    for (String encoding : List.of("xml", "json", "yaml")) {
      Cli.run(Cli.NOTHING, "convert", out, out, "--to", encoding);
    }
    Cli.run(Cli.NOTHING, "unwrap", out, out, "--to", "xml");
    assertThat(out).hasSameBinaryContentAs(data);
  }

  @Test
  void inputIsNotReplacedByLessThanItself() throws IOException {
    Path key = Files.writeString(folder.resolve("key.pem"), "secret");
    Path link = Files.createSymbolicLink(folder.resolve("link"), data);
    Path fit = example("gds/start.gds");
    assertSpared(data, "the input", "sign", data, "-s", schema, "--key", key, "-o", link);
    assertSpared(key, "the key", "sign", data, "-s", schema, "--key", key, "-o", key);
    assertSpared(data, "the input", "get", data, "name", "-s", schema, "-o", data);
    assertSpared(fit, "the input", "gds", "report", fit, "-o", fit);
  }

  @Test
  void wrongArgumentsAreNamed() {
    assertThat(misuse("convert", data, "-", "--shema", schema))
        .contains("Unknown option: '--shema'");
    assertThat(misuse("convert", data, "-", "--format", "xml", "-s", schema))
        .contains("Unknown option", "'--format'");
    assertThat(misuse("convert", data, "-s", schema)).contains("give an output");
  }

  @Test
  void helpMayComeFirst() {
    assertThat(Cli.run(Cli.NOTHING, "help", "convert"))
        .isEqualTo(Cli.run(Cli.NOTHING, "convert", "--help"));
    assertThat(Cli.run(Cli.NOTHING, "help")).isEqualTo(Cli.run(Cli.NOTHING, "--help"));
  }

  @Test
  void dateMustBeOne() {
    assertThat(misuse("wrap", data, "-", "-s", schema, "--date", "yesterday"))
        .contains("\"yesterday\", expected an ISO 8601 date");
    assertThatIllegalArgumentException().isThrownBy(() -> new Wrapping().date("2024-13-01"));
    Cli.run(Cli.NOTHING, "wrap", data, "-", "-s", schema, "--date", "2024-05-17");
  }

  @Test
  void staleDigestIsOfNoOneMessage() {
    String wrapped =
        new String(Cli.run(Cli.NOTHING, "wrap", data, "-", "--to=xml", "-s", schema), UTF_8);
    byte[] edited = wrapped.replace("half adder", "adder").getBytes(UTF_8);
    assertThat(Cli.attempt(edited, "validate", "-", "-s", schema).err.strip())
        .endsWith("to refresh it");
  }

  @ParameterizedTest
  @CsvSource({
    "a.gds.yaml, YAML, a.yaml",
    "a.gds.yaml.gz, GDS, a.gds",
    "a.gds.yaml, GDS_YAML, a.gds.yaml",
    "a.gds, GDS_YAML, a.gds.yaml",
    "a.gds.xml, YAML, a.gds.yml",
    "gds.yaml, YAML, gds.yml",
    "gds.yaml, GDS_YAML, gds.yaml",
    "a.b.xml, BINARY, a.b.bin"
  })
  void nameInAFolderSaysWhatTheFileHolds(String input, Encoding to, String name) {
    assertThat(OutputNames.of(input, CodecNames.named(to.toString()), null)).isEqualTo(name);
    assertThat(Encoding.forName(name)).isEqualTo(to);
  }
}
