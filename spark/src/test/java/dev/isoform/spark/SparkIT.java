package dev.isoform.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Wrapping;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Spark on the one jar that users get. The C++ tool makes the logs. */
class SparkIT {
  private static final Path SCHEMA = Tools.root().resolve("spark/src/test/resources/event.capnp");
  private static final Path IMPORTS =
      Tools.root().resolve("schema/src/main/resources/dev/isoform/schema/link/builtin");
  private static final String NET =
      "(strings = [\"a\", \"b\"], net = (cells = [(name = 1), (name = 0)], driver = 1))";

  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void startSpark() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  private static byte[] capnp(String conversion, byte[] input) {
    return Tools.run(
        input, "capnp", "convert", "--short", "-I", IMPORTS, conversion, SCHEMA, "Event");
  }

  private static byte[] log(String messages) {
    return capnp("text:binary", messages.getBytes(UTF_8));
  }

  private static byte[] drive(int messages) {
    Random random = new Random(messages);
    return log(
        IntStream.range(0, messages)
            .mapToObj(
                i ->
                    "(time = %d, %s)\n"
                        .formatted(
                            i,
                            i % 3 == 0
                                ? "idle = void"
                                : "car = (speed = %s, gear = drive, driver = \"d%d\", wheels = [(turns = %d, side = \"é\")])"
                                    .formatted(random.nextFloat(), i % 7, random.nextInt())))
            .collect(Collectors.joining()));
  }

