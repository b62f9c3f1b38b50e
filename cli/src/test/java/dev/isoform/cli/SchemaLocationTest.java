package dev.isoform.cli;

import static dev.isoform.cli.OverlayFiles.bytes;
import static dev.isoform.cli.OverlayFiles.text;
import static dev.isoform.cli.OverlayFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaLocationTest {
  private static final String URI = "s/é.xsd?a=\"<b>\"&c=\\";

  @TempDir Path folder;
  private Path schema;
  private Path links;
  private byte[] binary;

  @BeforeEach
  void writeFiles() throws IOException {
    schema = write(folder, "shop.capnp", OverlayFiles.SHOP);
    links = write(folder, "my links&.yaml", OverlayFiles.LINKS);
    binary = Cli.run(bytes(OverlayFiles.STOCK), "convert", "-", "-", "-s", schema);
  }

  private byte[] hinted(String form, Object... more) {
    return Cli.run(
        binary, "convert", "-", "-", "-s", schema, "--to", form, "--schema-location", URI, more);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json", "yaml"})
  void hintIsIgnoredOnReading(String form) {
    assertThat(Cli.run(hinted(form), "convert", "-", "-", "-s", schema)).isEqualTo(binary);
    assertThat(Cli.run(hinted(form, "--raw"), "convert", "-", "-", "-s", schema, "--raw"))
        .isEqualTo(binary);
  }

  @Test
  void otherToolsFindTheUriUnchanged() {
    assertThat(text(hinted("yaml"))).startsWith("# yaml-language-server: $schema=" + URI + "\n");
    String script =
        "import json, sys; sys.stdout.buffer.write(json.load(sys.stdin.buffer)['$schema'].encode())";
    assertThat(text(Tools.run(hinted("json"), "python3", "-c", script))).isEqualTo(URI);
    assertThat(
            text(Tools.run(
                    hinted("xml"),
                    "xmllint",
                    "--xpath",
                    "string(/*/@*[local-name()='schemaLocation'])",
                    "-"))
                .strip())
        .isEqualTo("urn:isoform:capnp:d1c3a5e7f9b1d3f5 " + URI);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a b", "a\nbooks: []", "a\u2028b"})
  void uriWithASpaceOrALineBreakIsRefused(String uri) {
    Cli result =
        Cli.attempt(
            binary, "convert", "-", "-", "-s", schema, "--to", "yaml", "--schema-location", uri);
    assertThat(result.exit).isEqualTo(2);
    assertThat(result.out).isEmpty();
  }

  @Test
  void keysThatTheSchemaUsesStayData() throws IOException {
    Path names =
        write(
            folder,
            "names.yaml",
            "Shop.authors: $Json.name(\"$schema\")\nShop.books: $Json.name(\"$overlay\")\n");
    Cli json =
        Cli.attempt(
            binary,
            "convert",
            "-",
            "-",
            "-s",
            schema,
            "--overlay",
            names,
            "--to",
            "json",
            "--schema-location",
            "a");
    assertThat(json.err).contains("warning", "$schema is a key of the data");
    assertThat(Cli.run(json.out, "convert", "-", "-", "-s", schema, "--overlay", names))
        .isEqualTo(binary);
  }

  @Test
  void generatedSchemasAcceptTheMarkAndTheHint() throws IOException {
    for (String kind : List.of("xsd", "json-schema")) {
      Cli.run(Cli.NOTHING, "generate", kind, "-s", schema, "--overlay", links, "-o", folder);
    }
    assertThat(
            Tools.attempt(
                    folder,
                    hinted("xml", "--overlay", links),
                    "xmllint",
                    "--noout",
                    "--schema",
                    "shop.xsd",
                    "-")
                .err)
        .contains("- validates");
    Tools.require(
        Tools.attempt(folder, Cli.NOTHING, "/usr/bin/python3", "-c", "import jsonschema").exit == 0,
        "jsonschema");
    String script =
        "import json, jsonschema, sys; jsonschema.validate(json.load(sys.stdin.buffer), json.load(open('Shop.schema.json')))";
    assertThat(
            Tools.attempt(
                    folder, hinted("json", "--overlay", links), "/usr/bin/python3", "-c", script)
                .err)
        .isEmpty();
  }
}
