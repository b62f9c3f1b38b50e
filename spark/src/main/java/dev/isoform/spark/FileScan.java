package dev.isoform.spark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/** A read of some of a table's files, and of some of their fields. */
record FileScan(FileTable table, List<DataFile> files, StructType readSchema)
    implements Scan, Batch {

  /** Takes from Spark's plan the fields that it needs, and the filters that rule out folders. */
  static final class Builder implements SupportsPushDownRequiredColumns, SupportsPushDownFilters {
    private final FileTable table;
    private StructType schema;
    private List<Filter> filters = List.of();

    Builder(FileTable table) {
      this.table = table;
      schema = table.fullSchema();
    }

    @Override
    public void pruneColumns(StructType required) {
      schema = required;
    }

    @Override
    public Filter[] pushFilters(Filter[] all) {
      filters =
          Stream.of(all)
              .filter(filter -> Stream.of(filter.references()).anyMatch(table.partitions()::has))
              .toList();
      return all;
    }

    @Override
    public Filter[] pushedFilters() {
      return filters.toArray(new Filter[0]);
    }

    @Override
    public Scan build() {
      return new FileScan(
          table,
          table.files().stream()
              .filter(
                  file ->
                      filters.stream().allMatch(filter -> table.partitions().mayPass(file, filter)))
              .toList(),
          schema);
    }
  }

  private record Task(List<DataFile> files) implements InputPartition {}

  /** Hadoop's settings are large, so each executor gets them once. */
  private record Readers(
      ReadOptions options,
      Broadcast<SerializableConfiguration> hadoop,
      Partitions partitions,
      StructType schema)
      implements PartitionReaderFactory {
    @Override
    public PartitionReader<InternalRow> createReader(InputPartition task) {
      return new FileRows(
          ((Task) task).files(), options, hadoop.value().value(), partitions, schema);
    }
  }

  @Override
  public Batch toBatch() {
    return this;
  }

  /** A log has no marks at which to split it, so a task has whole files. Spark's settings apply. */
  @Override
  public InputPartition[] planInputPartitions() {
    SparkSession session = table.session();
    long opening =
        JavaUtils.byteStringAsBytes(session.conf().get("spark.sql.files.openCostInBytes"));
    long most =
        JavaUtils.byteStringAsBytes(session.conf().get("spark.sql.files.maxPartitionBytes"));
    long total = files.stream().mapToLong(file -> file.size() + opening).sum();
    long share =
        Math.min(most, Math.max(opening, total / session.sparkContext().defaultParallelism()));
    List<List<DataFile>> tasks = new ArrayList<>();
    long filled = 0;
    for (DataFile file :
        files.stream().sorted(Comparator.comparingLong(DataFile::size).reversed()).toList()) {
      if (tasks.isEmpty() || filled + file.size() > share) {
        tasks.add(new ArrayList<>());
        filled = 0;
      }
      tasks.get(tasks.size() - 1).add(file);
      filled += file.size() + opening;
    }
    return tasks.stream().map(Task::new).toArray(InputPartition[]::new);
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(table.session().sparkContext());
    return new Readers(
        table.options(),
        context.broadcast(new SerializableConfiguration(table.hadoop())),
        table.partitions(),
        readSchema);
  }

  /** What {@code explain} shows. */
  @Override
  public String description() {
    return "IsoformScan Files: " + files.size() + ", ReadSchema: " + readSchema.catalogString();
  }
}