  private Path file(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), content);
  }

  private static DataFrameReader reader() {
    return spark
        .read()
        .format("isoform")
        .option("schema", SCHEMA.toString())
        .option("type", "Event");
  }

  private Dataset<Row> load(String messages, String... options) throws IOException {
    DataFrameReader reader = reader();
    for (int i = 0; i < options.length; i += 2) {
      reader.option(options[i], options[i + 1]);
    }
    return reader.load(file("one.bin", log(messages)).toString());
  }

  private static List<String> json(Dataset<Row> rows) {
    return rows.toJSON().collectAsList();
  }

  @Test
  void valuesAreThoseThatTheCppToolPrints() throws IOException {
    byte[] log = drive(3000);
    Dataset<Row> ours = reader().load(file("drive.bin", log).toString()).select("time", "car");
    StructType schema = new StructType().add("time", "string").add(ours.schema().apply("car"));
    Dataset<Row> theirs =
        spark.read().schema(schema).json(file("drive.json", capnp("binary:json", log)).toString());
    assertThat(ours.selectExpr("string(time)", "car").collectAsList())
        .hasSize(3000)
        .isEqualTo(theirs.collectAsList());
  }

  @Test
  void noNumberChanges() throws IOException {
    Dataset<Row> rows =
        load(
            """
            (time = 18446744073709551615, numbers = (i8 = -128, i16 = -32768, i64 = -9223372036854775808,
              u8 = 255, u16 = 65535, u32 = 4294967295, f64 = 1e-300, yes = true, raw = "\\xff", grid = [[200], []]))
            (time = 9223372036854775807, idle = void)
            (nothing = ())
            """);
    assertThat(json(rows))
        .containsExactly(
            "{\"time\":18446744073709551615,\"numbers\":{\"i8\":-128,\"i16\":-32768,\"i64\":-9223372036854775808,"
                + "\"u8\":255,\"u16\":65535,\"u32\":4294967295,\"f64\":1.0E-300,\"yes\":true,\"raw\":\"/w==\",\"grid\":[[200],[]]}}",
            "{\"time\":9223372036854775807,\"idle\":true}",
            "{\"time\":0,\"nothing\":true}");
  }

  @Test
  void docCommentsAreColumnComments() throws IOException {
    StructType schema = load("()").schema();
    assertThat(schema.fieldNames())
        .containsExactly("time", "idle", "car", "numbers", "chain", "net", "nothing");
    assertThat(schema.apply("time").getComment().get()).isEqualTo("Since the start.");
    assertThat(((StructType) schema.apply("car").dataType()).apply("speed").getComment().get())
        .isEqualTo("Over the ground.");
  }

  @Test
  void schemaAndOverlayTravelWithTheJob() throws IOException {
    Path schema = Files.copy(SCHEMA, folder.resolve("copy.capnp"));
    Path overlay = file("more.yaml", "Net.load: $Iso.ref(\"cells\")".getBytes(UTF_8));
    Dataset<Row> rows =
        load(
            NET, "schema", schema.toUri().toString(), "overlay", overlay.toString(), "rows", "net");
    Files.delete(schema);
    Files.delete(overlay);
    assertThat(json(rows))
        .containsExactly(
            "{\"cells\":[{\"name\":\"b\"},{\"name\":\"a\"}],\"driver\":\"a\",\"load\":\"b\"}");
  }

  @Test
  void recursiveTypeIsCutAndTheRestIsJson() throws IOException {
    String chain = "(chain = (next = (depth = 1, next = (depth = 2, next = (depth = 3)))))";
    assertThat(load(chain).selectExpr("chain.next.next.depth", "chain.next.next.next").first())
        .hasToString("[2,{\"depth\":3}]");
    assertThat(load(chain, "recursion", "3").selectExpr("chain.next.next.next.depth").first())
        .hasToString("[3]");
  }

  @Test
  void rowsAndColumnsAreThoseOfATable() throws IOException {
    String log = "(time = 5, car = (wheels = [(turns = 1), (turns = 2)])) (idle = void)";
    assertThat(json(load(log, "rows", "car.wheels[*]", "columns", "t=/time, turns, who=^.driver")))
        .containsExactly(
            "{\"t\":5,\"turns\":1,\"who\":\"nobody\"}", "{\"t\":5,\"turns\":2,\"who\":\"nobody\"}");
    assertThatThrownBy(() -> load(log, "rows", "car.weels"))
        .hasMessageContaining("did you mean \"wheels\"?");
  }

  @Test
  void onlySelectedFieldsAreRead() throws IOException {
    // With this schema, to read a wheel's side is an error.
    Path wrong =
        file(
            "wrong.capnp",
            Files.readString(SCHEMA).replace("side @1 :Text", "side @1 :Link").getBytes(UTF_8));
    Dataset<Row> rows =
        load("(car = (wheels = [(turns = 7, side = \"left\")]))", "schema", wrong.toString());
    Dataset<Row> turns = rows.select("car.wheels.turns");
    assertThat(turns.queryExecution().executedPlan().toString())
        .contains("ReadSchema: struct<car:struct<wheels:array<struct<turns:int>>>>");
    assertThat(json(turns)).containsExactly("{\"turns\":[7]}");
    assertThatThrownBy(rows::collectAsList).hasStackTraceContaining("(at car.wheels[0].side)");
  }

  @Test
  void everyEncodingAndCompressionIsRead() throws IOException {
    byte[] log = drive(30);
    Path plain = file("logs/a.bin", log);
    file("logs/a.packed", capnp("binary:packed", log));
    for (String tool : List.of("gzip", "zstd", "bzip2", "xz")) {
      file("logs/deeper/" + tool, Tools.run(log, tool, "-c"));
    }
    for (String name : List.of("a.xml", "a.json.gz", "a.yaml", "a.jsonl.zst")) {
      Isoform.of(Schema.load(SCHEMA)).withType("Event").convert(plain, plain.resolveSibling(name));
    }
    file("logs/empty", new byte[0]);
    file("logs/_SUCCESS", "done".getBytes(UTF_8));
    Dataset<Row> rows = reader().load(plain.getParent().toString());
    assertThat(rows.rdd().getNumPartitions()).as("small files share tasks").isBetween(2, 3);
    assertThat(rows.groupBy("time", "car").count().select("count").collectAsList())
        .hasSize(30)
        .allMatch(row -> row.getLong(0) == 10);
    assertThat(reader().load(folder + "/logs/a.{bin,xml}", folder + "/logs/*/x?").count())
        .isEqualTo(90);
    assertThat(
            reader()
                .option("from", "flat")
                .load(file("flat", capnp("binary:flat", log(NET))).toString())
                .count())
        .isEqualTo(1);
  }

  @Test
  void foldersAreColumnsAndFiltersSkipThem() throws IOException {
    file("day=2026-01-01/car=07/log", log("(time = 1)"));
    assertThatThrownBy(() -> reader().load(folder.toString()))
        .hasMessageContaining("named \"car\"");
    file("fleet/day=2026-01-01/unit=07/site=a%2Fb/log", log("(time = 1)"));
    file("fleet/day=2026-01-02/unit=8/site=c/log", "damaged".getBytes(UTF_8));
    Dataset<Row> rows = reader().load(folder + "/fleet");
    for (String filter :
        List.of("day < '2026-01-02'", "unit in (6, 7)", "site = 'a/b' or unit > 8")) {
      assertThat(json(rows.where(filter).select("time", "day", "unit", "site")))
          .containsExactly("{\"time\":1,\"day\":\"2026-01-01\",\"unit\":7,\"site\":\"a/b\"}");
    }
    assertThat(rows.where("unit = 7").selectExpr("input_file_name()").first().getString(0))
        .endsWith("/log");
    assertThatThrownBy(() -> rows.where("unit = 7 or time = 1").count())
        .hasStackTraceContaining("site=c/log");
  }

  @Test
  void damageFailsTheJobUnlessItIsSalvaged() throws IOException {
    byte[] log = drive(10);
    Path cut = file("cut.bin", Arrays.copyOf(log, log.length - 8));
    assertThatThrownBy(() -> reader().load(cut.toString()).count())
        .hasMessageContaining("cut.bin: byte " + (log.length - 8))
        .hasMessageContaining("the option salvage keeps the 9 whole messages");
    file("stub.bin", Arrays.copyOf(log, 12));
    assertThat(reader().option("salvage", true).load(folder.toString()).count()).isEqualTo(9);
  }

  @Test
  void fileThatBringsItsSchemaNeedsNoOption() throws IOException {
    Path wrapped = folder.resolve("wrapped.zst");
    Isoform.of(Schema.load(SCHEMA))
        .withType("Event")
        .wrap(file("net.bin", log(NET)), wrapped, new Wrapping().embedSchema());
    assertThat(spark.read().format("isoform").load(wrapped.toString()).select("net.driver").first())
        .hasToString("[a]");
    assertThat(
            spark
                .read()
                .format("isoform")
                .option("rows", "columns")
                .load(Tools.root() + "/examples/copper.xdi")
                .first()
                .getString(0))
        .isEqualTo("energy");
    assertThatThrownBy(() -> spark.read().format("isoform").load(folder + "/net.bin"))
        .hasMessageContaining("give one with the option schema");
    assertThatThrownBy(() -> load("()", "schema", "gone.capnp"))
        .hasMessageContaining("the driver has no file /");
  }

  @Test
  void typeMayComeFromTheFile() throws IOException {
    Path two = file("two.capnp", (Files.readString(SCHEMA) + "struct Other {}").getBytes(UTF_8));
    Isoform isoform = Isoform.of(Schema.load(two)).withType("Event");
    Path plain = file("net.bin", log(NET));
    isoform.convert(plain, folder.resolve("net.xml"));
    isoform.wrap(plain, folder.resolve("net.json"), new Wrapping());
    for (String name : List.of("net.xml", "net.json")) {
      Dataset<Row> rows =
          spark.read().format("isoform").option("schema", two.toString()).load(folder + "/" + name);
      assertThat(rows.select("net.driver").first()).hasToString("[a]");
    }
  }

  @Test
  void realDeviceLoadsWithNoOptionForRecursion() {
    String schemas = Tools.schemas();
    Dataset<Row> device =
        spark
            .read()
            .format("isoform")
            .option(
                "schema", schemas + "/fpga-interchange-schema/interchange/DeviceResources.capnp")
            .option("type", "Device")
            .option("overlay", "fpga-interchange")
            .load(Tools.shared("data/fpga/testarch.device").toString());
    assertThat(json(device).get(0)).contains("\"wire0\":\"INTRA_15\"");
    Dataset<Row> all =
        spark
            .read()
            .format("isoform")
            .option("schema", schemas + "/capnproto/c++/src/capnp/test.capnp")
            .option("type", "TestAllTypes")
            .load(Tools.shared("data/capnp/all-types.binary").toString());
    assertThat(all.select("uInt64Field", "structField.structField.textField").first())
        .hasToString("[12345678901234567890,nested]");
  }

  @Test
  void jarHoldsOnlyOurOwnPackagesAndServices() throws Exception {
    try (JarFile jar =
        new JarFile(
            Path.of(
                    IsoformDataSource.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> !name.endsWith("/")))
          .contains("dev/isoform/runtime/Query.class")
          .allMatch(
              name ->
                  name.startsWith("dev/isoform/")
                      || name.matches(
                          "META-INF/([^/]*|services/(dev\\.isoform|org\\.apache\\.spark)\\..*)"));
    }
  }
}
