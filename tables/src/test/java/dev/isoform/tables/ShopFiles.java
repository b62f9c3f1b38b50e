package dev.isoform.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** Files of the test schema, and tables patched into them. */
final class ShopFiles {
  static final Path SCHEMA = schemaFile();
  static final Isoform ISOFORM = load();

  private ShopFiles() {}

  private static Path schemaFile() {
    try {
      return Path.of(ShopFiles.class.getResource("rows.capnp").toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Isoform load() {
    try {
      return Isoform.of(Schema.load(SCHEMA)).withType("Shop");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The canonical bytes of a file that is given in YAML. */
  static byte[] file(String yaml) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ISOFORM.convert(Input.of(yaml.getBytes(UTF_8), "shop.yaml"), Output.of(out));
    return out.toByteArray();
  }

  static byte[] patch(byte[] file, String list, String table) throws IOException {
    return patch(ISOFORM, file, list, table.getBytes(UTF_8));
  }

  static byte[] patch(Isoform isoform, byte[] file, String list, byte[] table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TablePatch.csv(isoform)
        .patch(Input.of(file, "shop.bin"), list, Input.of(table, "rows.csv"), Output.of(out));
    return out.toByteArray();
  }

  /** The error of a patch that must be refused. */
  static String refusal(byte[] file, String list, String table) {
    IsoformException thrown =
        catchThrowableOfType(IsoformException.class, () -> patch(file, list, table));
    assertThat(thrown).as("the patch's error").isNotNull();
    return thrown.getMessage();
  }

  /** A file as the C++ tool shows it. */
  static String decoded(byte[] file) {
    Path imports =
        Tools.root().resolve("schema/src/main/resources/dev/isoform/schema/link/builtin");
    return new String(
            Tools.run(file, "capnp", "decode", "--short", "-I" + imports, SCHEMA, "Shop"), UTF_8)
        .strip();
  }
}
