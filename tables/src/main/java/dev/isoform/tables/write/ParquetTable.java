package dev.isoform.tables.write;

import dev.isoform.codec.WriteContext;
import dev.isoform.runtime.ColumnType;
import dev.isoform.tables.source.Heading;
import dev.isoform.tables.source.TableSource;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.ColumnOrder;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Writes Parquet, with one optional, flat column for each of the table's. */
public final class ParquetTable {
  /** A row group is held in memory, and so are a page and a dictionary for each column. */
  private static final long ROW_GROUP_BYTES = 8 << 20;

  private static final int PAGE_BYTES = 64 << 10;

  /** For all columns together. In memory, a dictionary of short texts is ten times its size. */
  private static final int DICTIONARY_BYTES = 1 << 20;

  /** The library would let thousands of rows pass, however large, before it looks at the size. */
  private static final int ROWS_BETWEEN_SIZE_CHECKS = 16;

  private ParquetTable() {}

  public static void write(TableSource source, Losses losses, OutputStream out) throws IOException {
    RowSupport support = new RowSupport(source.headings(), losses);
    Builder builder =
        new Builder(support)
            .withFile(new ParquetStream(out))
            .withConf(new PlainParquetConfiguration())
            .withCodecFactory(new ParquetZstd())
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withPageSize(PAGE_BYTES)
            .withDictionaryPageSize(Math.max(1, DICTIONARY_BYTES / source.headings().size()))
            .withMinRowCountForPageSizeCheck(1)
            .withMaxRowCountForPageSizeCheck(ROWS_BETWEEN_SIZE_CHECKS)
            .withStatisticsEnabled(false);
    // The least and greatest cell of each row group stay in memory, so only numbers get those.
    for (Heading heading : support.headings) {
      if (field(heading).getPrimitiveTypeName() != PrimitiveTypeName.BINARY) {
        builder.withStatisticsEnabled(heading.name(), true);
      }
    }
    ParquetWriter<TableSource> writer = builder.build();
    while (source.next()) {
      writer.write(source);
    }
    // Closing writes the footer, which after a failure would make part of a table look whole.
    writer.close();
  }

  private static PrimitiveType field(Heading heading) {
    ColumnType type = heading.type();
    PrimitiveTypeName stored =
        switch (type) {
          case BOOL -> PrimitiveTypeName.BOOLEAN;
          case INT8, INT16, INT32, UINT8, UINT16, UINT32 -> PrimitiveTypeName.INT32;
          case INT64, UINT64 -> PrimitiveTypeName.INT64;
          case FLOAT32 -> PrimitiveTypeName.FLOAT;
          case FLOAT64 -> PrimitiveTypeName.DOUBLE;
          case TEXT, DATA, LIST, STRUCT -> PrimitiveTypeName.BINARY;
        };
    IntegerType integer = IntegerType.of(type);
    LogicalTypeAnnotation meaning =
        switch (type) {
          case TEXT -> LogicalTypeAnnotation.stringType();
          case LIST, STRUCT -> LogicalTypeAnnotation.jsonType();
          default ->
              integer == null
                  ? null
                  : LogicalTypeAnnotation.intType(integer.bits(), integer.signed());
        };
    // For floats the library would choose a newer order, whose statistics most readers ignore.
    return Types.optional(stored)
        .as(meaning)
        .columnOrder(ColumnOrder.typeDefined())
        .named(heading.name());
  }

  /** Gives the library the schema, and then the present row of the source. */
  private static final class RowSupport extends WriteSupport<TableSource> {
    private final Losses losses;
    private final List<Heading> headings;
    private @Nullable RecordConsumer consumer;

    RowSupport(List<Heading> headings, Losses losses) {
      this.losses = losses;
      this.headings = headings;
    }

    @Override
    public WriteContext init(ParquetConfiguration unused) {
      List<Type> fields = new ArrayList<>();
      Map<String, String> metadata = new TreeMap<>();
      for (Heading heading : headings) {
        fields.add(field(heading));
        ArrowSchema.metadata(heading)
            .forEach((key, value) -> metadata.put(key + ":" + heading.name(), value));
      }
      metadata.put(ArrowSchema.KEY, ArrowSchema.encode(headings));
      return new WriteContext(new MessageType("table", fields), metadata);
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract.
    public WriteContext init(Configuration unused) {
      return init(new PlainParquetConfiguration());
    }

    @Override
    public void prepareForWrite(RecordConsumer to) {
      consumer = to;
    }

    @Override
    public void write(TableSource row) {
      RecordConsumer to = Objects.requireNonNull(consumer);
      to.startMessage();
      for (int i = 0; i < headings.size(); i++) {
        if (row.isNull(i)) {
          continue;
        }
        Heading heading = headings.get(i);
        to.startField(heading.name(), i);
        switch (heading.type()) {
          case BOOL -> to.addBoolean(row.getBoolean(i));
          case INT8, INT16, INT32, UINT8, UINT16, UINT32 -> to.addInteger((int) row.getLong(i));
          case INT64, UINT64 -> to.addLong(row.getLong(i));
          case FLOAT32 -> to.addFloat(row.getFloat(i));
          case FLOAT64 -> to.addDouble(row.getDouble(i));
          case DATA -> to.addBinary(Binary.fromConstantByteArray(row.getBytes(i)));
          case TEXT, LIST, STRUCT -> to.addBinary(Binary.fromString(losses.text(i)));
        }
        to.endField(heading.name(), i);
      }
      to.endMessage();
    }
  }

  private static final class Builder extends ParquetWriter.Builder<TableSource, Builder> {
    private final RowSupport support;

    Builder(RowSupport support) {
      this.support = support;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<TableSource> getWriteSupport(ParquetConfiguration unused) {
      return support;
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract.
    protected WriteSupport<TableSource> getWriteSupport(Configuration unused) {
      return support;
    }
  }
}
