package dev.isoform.tables.write;

import dev.isoform.core.io.OutputCompression;
import dev.isoform.core.problem.Problem;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Suggestions;
import java.util.List;
import java.util.Locale;

/** Reads the name of a table's file, and refuses one that promises what is not written. */
public final class TableName {
  private static final String OTHER_FORMATS =
      "\\.(xls[xmb]?|ods|numbers|json|xml|ya?ml|html?|md|tex|pdf|svg|png|fits?|ecsv|h5|hdf5?|nc"
          + "|np[yz]|mat|pkl|arrow|feather|pq|parq|orc|avro|db|sql|sqlite3?|duckdb|bin|capnp"
          + "|xdi|gds|netlist|phys|device)";
  private static final String OTHER_COMPRESSIONS =
      "\\.(bz2|bzip2|xz|zip|7z|rar|tar|tgz|txz|lz|lz4|lzma|br|z|gzip|zstd)";

  private TableName() {}

  /** What a name ends in before any {@code .gz} or {@code .zst}, in lower case, with its dot. */
  public static String extension(String file) {
    String name = file.toLowerCase(Locale.ROOT).replaceAll("(?s)^.*[/\\\\]|\\.(gz|zst)$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
  }

  public static OutputCompression compression(String file) {
    if (extension(file).matches(OTHER_COMPRESSIONS)) {
      throw refusal(
          file, "an archive or a compression that the output does not get", "use .gz or .zst");
    }
    return OutputCompression.forName(file);
  }

  /** Refuses the extension of another format, and one that is nearly a table's. */
  public static void refuseOtherFormat(String file, List<String> tableExtensions) {
    String extension = extension(file);
    String hint = extension.isEmpty() ? "" : Suggestions.hint(extension, tableExtensions);
    if (extension.matches(OTHER_FORMATS) || !hint.isEmpty()) {
      throw refusal(
          file,
          "a format that a table is not written in",
          "end it in one of " + String.join(", ", tableExtensions) + ", or give --to" + hint);
    }
  }

  private static IsoformException refusal(String file, String promise, String advice) {
    return Problem.OUTPUT_NAME.fault(Problem.quote(file), promise, advice).report(file);
  }
}
