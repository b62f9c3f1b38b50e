package dev.isoform.cli;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Names the outputs that go into a folder. */
final class OutputNames {
  private OutputNames() {}

  /** The input's name, with its extensions replaced by those of the output's form. */
  static String of(String input, Codec to, @Nullable Compression compression) {
    String name = Console.standard(input) ? "stdin" : String.valueOf(Path.of(input).getFileName());
    String stem =
        name.replaceFirst("(?i)(?<=.)\\.(gz|zst|bz2|xz)$", "")
            .replaceFirst("(?i)(?<=.)\\.(gds\\.yaml|[^.]*)$", "");
    String packing =
        compression == Compression.GZIP ? ".gz" : compression == Compression.ZSTD ? ".zst" : "";
    return stem + "." + extension(stem, to) + packing;
  }

  /** A name that ends in {@code gds.yaml} is for Demeter's form, and for no other YAML. */
  private static String extension(String stem, Codec to) {
    boolean reserved = Encoding.forName(stem + ".yaml") == Encoding.GDS_YAML;
    return switch (to.id()) {
      case "binary" -> "bin";
      case "yaml" -> reserved ? "yml" : "yaml";
      case "gds-yaml" -> reserved ? "yaml" : "gds.yaml";
      default -> to.extensions().isEmpty() ? to.id() : to.extensions().get(0).substring(1);
    };
  }
}
