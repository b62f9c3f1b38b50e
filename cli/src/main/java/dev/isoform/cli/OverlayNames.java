package dev.isoform.cli;

import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.schema.Suggestions;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Applies overlays as users name them: a shipped one by its name, and any other by its path. */
final class OverlayNames {
  private OverlayNames() {}

  static boolean isShipped(String name) {
    return Schema.shippedOverlays().contains(name);
  }

  static Schema apply(List<String> names, Schema plain) throws IOException {
    Schema schema = plain;
    for (String name : names) {
      schema = isShipped(name) ? schema.withOverlay(name) : schema.withOverlay(file(name));
    }
    return schema;
  }

  static Isoform apply(List<String> names, Isoform plain) throws IOException {
    Isoform isoform = plain;
    for (String name : names) {
      isoform = isShipped(name) ? isoform.withOverlay(name) : isoform.withOverlay(file(name));
    }
    return isoform;
  }

  private static Path file(String name) throws IOException {
    Path file = Path.of(name);
    if (Files.notExists(file)) {
      String hint = Suggestions.hint(String.valueOf(file.getFileName()), Schema.shippedOverlays());
      throw new FileSystemException(name, null, "no such file or shipped overlay" + hint);
    }
    return file;
  }
}
