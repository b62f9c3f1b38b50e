package dev.isoform.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.json.schema.JsonSchema;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;
import dev.isoform.testkit.Tools;
import dev.isoform.xml.xsd.Xsd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.xml.sax.SAXException;

/** The generated schemas of one root type, and other people's validators to judge text by them. */
final class TextSchemas {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String JUDGE =
      """
      import json, sys, jsonschema, yaml
      sys.setrecursionlimit(20000)
      schema = json.load(open(sys.argv[1], encoding="utf-8"))
      jsonschema.Draft202012Validator.check_schema(schema)
      validator = jsonschema.Draft202012Validator(schema)
      for name in sys.argv[2:]:
          with open(name, encoding="utf-8") as file:
              value = json.load(file) if name.endswith("json") else yaml.safe_load(file)
          error = next(validator.iter_errors(value), None)
          print(ascii((list(error.path), error.message))[:500] if error else "valid")
      """;

  final Isoform isoform;
  private final Path folder;
  private final Path xsd;
  private final Path json;
  private final String root;

  TextSchemas(Path parent, Path file, String type) throws IOException {
    this(parent, file, Schema.load(file), type);
  }

  TextSchemas(Path parent, Path file, Schema schema, String type) throws IOException {
    StructDecl struct = schema.struct(type).orElseThrow();
    isoform = Isoform.of(schema).withType(type);
    folder = Files.createTempDirectory(parent, "schemas");
    Map<String, String> files = new TreeMap<>(Xsd.generate(schema, struct));
    files.putAll(JsonSchema.generate(schema, struct));
    for (Map.Entry<String, String> entry : files.entrySet()) {
      Files.writeString(folder.resolve(entry.getKey()), entry.getValue());
    }
    xsd = folder.resolve(file.getFileName().toString().replace(".capnp", ".xsd"));
    json = folder.resolve(type + ".schema.json");
    root =
        "<%s xmlns='urn:isoform:capnp:%016x' xmlns:iso='urn:isoform:1' "
            .formatted(type, struct.fileId());
  }

  /** For declarations that include {@code Root}. */
  static TextSchemas of(Path folder, String declarations) throws IOException {
    return new TextSchemas(folder, file(folder, declarations), "Root");
  }

  static Path file(Path folder, String declarations) throws IOException {
    return Files.writeString(
        folder.resolve("my schema.capnp"),
        """
        @0xf00dfeedc0ffee02;
        using Iso = import "/isoform.capnp";
        using Json = import "/capnp/compat/json.capnp";
        """
            + declarations);
  }

  String text(byte[] message, Encoding encoding) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    isoform.withOutput(encoding, Compression.NONE).convert(new ByteArrayInputStream(message), out);
    return out.toString(UTF_8);
  }

  /** Asserts that what the converter writes for each message is valid in the three encodings. */
  void acceptWritten(List<byte[]> messages) throws IOException {
    for (Encoding encoding : List.of(Encoding.XML, Encoding.JSON, Encoding.YAML)) {
      List<String> texts = new ArrayList<>();
      for (byte[] message : messages) {
        texts.add(text(message, encoding));
      }
      judge(encoding, texts, List.of());
    }
  }

  /** Likewise for messages given as JSON, with single quotes for double. */
  void acceptWritten(String... values) throws IOException {
    acceptWritten(Stream.of(values).map(it -> it.replace('\'', '"').getBytes(UTF_8)).toList());
  }

  /** Asserts that each is invalid: JSON with single quotes for double. */
  void rejectJson(String... values) throws IOException {
    judge(Encoding.JSON, List.of(), Stream.of(values).map(it -> it.replace('\'', '"')).toList());
  }

  /** Asserts that each is invalid: the rest of a document, from the root's own attributes on. */
  void rejectXml(String... rests) throws IOException {
    judge(Encoding.XML, List.of(), Stream.of(rests).map(this::xml).toList());
  }

  String xml(String rest) {
    return root + rest;
  }

  void judge(Encoding encoding, List<String> valid, List<String> invalid) throws IOException {
    List<String> texts = Stream.concat(valid.stream(), invalid.stream()).toList();
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      String suffix = "." + encoding.name().toLowerCase(Locale.ROOT);
      files.add(Files.writeString(Files.createTempFile(folder, "text", suffix), text));
    }
    List<String> verdicts = encoding == Encoding.XML ? xmllint(files) : python(files);
    assertThat(verdicts).hasSameSizeAs(texts);
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i).substring(0, Math.min(texts.get(i).length(), 2000));
      assertThat(verdicts.get(i).equals("valid"))
          .as("%s%n%s", verdicts.get(i), text)
          .isEqualTo(i < valid.size());
    }
    if (encoding == Encoding.XML) {
      jdkAccepts(files.subList(0, valid.size()));
    }
  }

  private List<String> xmllint(List<Path> files) {
    Tools.Result result =
        run(files, "xmllint", "--noout", "--nonet", "--huge", "--schema", xsd.getFileName());
    assertThat(result.exit).as(result.err).isIn(0, 3);
    assertThat(result.err).doesNotContain("parser error", "warning");
    return files.stream()
        .map(file -> result.err.contains(file + " validates") ? "valid" : "xmllint: " + result.err)
        .toList();
  }

  /** It is stricter than libxml2 about the schema itself, but laxer about identity constraints. */
  private void jdkAccepts(List<Path> files) throws IOException {
    try {
      Validator validator =
          SchemaFactory.newDefaultInstance().newSchema(xsd.toFile()).newValidator();
      for (Path file : files) {
        validator.validate(new StreamSource(file.toFile()));
      }
    } catch (SAXException e) {
      throw new AssertionError(e);
    }
  }

  private List<String> python(List<Path> files) {
    Tools.Result result = run(files, PYTHON, "-c", JUDGE, json);
    Tools.require(!result.err.contains("ModuleNotFoundError"), "Python's jsonschema or yaml");
    assertThat(result.exit).as(result.err).isZero();
    return result.text().lines().toList();
  }

  private Tools.Result run(List<Path> files, Object... command) {
    return Tools.attempt(
        folder, new byte[0], Stream.concat(Stream.of(command), files.stream()).toArray());
  }
}
