package dev.isoform.spark;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import scala.jdk.javaapi.CollectionConverters;

/** The files of one {@code load}, and all that the driver works out about them. */
record FileTable(
    SparkSession session,
    Configuration hadoop,
    String name,
    List<DataFile> files,
    Partitions partitions,
    ReadOptions options,
    StructType fullSchema)
    implements SupportsRead {

  static FileTable load(CaseInsensitiveStringMap given) throws IOException {
    SparkSession session = SparkSession.active();
    // As for Spark's own sources, a session's settings and a read's options reach the file system.
    Configuration hadoop = new Configuration(session.sparkContext().hadoopConfiguration());
    CollectionConverters.asJava(session.conf().getAll()).forEach(hadoop::set);
    given.asCaseSensitiveMap().forEach(hadoop::set);

    List<String> paths = FileListing.paths(given);
    List<DataFile> files = FileListing.list(paths, given, hadoop);
    SchemaInference inferred = SchemaInference.of(given, files, hadoop);
    boolean typed =
        Boolean.parseBoolean(
            session.conf().get("spark.sql.sources.partitionColumnTypeInference.enabled"));
    Partitions partitions = Partitions.of(files, typed);
    StructType schema = inferred.schema();
    for (StructField folder : partitions.schema().fields()) {
      if (Stream.of(schema.fieldNames()).anyMatch(folder.name()::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "both a field and a partition folder are named \""
                + folder.name()
                + "\"; set the option recursiveFileLookup to read the folders as plain ones");
      }
      schema = schema.add(folder);
    }
    return new FileTable(
        session,
        hadoop,
        "isoform " + String.join(",", paths),
        files,
        partitions,
        inferred.options(),
        schema);
  }

  @Override
  @SuppressWarnings("deprecation") // Spark 4.0 has no default for it.
  public StructType schema() {
    return fullSchema;
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ);
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap unused) {
    return new FileScan.Builder(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
