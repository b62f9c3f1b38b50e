package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Compatibility;
import dev.isoform.runtime.Compatibility.Aspect;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompatTest {
  private static final String FORMAT =
      "struct Root $Iso.format(name = \"x\", version = \"%s\") {%s}";

  @TempDir Path folder;

  /**
   * Each case is a title, a schema with {@code <<old|new>>} in it, and the codes for each aspect.
   */
  static Stream<String> cases() throws IOException {
    Path file = Tools.root().resolve("cli/src/test/resources/compat/cases.txt");
    return Stream.of(Files.readString(file).split("\n\n"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachChangeHasItsVerdicts(String example) throws IOException {
    String source = example.substring(0, example.indexOf("\n=>"));
    Schema old = Schema.load(Format.of(source.replaceAll("<<(.*?)\\|(.*?)>>", "$1")).file);
    Schema now = Schema.load(Format.of(source.replaceAll("<<(.*?)\\|(.*?)>>", "$2")).file);
    StringJoiner verdicts = new StringJoiner(" / ", "=> ", "");
    for (Aspect aspect : Aspect.values()) {
      String codes =
          Compatibility.check(old, now, Set.of(aspect)).stream()
              .filter(finding -> !finding.code().equals("renamed-file"))
              .map(f -> f.severity() == Finding.Severity.ERROR ? f.code() : "(" + f.code() + ")")
              .distinct()
              .collect(Collectors.joining(" "));
      verdicts.add(codes.isEmpty() ? "ok" : codes);
    }
    assertThat(verdicts.toString())
        .as(source)
        .isEqualTo(example.substring(source.length()).strip());
    assertThat(Compatibility.check(now, now, EnumSet.allOf(Aspect.class))).isEmpty();
  }

  @Test
  void findingNamesBothPlacesAndTheMend() {
    Format old = Format.of("struct Root { size @0 :Int8; }");
    Format now = Format.of("\nstruct Root {\n  width @0 :Int8; }");
    Cli result = compat(old.file, now.file);
    assertThat(result.refusal())
        .isEqualTo(
            now.file
                + ":6:3: error: breaks text: size is now width (old: "
                + old.file
                + ":4:15); add $Iso.was(\"size\") (at Root.size)");
    assertThat(new String(result.out, UTF_8).lines())
        .containsExactly("binary: compatible", "text: 1 breaking change");
    assertThat(compat(old.file, now.file, "--for", "binary").exit).isZero();
    assertThat(new String(compat(old.file, now.file, "--report", "json").out, UTF_8).strip())
        .contains("\"renamed-field\"")
        .endsWith("}");
  }

  @ParameterizedTest
  @CsvSource({
    "1.9.0, a @0 :Int8;, ''",
    "1.9.1, a @0 :Int8; b @1 :Int8;, make it 1.10.0",
    "1.10.0, a @0 :Int8; b @1 :Int8;, ''",
    "1.10.0, a @0 :Text;, make it 2.0.0",
    "2.0, a @0 :Text;, ''",
    "1.8.0, a @0 :Int8;, swap the two schemas",
    "0.10.0, a @0 :Int8;, swap the two schemas"
  })
  void versionMustMatchTheChange(String version, String fields, String mend) {
    Path old = Format.of(FORMAT.formatted("1.9.0", "a @0 :Int8;")).file;
    Path now = Format.of(FORMAT.formatted(version, fields)).file;
    for (String aspect : List.of("binary", "text", "java")) {
      Cli result = compat(old, now, "--for", aspect);
      assertThat(result.exit).as(result.err).isEqualTo(mend.isEmpty() ? 0 : 1);
      assertThat(result.err).contains(mend);
    }
  }

  @Test
  void rootsOfUnrelatedFilesAreMatchedByStructure() {
    String text = "@0xf00dfeedc0ffee0%d; struct %s { a @0 :%s; } struct %3$s { b @0 :%s; }";
    Path old = Format.whole(text.formatted(1, "Design", "Cell", "Int8")).file;
    Path same = Format.whole(text.formatted(2, "Netlist", "Gate", "Int8")).file;
    Path other = Format.whole(text.formatted(2, "Netlist", "Gate", "Text")).file;
    assertThat(compat(old, same, "--for", "binary").exit).isZero();
    assertThat(compat(old, other, "--for", "binary").err).contains("b was Int8 and is Text");
    assertThat(compat(old, same, "-t", "Cell", "--new-type", "Gate", "--for", "binary").exit)
        .isZero();
    assertThat(compat(old, same, "-t", "Cell").exit).isEqualTo(2);
    assertThat(compat(old, same, "--new-type", "Gate").exit).isEqualTo(2);
    assertThat(compat(old, same, "--for", "cobol").exit).isEqualTo(2);
    assertThat(compat(old, folder.resolve("absent.capnp")).exit).isEqualTo(2);
  }

  @Test
  void eachReleaseHasItsOwnImports() throws IOException {
    for (String type : List.of("Int8", "Text")) {
      Path parts = Files.createDirectory(folder.resolve(type)).resolve("parts.capnp");
      Files.writeString(parts, "@0xf00dfeedc0ffee03; struct Part { a @0 :" + type + "; }");
    }
    Path root = Format.of("struct Root { part @0 :import \"/parts.capnp\".Part; }").file;
    Cli result =
        compat(
            root, root, "-I", folder.resolve("Text"), "--old-import-path", folder.resolve("Int8"));
    assertThat(result.refusal()).contains("breaks binary and text: a was Int8 and is Text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.bin", "a.xml", "a.json.gz", "a.yaml"})
  void fileMayStandForTheSchemaThatItEmbeds(String name) throws IOException {
    Format old = Format.of("struct Root { a @0 :Int8; }");
    Path file = folder.resolve(name);
    Cli.run(old.message("(a = 1)"), "wrap", "-", file, "-s", old.file, "--embed-schema");
    assertThat(compat(file, Files.copy(old.file, folder.resolve("schema.txt"))).exit).isZero();
    assertThat(compat(file, Format.of("struct Root {}").file).refusal()).contains("a is gone");
    Cli.run(Cli.NOTHING, "unwrap", file, file);
    assertThat(compat(file, old.file).err).contains("no embedded schema");
  }

  @Test
  void fpgaAnnotationsCount() throws IOException {
    String schemas = Tools.schemas();
    Path real = Path.of(schemas, "fpga-interchange-schema/interchange");
    for (String name : List.of("DeviceResources", "LogicalNetlist", "References")) {
      Files.copy(real.resolve(name + ".capnp"), folder.resolve(name + ".capnp"));
    }
    Path old = real.resolve("DeviceResources.capnp");
    Path now = folder.resolve("DeviceResources.capnp");
    Cli.run(Cli.NOTHING, "compat", old, now, "--for", "binary,text,java");
    Files.writeString(now, Files.readString(now).replace("\"wires\"", "\"nodes\""));
    assertThat(compat(old, now).err).contains("pointed into wires and points into nodes");
  }

  private static Cli compat(Object... arguments) {
    return Cli.attempt(Cli.NOTHING, "compat", arguments);
  }
}
