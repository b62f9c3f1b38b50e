package dev.isoform.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckingGoalsTest {
  private static final String SHOP =
      """
      @0xd1c3a5e7f9b1d3f5;
      using Iso = import "/isoform.capnp";
      struct Shop {
        price @0 :UInt32 $Iso.range(max = 9);
        name @1 :Text $Iso.recommended;
      }
      """;

  @TempDir Path folder;
  private final CompatMojo compat = new CompatMojo();
  private final ValidateMojo validate = new ValidateMojo();
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void configure() throws IOException {
    write("capnp/shop.capnp", SHOP);
    write("released/shop.capnp", SHOP);
    write("data/good.yaml", "price: 1\nname: pens\n");
    write("data/.notes", "not data");
    for (SchemaMojo mojo : List.of(compat, validate)) {
      mojo.schemaDirectory = folder.resolve("capnp").toFile();
      mojo.setLog(
          new SystemStreamLog() {
            @Override
            public void warn(CharSequence line) {
              warnings.add(line.toString());
            }

            @Override
            public void error(CharSequence line) {}
          });
    }
    compat.baseline = folder.resolve("released").toFile();
    compat.aspects = List.of("binary", "text");
    validate.dataDirectory = folder.resolve("data").toFile();
    validate.level = "all";
  }

  @Test
  void additionOnlyWarns() throws Exception {
    write("capnp/shop.capnp", SHOP.replace("}", "open @2 :Bool; }"));
    write("capnp/more.capnp", "@0xd1c3a5e7f9b1d3f6; struct More {}");
    compat.execute();
    assertThat(warnings).singleElement().asString().contains("shop.capnp:6:1: warning: in text");
  }

  @Test
  void breakFailsTheBuildWithBothPlaces() throws Exception {
    write("capnp/shop.capnp", SHOP.replace("price", "cost"));
    compat.baseline = folder.resolve("released/shop.capnp").toFile();
    fails(compat, folder.resolve("capnp/shop.capnp") + ":4:3: error: breaks text");
    fails(compat, "(old: " + compat.baseline + ":4:3)");
    compat.aspects = List.of("binary");
    compat.execute();
  }

  @Test
  void compatRefusesWhatItCannotCheck() {
    compat.type = "Shpo";
    fails(compat, "did you mean");
    compat.baseline = folder.resolve("data").toFile();
    fails(compat, "no schema files");
    compat.baseline = folder.resolve("absent").toFile();
    fails(compat, "no such file");
    compat.aspects = List.of("xml");
    fails(compat, "expected one of [binary, text, java]");
  }

  @Test
  void everyInvalidFileIsNamedWithItsLine() throws Exception {
    write("data/a.json", "{\"name\": \"a\",\n \"price\": 10}");
    write("data/deep/b.xml", "\n\n<Shop name='b' price='11'/>");
    fails(validate, folder.resolve("data/a.json") + ":2:");
    fails(validate, folder.resolve("data/deep/b.xml") + ":3:");
    validate.excludes = List.of("**/*.json", "deep/**");
    validate.execute();
    validate.excludes = List.of();
    validate.level = "required";
    validate.execute();
    assertThat(warnings).isEmpty();
  }

  @Test
  void missingRecommendedFieldOnlyWarns() throws Exception {
    write("data/bare.yaml", "price: 1\n");
    validate.execute();
    assertThat(warnings).singleElement().asString().contains("bare.yaml:1:");
  }

  @Test
  void validateRefusesWhatItCannotCheck() {
    validate.expect = "org.example.other";
    fails(validate, "org.example.other");
    validate.includes = List.of("**/*.bin");
    fails(validate, "no files to validate");
    validate.dataDirectory = folder.resolve("absent").toFile();
    fails(validate, "no such file");
  }

  @Test
  void validateAppliesOverlays() throws IOException {
    write("capnp/strict.yaml", "Shop.price: $Iso.range(min = 5)");
    validate.overlays = List.of("strict.yaml");
    fails(validate, "good.yaml:1:");
  }

  @Test
  void baselineHasItsOwnCopyOfAnOverlay() throws Exception {
    write("capnp/names.yaml", "Shop.price: $Json.name(\"cost\")");
    compat.overlays = List.of("names.yaml");
    compat.execute();
    write("released/names.yaml", "Shop.price: $Json.name(\"fee\")");
    fails(compat, "breaks text");
    write("released/names.yaml", "Shop.price: $Json.name(\"cost\")");
    compat.baselineOverlays = List.of();
    fails(compat, "breaks text");
  }

  private static void fails(SchemaMojo mojo, String message) {
    assertThatThrownBy(mojo::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(message);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
