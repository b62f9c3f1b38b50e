package dev.isoform.spark;

import static java.util.Objects.requireNonNull;

import dev.isoform.runtime.Column;
import dev.isoform.runtime.Row;
import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One task's rows: those of each of its files in turn. */
final class FileRows implements PartitionReader<InternalRow> {
  /** The codes of the errors that a file gives if it is cut or overwritten in its first message. */
  private static final Set<String> DAMAGE =
      Set.of(
          "bad-archive",
          "bad-character",
          "bad-framing",
          "bad-pointer",
          "cycle",
          "syntax",
          "truncated",
          "unrecognised");

  private final Iterator<DataFile> files;
  private final ReadOptions options;
  private final Configuration hadoop;
  private final Partitions partitions;
  private final StructType schema;

  /** The present file. */
  private @Nullable DataFile file;

  private @Nullable SeekableByteChannel content;
  private Stream<Row> stream = Stream.empty();
  private Iterator<Row> rows = Collections.emptyIterator();
  private CellReader.FieldReader @Nullable [] fields;
  private @Nullable InternalRow current;

  FileRows(
      List<DataFile> files,
      ReadOptions options,
      Configuration hadoop,
      Partitions partitions,
      StructType schema) {
    this.files = files.iterator();
    this.options = options;
    this.hadoop = hadoop;
    this.partitions = partitions;
    this.schema = schema;
  }

  /** Whether an error in opening a file says only that it has no whole message, and may pass. */
  static boolean hasNoRows(IsoformException error, boolean salvage) {
    String code = error.findings().get(0).code();
    return code.equals("empty-input") || (salvage && DAMAGE.contains(code));
  }

  @Override
  public boolean next() throws IOException {
    try {
      while (!rows.hasNext()) {
        close();
        if (!files.hasNext()) {
          return false;
        }
        open(files.next());
      }
      Row row = rows.next();
      fields = fields == null ? bind(row, requireNonNull(file)) : fields;
      current = CellReader.read(fields, row);
      return true;
    } catch (IsoformException e) {
      // The driver gets only its text, which names the file and the offset.
      throw new IOException(ReadOptions.reworded(e), e);
    }
  }

  @Override
  public InternalRow get() {
    return requireNonNull(current);
  }

  private void open(DataFile next) throws IOException {
    file = next;
    fields = null;
    // This is where input_file_name() looks.
    InputFileBlockHolder.set(new Path(next.path()).toUri().toString(), 0, next.size());
    content = new HadoopChannel(next, hadoop);
    try {
      stream = options.query().stream(options.input(content, next));
      rows = stream.iterator();
    } catch (IsoformException e) {
      if (!hasNoRows(e, options.salvage)) {
        throw e;
      }
      LoggerFactory.getLogger(IsoformDataSource.class)
          .warn("skipped a file with no whole message: {}", e.getMessage());
    }
  }

  /** A file may name its own type or overlay, so each is held against the job's columns. */
  private CellReader.FieldReader[] bind(Row first, DataFile source) throws IOException {
    List<Column> columns = IntStream.range(0, first.size()).mapToObj(first::column).toList();
    try {
      return Stream.of(schema.fields())
          .map(field -> bind(field, columns, source))
          .toArray(CellReader.FieldReader[]::new);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          source.path()
              + ": "
              + e.getMessage()
              + "; set the options type and overlay to suit all files",
          e);
    }
  }

  private CellReader.FieldReader bind(StructField field, List<Column> columns, DataFile source) {
    if (!partitions.has(field.name())) {
      return CellReader.field(field, columns);
    }
    Object value = partitions.value(source, field.name());
    return row -> value;
  }

  @Override
  public void close() throws IOException {
    rows = Collections.emptyIterator();
    stream.close();
    if (content != null) {
      content.close();
      content = null;
    }
  }
}
