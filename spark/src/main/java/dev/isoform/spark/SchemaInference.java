package dev.isoform.spark;

import dev.isoform.runtime.Column;
import dev.isoform.runtime.FileInfo;
import dev.isoform.runtime.Header;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** On the driver: the schema that the options or the files give, and Spark's form of it. */
record SchemaInference(ReadOptions options, StructType schema) {
  /** With {@code salvage}, so many files may be too damaged to give the schema. */
  private static final int MOST_TRIES = 20;

  /**
   * What the options leave open is taken from the newest file, whose schema has the most fields.
   */
  static SchemaInference of(
      CaseInsensitiveStringMap given, List<DataFile> files, Configuration hadoop)
      throws IOException {
    Schema schema = given.containsKey("schema") ? SchemaFiles.load(given, hadoop) : null;
    String type = given.getOrDefault("type", "");
    List<DataFile> newest =
        files.stream()
            .sorted(Comparator.comparingLong(DataFile::modified).reversed())
            .limit(MOST_TRIES)
            .toList();
    for (DataFile file : schema != null && !type.isEmpty() ? List.<DataFile>of() : newest) {
      try (SeekableByteChannel content = new HadoopChannel(file, hadoop)) {
        return fromFile(given, schema, type, content, file, hadoop);
      } catch (IsoformException e) {
        if (!FileRows.hasNoRows(e, given.getBoolean("salvage", false))) {
          throw e;
        }
      }
    }
    ReadOptions options = new ReadOptions(given, schema, type);
    return of(given, options, options.query().columns());
  }

  private static SchemaInference fromFile(
      CaseInsensitiveStringMap given,
      @Nullable Schema own,
      String ownType,
      SeekableByteChannel content,
      DataFile file,
      Configuration hadoop)
      throws IOException {
    FileInfo info =
        Isoform.withoutSchema().inspect(new ReadOptions(given, null, "").input(content, file));
    Schema embedded = own == null ? info.schema().orElse(null) : null;
    Schema schema = embedded == null ? own : SchemaFiles.overlaid(embedded, given, hadoop);
    String named = info.header().map(Header::type).orElse("");
    // A file of a format that extends the given schema's names a type that this schema lacks.
    boolean known = schema != null && (own == null || own.struct(named).isPresent());
    String type = ownType.isEmpty() && known ? named : ownType;
    ReadOptions options = new ReadOptions(given, schema, type);
    try {
      return of(given, options, options.query().columns());
    } catch (IsoformException e) {
      if (!Set.of("needs-schema", "needs-type").contains(e.findings().get(0).code())) {
        throw e;
      }
      // XML names its type, and a built-in format has its own schema. Only reading tells.
      return of(given, options, options.query().columns(options.input(content, file)));
    }
  }

  private static SchemaInference of(
      CaseInsensitiveStringMap given, ReadOptions options, List<Column> columns) {
    return new SchemaInference(
        options,
        given.containsKey("recursion")
            ? SparkTypes.of(columns, given.getInt("recursion", 0))
            : SparkTypes.of(columns));
  }
}
