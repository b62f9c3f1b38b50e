package dev.isoform.spark;

import static java.util.Objects.requireNonNull;

import dev.isoform.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** Reads the schema and the overlays that the options name. A plain path is one on the driver. */
final class SchemaFiles {
  private SchemaFiles() {}

  private interface Reader {
    Schema read(Path file) throws IOException;
  }

  static Schema load(CaseInsensitiveStringMap options, Configuration hadoop) throws IOException {
    Path[] imports =
        ReadOptions.list(options, "imports").stream().map(Path::of).toArray(Path[]::new);
    return overlaid(
        read(requireNonNull(options.get("schema")), hadoop, file -> Schema.load(file, imports)),
        options,
        hadoop);
  }

  static Schema overlaid(Schema plain, CaseInsensitiveStringMap options, Configuration hadoop)
      throws IOException {
    Schema schema = plain;
    for (String name :
        ReadOptions.list(options, options.containsKey("overlay") ? "overlay" : "overlays")) {
      schema =
          Schema.shippedOverlays().contains(name)
              ? schema.withOverlay(name)
              : read(name, hadoop, schema::withOverlay);
    }
    return schema;
  }

  /** A file in another file system is copied, so it cannot import its neighbours. */
  private static Schema read(String name, Configuration hadoop, Reader reader) throws IOException {
    org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(name);
    String scheme = path.toUri().getScheme();
    if (scheme == null || scheme.equals("file")) {
      return reader.read(scheme == null ? Path.of(name) : Path.of(path.toUri()));
    }
    Path folder = Files.createTempDirectory("isoform");
    Path copy = folder.resolve(path.getName());
    try (InputStream in = path.getFileSystem(hadoop).open(path)) {
      Files.copy(in, copy);
      return reader.read(copy);
    } finally {
      Files.deleteIfExists(copy);
      Files.delete(folder);
    }
  }
}
