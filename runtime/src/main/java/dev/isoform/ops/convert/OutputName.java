package dev.isoform.ops.convert;

import dev.isoform.codec.Codec;
import dev.isoform.core.io.OutputCompression;
import dev.isoform.core.problem.Fault;
import dev.isoform.core.problem.Problem;
import dev.isoform.ops.codecs.Codecs;
import dev.isoform.schema.spelling.Spelling;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds an output's name that promises something other than what is written. */
final class OutputName {
  private static final List<String> TEXT = List.of("json", "xml", "yaml", "yml", "xdi", "gds");
  private static final List<String> BINARY = List.of("packed", "flat", "flat-packed", "canonical");
  private static final List<String> LIKE_JSON = List.of("json5", "jsonc", "js");
  private static final List<String> OTHER_TEXT =
      List.of("txt", "text", "toml", "ini", "cfg", "conf", "md", "htm", "html", "xlsx");
  private static final List<String> OTHER_PACKING =
      List.of(
          "zip", "7z", "rar", "tar", "tgz", "txz", "lz", "lz4", "lzma", "br", "z", "gzip", "zstd",
          "bzip2");

  private OutputName() {}

  /** Why no output can have this name, unless its compression is given; null if one can. */
  private static @Nullable String refusal(String output) {
    String extension = extension(output.toLowerCase(Locale.ROOT));
    String tool = extension.equals("bz2") ? "bzip2" : extension.equals("xz") ? "xz" : null;
    return tool == null ? null : tool + " is read but not written; use .gz or .zst";
  }

  /** The error or warning that a name deserves, given the choices that do not depend on it. */
  static @Nullable Fault check(
      String output, @Nullable Codec to, @Nullable OutputCompression compression) {
    String file = output.substring(Math.max(output.lastIndexOf('/'), output.lastIndexOf('\\')) + 1);
    String name = file.toLowerCase(Locale.ROOT);
    String refusal = refusal(name);
    if (refusal != null || (compression == null && OTHER_PACKING.contains(extension(name)))) {
      Fault fault =
          Problem.OUTPUT_NAME.fault(
              Problem.quote(file),
              "an archive or a compression that the output does not get",
              refusal != null ? refusal : "use .gz or .zst");
      return refusal != null && compression == null ? fault : fault.asWarning();
    }
    String hint =
        to != null || !Codecs.idForName(name).equals("binary")
            ? null
            : hint(name.endsWith(".gz") || name.endsWith(".zst") ? stem(name) : name);
    return hint == null
        ? null
        : Problem.OUTPUT_NAME
            .fault(Problem.quote(file), "no known encoding, so the output is binary", hint)
            .asWarning();
  }

  /** What was probably meant by a name that gives binary; null if that was binary. */
  private static @Nullable String hint(String name) {
    String extension = extension(name);
    if (BINARY.contains(extension)) {
      return "did you mean --to " + extension + "?";
    } else if (extension.equals("csv") || extension.equals("tsv")) {
      return "for text, end it in .json, .yaml or .xml, or give --to; for a table, use isoform table";
    } else if (OTHER_TEXT.contains(extension) || extension.equals("tar")) {
      return "for text, end it in .json, .yaml or .xml, or give --to";
    } else if (TEXT.contains(name)) {
      return "did you mean --to " + Codecs.idForName("a." + name) + "?";
    }
    String meant = LIKE_JSON.contains(extension) ? "json" : extension;
    String hint = Spelling.hint("." + meant, TEXT.stream().map(known -> "." + known).toList());
    return hint.isEmpty() ? null : hint.substring("; ".length());
  }

  private static String extension(String name) {
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  private static String stem(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }
}
