package dev.isoform.spark;

import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** What Spark finds for {@code spark.read.format("isoform")}. */
public final class IsoformDataSource implements TableProvider, DataSourceRegister {
  /** Spark asks for the schema and then for the table, and the files are listed only once. */
  private @Nullable FileTable table;

  private @Nullable CaseInsensitiveStringMap tableOptions;

  /** Spark makes one for each {@code load}. */
  public IsoformDataSource() {}

  @Override
  public String shortName() {
    return "isoform";
  }

  @Override
  public StructType inferSchema(CaseInsensitiveStringMap options) {
    return table(options).fullSchema();
  }

  @Override
  public Table getTable(
      StructType schema, Transform[] partitioning, Map<String, String> properties) {
    return table(new CaseInsensitiveStringMap(properties));
  }

  private FileTable table(CaseInsensitiveStringMap options) {
    if (table == null || !options.equals(tableOptions)) {
      try {
        table = FileTable.load(options);
      } catch (IsoformException e) {
        throw new IllegalArgumentException(ReadOptions.reworded(e), e);
      } catch (NoSuchFileException e) {
        throw new UncheckedIOException(
            "the driver has no file " + Path.of(e.getFile()).toAbsolutePath(), e);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
      tableOptions = options;
    }
    return table;
  }
}
