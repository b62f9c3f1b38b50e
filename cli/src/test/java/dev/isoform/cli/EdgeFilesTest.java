package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that could be taken for something else, and outputs whose names could mislead. */
class EdgeFilesTest {
  private static final byte[] PLAIN = bytes("{\"count\": 5}");

  @TempDir Path folder;

  private Path schema;

  @BeforeEach
  void writeSchema() throws IOException {
    schema =
        Files.writeString(
            folder.resolve("s.capnp"),
            """
            @0xb1f0c0de15f04d02;
            struct Sample { count @0 :Int32; title @1 :Text; gds @2 :Text; }
            struct Point { x @0 :Int64; y @1 :Float64; z @2 :Float64; }
            """);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private Cli convert(byte[] input, String type, Object output, Object... more) {
    return Cli.attempt(input, "convert", "-", output, "-s", schema, "-t", type, more);
  }

  private Cli yaml(byte[] input) {
    return convert(input, "Sample", "-", "--to=yaml");
  }

  /** Runs a script in which {@code iso OUT} converts to YAML, in a process of its own. */
  private Tools.Result shell(String javaOption, String script) throws IOException {
    Files.write(folder.resolve("in.json"), PLAIN);
    return Tools.attempt(
        folder,
        Cli.NOTHING,
        "sh",
        "-c",
        "iso() { \"$java\" $option -XX:TieredStopAtLevel=1 -cp \"$path\" dev.isoform.cli.Main"
            + " convert \"${in:-in.json}\" \"$@\" --to yaml -s s.capnp -t Sample; };"
            + " java=$0 path=$1 option=$2; "
            + script,
        Path.of(System.getProperty("java.home"), "bin", "java"),
        System.getProperty("java.class.path"),
        javaOption);
  }

  @ParameterizedTest
  @CsvSource({
    "'', iso /dev/stdout >>log, old|count: 5|",
    "'', { echo a; iso /proc/self/fd/2 2>&1; echo b; } >log, a|count: 5|b|",
    "'', ln -s /dev/fd/3 link; iso link 3>>log && rm link, old|count: 5|",
    "'', { echo a >&3; iso /dev/fd/3; } 3>log, a|count: 5|",
    "--add-opens=java.base/java.io=ALL-UNNAMED,"
        + " { echo a >&7; iso /dev/fd/7; echo b >&7; } 7>log, a|count: 5|b|",
    "'', iso /dev/fd/3 3<log 2>&1 | grep -q 'not open for writing', old|"
  })
  void descriptorIsWrittenAsItWasOpened(String option, String script, String lines)
      throws IOException {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "the system does not list open files");
    Path log = Files.writeString(folder.resolve("log"), "old\n");
    Tools.Result result = shell(option, script);
    assertThat(result.exit).as(result.err).isZero();
    assertThat(Files.readString(log)).isEqualTo(lines.replace('|', '\n'));
  }

  @Test
  void reportKeepsOffStandardOutputByAnyName() {
    Cli result = convert(PLAIN, "Sample", "/dev/stdout", "--to=yaml", "--report=json");
    assertThat(result.out).asString(UTF_8).isEqualTo("count: 5\n");
    assertThat(result.err).contains("findings");
  }

  @Test
  void zstdReadsWhereTheNativeLibraryCannotLoad() throws IOException {
    Files.write(folder.resolve("in.zst"), Tools.run(PLAIN, "zstd", "-c", "--long"));
    assertThat(shell("-DZstdTempFolder=missing", "in=in.zst; iso -").text())
        .isEqualTo("count: 5\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pzstd -c", "zstd --long", "xz", "gzip; head -c 64 /dev/zero"})
  void compressedFilesOfOtherToolsConvert(String command) {
    Cli result = yaml(Tools.run(PLAIN, "sh", "-c", command));
    assertThat(result.err).isEmpty();
    assertThat(result.out).asString(UTF_8).isEqualTo("count: 5\n");
  }

  @Test
  void bytesAfterBzip2DrawAWarning() {
    Cli result = yaml(Tools.run(PLAIN, "sh", "-c", "bzip2; echo more"));
    assertThat(result.exit).isZero();
    assertThat(result.err)
        .hasLineCount(1)
        .contains("byte " + Tools.run(PLAIN, "bzip2").length + ": warning", "unread");
  }

  @Test
  void damageIsBlamedAndNotTheNonsenseThatItDecodesTo() {
    String compress =
        "import gzip, sys; sys.stdout.buffer.write(gzip.compress(sys.stdin.buffer.read(), 0))";
    byte[] stored = Tools.pyYaml(bytes("{\"count\": 5" + " ".repeat(5_000_000) + "}"), compress);
    Arrays.fill(stored, 20_000, 20_004, (byte) '?');
    assertThat(yaml(stored).refusal())
        .contains("byte " + (stored.length - 8) + ":", "gzip data is damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "'{x: 0, y: 2.5}', canonical",
    "'{x: 0, y: 2.5}', flat-packed",
    "'{x: 8, y: 2.5, z: 1}', flat",
    "'{x: 4294967296, y: 2.5, z: 1}', canonical",
    "'{x: 1}', canonical",
    "'{x: 400, y: 2.5}', canonical"
  })
  void flatMessageThatPassesForFramedNamesTheOption(String value, String encoding) {
    byte[] flat = convert(bytes(value), "Point", "-", "--to", encoding).out;
    assertThat(convert(flat, "Point", "-", "--to=json").err).contains("--from");
    assertThat(convert(flat, "Point", "-", "--to=json", "--from", encoding).err).isEmpty();
  }

