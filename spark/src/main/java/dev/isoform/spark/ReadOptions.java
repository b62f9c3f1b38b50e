package dev.isoform.spark;

import dev.isoform.codec.Codec;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Limits;
import dev.isoform.runtime.Query;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import java.io.Serializable;
import java.nio.channels.SeekableByteChannel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** How files are read. It travels to the executors, which need no schema file of their own. */
final class ReadOptions implements Serializable {
  private static final long serialVersionUID = 1;

  final boolean salvage;

  /** Those of {@link Schema#sources}, overlays included. A built-in format has none. */
  private final LinkedHashMap<String, byte[]> sources;

  private final String type;
  private final String rows;
  private final String[] columns;
  private final String encoding;
  private final boolean raw;
  private final int maxDepth;
  private final long maxExpansion;

  /** The schema is compiled once for all the files of a task. */
  private transient @Nullable Query query;

  /** The type is empty where the schema or each file makes it evident. */
  ReadOptions(CaseInsensitiveStringMap options, @Nullable Schema schema, String type) {
    this.type = type;
    sources = new LinkedHashMap<>(schema == null ? Map.of() : schema.sources());
    String path = options.getOrDefault("rows", "");
    // The number of messages in a file is no concern of a job, so a path applies to each.
    rows =
        path.isEmpty() || path.equals(".") || path.startsWith("[")
            ? path
            : "[*]" + (path.startsWith(".") ? "" : ".") + path;
    columns = list(options, "columns").toArray(new String[0]);
    encoding = options.getOrDefault("from", "");
    salvage = options.getBoolean("salvage", false);
    raw = options.getBoolean("raw", false);
    maxDepth = options.getInt("maxDepth", Limits.DEFAULT.depth());
    maxExpansion = options.getLong("maxExpansion", 0);
  }

  /** The parts of an option that has commas between them. */
  static List<String> list(CaseInsensitiveStringMap options, String name) {
    return Stream.of(options.getOrDefault(name, "").split(","))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** An error's message, with Spark's options in place of the command's. */
  static String reworded(IsoformException error) {
    return String.valueOf(error.getMessage())
        .replaceAll("--(from|overlay|raw|salvage|schema|type)\\b", "the option $1");
  }

  Query query() {
    if (query == null) {
      // Spark does all the scheduling, so a task starts no thread.
      Limits limits = Limits.DEFAULT.withThreads(false).withDepth(maxDepth);
      Isoform isoform =
          (sources.isEmpty() ? Isoform.withoutSchema() : Isoform.of(Schema.parse(sources)))
              .withLimits(maxExpansion > 0 ? limits.withExpansion(maxExpansion) : limits)
              .withRaw(raw)
              .withSalvage(salvage)
              .withWarnings(
                  warning -> LoggerFactory.getLogger(IsoformDataSource.class).warn("{}", warning));
      query = (type.isEmpty() ? isoform : isoform.withType(type)).query(rows, columns).nested();
    }
    return query;
  }

  Input input(SeekableByteChannel content, DataFile file) {
    Input input = Input.of(content, file.path());
    for (Codec codec : Isoform.codecs()) {
      if (codec.id().equalsIgnoreCase(encoding)) {
        return input.withCodec(codec);
      }
    }
    if (!encoding.isEmpty()) {
      throw new IllegalArgumentException(
          "found \""
              + encoding
              + "\" for the option from, expected one of "
              + Isoform.codecs().stream().map(Codec::id).toList());
    }
    return input;
  }
}
