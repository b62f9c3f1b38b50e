package dev.isoform.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import dev.isoform.runtime.Column;
import dev.isoform.runtime.ColumnType;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.Query;
import dev.isoform.runtime.Row;
import dev.isoform.schema.Schema;
import dev.isoform.tables.csv.FormulaGuard;
import dev.isoform.testkit.RandomSchema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of a query come back as the list that they were. */
class TableRoundTripTest {
  @Test
  void listsOfInventedSchemasComeBack(@TempDir Path folder) throws IOException {
    int lists = 0;
    for (int seed = 10; seed < 30; seed++) {
      RandomSchema invented = RandomSchema.generate(seed);
      Path schema = Files.writeString(folder.resolve(seed + ".capnp"), invented.text());
      Isoform isoform = Isoform.of(Schema.load(schema)).withType("Root");
      byte[] file =
          canonical(
              isoform,
              Tools.run(
                  invented.value(seed).getBytes(UTF_8),
                  "capnp",
                  "convert",
                  "text:binary",
                  schema,
                  "Root"));
      Row root;
      try (Stream<Row> rows = isoform.query("").nested().stream(Input.of(file, "in"))) {
        root = rows.findFirst().orElseThrow();
      }
      for (int i = 0; i < root.size(); i++) {
        Column list = root.column(i);
        List<String> columns = new ArrayList<>();
        if (list.type() == ColumnType.LIST
            && !root.isNull(i)
            && allColumns(list.element(), "", columns)) {
          String table = table(isoform, file, list.name(), columns);
          assertThat(patch(isoform, file, list.name(), table))
              .as("seed %d:%n%s", seed, table)
              .isEqualTo(file);
          String header = table.substring(0, table.indexOf('\n'));
          byte[] rebuilt =
              patch(isoform, patch(isoform, file, list.name(), header), list.name(), table);
          assertThat(table(isoform, rebuilt, list.name(), columns))
              .as("seed %d", seed)
              .isEqualTo(table);
          lists++;
        }
      }
    }
    assertThat(lists).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"portList", "instList", "cellDecls", "cellList", "cellList[0].nets"})
  void listsOfAPublicNetlistComeBack(String list) throws IOException {
    String schemas = Tools.schemas();
    Isoform isoform =
        Isoform.of(
                Schema.load(
                    Path.of(schemas, "fpga-interchange-schema/interchange/LogicalNetlist.capnp")))
            .withType("Netlist");
    byte[] file = canonical(isoform, Files.readAllBytes(Tools.shared("data/fpga/lut.netlist")));
    List<String> columns = list.equals("cellList") ? List.of("index", "insts", "nets") : List.of();
    assertThat(patch(isoform, file, list, table(isoform, file, list, columns))).isEqualTo(file);
  }

  /** Adds the names of all the fields of an entry, unless its type holds itself. */
  private static boolean allColumns(Column struct, String prefix, List<String> into) {
    for (Column field : struct.fields()) {
      if (field.type() != ColumnType.STRUCT) {
        into.add(prefix + field.name());
      } else if (field.recursionDepth() > 0
          || field.fields().isEmpty()
          || !allColumns(field, prefix + field.name() + ".", into)) {
        return false;
      }
    }
    return struct.type() != ColumnType.STRUCT || !into.isEmpty();
  }

  private static byte[] canonical(Isoform isoform, byte[] file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    isoform.convert(Input.of(file, "in"), Output.of(out));
    return out.toByteArray();
  }

  private static byte[] patch(Isoform isoform, byte[] file, String list, String table)
      throws IOException {
    return ShopFiles.patch(isoform, file, list, table.getBytes(UTF_8));
  }

  private static String table(Isoform isoform, byte[] file, String list, List<String> columns)
      throws IOException {
    Query query = isoform.query(list, columns.toArray(String[]::new));
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().quoteStrategy(QuoteStrategies.EMPTY).build(text);
        Stream<Row> rows = query.stream(Input.of(file, "in"))) {
      csv.writeRecord(query.columns(Input.of(file, "in")).stream().map(Column::name).toList());
      rows.forEach(
          row ->
              csv.writeRecord(IntStream.range(0, row.size()).mapToObj(i -> cell(row, i)).toList()));
    }
    return text.toString();
  }

  private static @Nullable String cell(Row row, int at) {
    ColumnType type = row.column(at).type();
    if (row.isNull(at)) {
      return null;
    }
    return type == ColumnType.TEXT || type == ColumnType.DATA
        ? FormulaGuard.guard(row.getText(at))
        : row.getText(at);
  }
}