  @Test
  void emptyMessageIsOneThatTheStockToolDecodes() {
    byte[] binary = convert(bytes("{}"), "Point", "-").out;
    byte[] packed = convert(bytes("{}"), "Point", "-", "--to=packed").out;
    byte[] canonical = {-4, -1, -1, -1, 0, 0, 0, 0};
    assertThat(Tools.run(binary, "capnp", "decode", schema, "Point"))
        .isEqualTo(Tools.run(packed, "capnp", "decode", "--packed", schema, "Point"))
        .isEqualTo(bytes("(x = 0, y = 0, z = 0)\n"));
    assertThat(Tools.run(binary, "capnp", "convert", "binary:canonical")).isEqualTo(canonical);
    assertThat(Cli.run(binary, "convert", "-", "-", "--to=canonical")).isEqualTo(canonical);
    assertThat(Cli.run(packed, "convert", "-", "-")).isEqualTo(binary);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gds: skip\n", "# XDI/1.0\ngds: a\n", "---\ngds: guess\n"})
  void givenSchemaRulesOutBuiltInFormats(String text) throws IOException {
    assertThat(yaml(bytes(text)).out).asString(UTF_8).startsWith("gds: ");
    Path named = Files.writeString(folder.resolve("gds.yaml"), text);
    Cli.run(Cli.NOTHING, "convert", named, "-", "-s", schema, "-t", "Sample");
  }

  @Test
  void embeddedSchemaRulesThemOutToo() {
    byte[] wrapped =
        Cli.run(
            bytes("{gds: skip}"),
            "wrap",
            "-",
            "-",
            "--to=yaml",
            "--embed-schema",
            "-s",
            schema,
            "-t",
            "Sample");
    assertThat(Cli.run(wrapped, "unwrap", "-", "-", "--to=yaml")).isEqualTo(bytes("gds: skip\n"));
  }

  @Test
  void formatsOwnSchemaDoesNot() {
    Cli.run(Cli.NOTHING, "generate", "imports", "-o", folder);
    byte[] gds = bytes("guess a = 1\n");
    assertThat(
            Cli.run(
                gds, "convert", "-", "-", "-s", folder.resolve("isoform/gds.capnp"), "--to=gds"))
        .isEqualTo(Cli.run(gds, "convert", "-", "-", "--to=gds"));
  }

  @Test
  void bareColumnsAreToldOfTheVersionLine() {
    byte[] columns = bytes("# energy i0 it\n8900 2 3\n8901 2 4\n");
    assertThat(Cli.attempt(columns, "convert", "-", folder.resolve("a.xdi")).refusal())
        .contains("# XDI/1.0");
  }

  @ParameterizedTest
  @CsvSource({
    "a.jsno, .json",
    "a.YMAL.gz, .yaml",
    "a.xlm, .xml",
    "a.txt, --to",
    "a.csv, --to",
    "json, --to json",
    "a.packed, --to packed",
    "a.json.zip, .gz"
  })
  void misleadingOutputNameDrawsAWarning(String name, String hint) {
    Cli result = convert(PLAIN, "Sample", folder.resolve(name));
    assertThat(result.exit).isZero();
    assertThat(result.err).hasLineCount(1).contains("warning", hint);
    assertThat(Cli.run(Cli.NOTHING, "info", folder.resolve(name)))
        .asString(UTF_8)
        .contains("binary");
  }

  @Test
  void otherOutputNamesDrawNone() {
    for (String name : List.of("a", "a.bin", "a.dat", "a.hits", "a.netlist", "a.gz", "a.json/b")) {
      folder.resolve(name).getParent().toFile().mkdirs();
      assertThat(convert(PLAIN, "Sample", folder.resolve(name)).err).isEmpty();
    }
    assertThat(convert(PLAIN, "Sample", folder.resolve("a.txt"), "--to=json").err).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json.xz", "a.BZ2"})
  void compressionThatIsOnlyReadIsRefusedAsOutput(String name) throws IOException {
    Path out = folder.resolve(name);
    Cli result = convert(PLAIN, "Sample", out);
    assertThat(result.exit).isEqualTo(2);
    assertThat(result.err).contains("read but not written");
    Isoform isoform = Isoform.of(Schema.load(schema)).withType("Sample");
    assertThatThrownBy(() -> isoform.create().write(out))
        .hasMessageContaining("read but not written");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "convert a b --to nonsense, 'binary, packed, flat, flat-packed, canonical'",
    "convert a b --from jsno, did you mean \"json\"?",
    "convert a b --compress xz, 'none, gzip, zstd'",
    "convert a b --report nonsense, 'text, json'",
    "validate a --level nonsense, 'syntax, required'",
    "gds nonsense a, 'check, eval'",
    "gds write a --to nonsense, ifeffit",
    "generate nonsense -o out, json-schema",
    "'compat a b --for binary,nonsense', 'binary, text, java'"
  })
  void wrongChoiceListsTheNamesThatUsersType(String command, String names) {
    Cli result = Cli.attempt(Cli.NOTHING, (Object[]) command.split(" ", -1));
    assertThat(result.exit).isEqualTo(2);
    assertThat(result.err).contains(names).doesNotContainPattern("[A-Z]+[,_]");
  }
}
