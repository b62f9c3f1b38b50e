package dev.isoform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Document;
import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs as they are found: cut short, padded with zeros, or still being written. */
class LogTest {
  private static final int MESSAGES = 6000;
  private static final Format FORMAT =
      Format.of("struct Root { time @0 :UInt32; note @1 :Text; values @2 :List(Int16); }");
  private static byte[] log;

  @TempDir Path folder;

  @BeforeAll
  static void inventLog() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= MESSAGES; i++) {
      text.append(
          "(time = %d, note = \"n%x\", values = %s)%n"
              .formatted(
                  i, random.nextLong(), random.ints(1 + i % 40, -999, 999).boxed().toList()));
    }
    log = capnp("text:binary", text.toString().getBytes(UTF_8)).out;
  }

  private static Tools.Result capnp(String conversion, byte[] input) {
    return Tools.attempt(
        Tools.root(),
        input,
        "capnp",
        "convert",
        "--quiet",
        "--short",
        "-I",
        Format.BUILT_IN,
        conversion,
        FORMAT.file,
        "Root");
  }

  private static Cli isoform(byte[] input, Object... arguments) {
    return Cli.attempt(
        input, Stream.concat(Stream.of(arguments), Stream.of("-s", FORMAT.file)).toArray());
  }

  /** The messages that the C++ tool prints of the start of the log. It may garble one more. */
  private static List<String> whole(String encoding, byte[] cut) {
    List<String> printed = shown(encoding, cut);
    int last = printed.size() - 1;
    return printed.get(last).equals(shown("binary", log).get(last))
        ? printed
        : printed.subList(0, last);
  }

  /** Each message as the C++ tool prints it. */
  private static List<String> shown(String encoding, byte[] input) {
    return capnp(encoding + ":text", input).text().lines().toList();
  }

  private static byte[] encoded(String encoding) {
    return encoding.equals("json")
        ? capnp("binary:json", log).out
        : encoding.equals("binary") ? log : capnp("binary:" + encoding, log).out;
  }

  @Test
  void jsonLinesHasOneMessageOnEachLine() throws IOException {
    Path lines = folder.resolve("log.ndjson");
    assertThat(isoform(log, "convert", "-", lines).err).isEmpty();
    List<String> written = Files.readAllLines(lines);
    assertThat(written).hasSize(MESSAGES);
    List<String> expected = shown("binary", log);
    for (int i : new int[] {0, 38, MESSAGES - 1}) {
      assertThat(shown("json", written.get(i).getBytes(UTF_8))).containsExactly(expected.get(i));
    }
    assertThat(shown("binary", isoform(Cli.NOTHING, "convert", lines, "-").out))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"binary, 100003", "binary, 100000", "packed, 100003"})
  void salvageKeepsWhatTheCppToolPrints(String encoding, int size) {
    byte[] cut = Arrays.copyOf(encoded(encoding), size);
    List<String> whole = whole(encoding, cut);
    int end = capnp("text:" + encoding, String.join("\n", whole).getBytes(UTF_8)).out.length;
    Cli result = isoform(cut, "convert", "-", "-", "--salvage");
    assertThat(result.exit).isZero();
    assertThat(shown("binary", result.out)).isEqualTo(whole).isNotEmpty();
    assertThat(result.err)
        .hasLineCount(1)
        .contains("warning", "kept " + whole.size() + " whole messages")
        .contains("dropped " + (size - end) + " bytes from offset " + end);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "zstd", "bzip2 -1", "xz --block-size=50000"})
  void salvageReachesThroughCompression(String tool) {
    String[] command = tool.split(" ");
    byte[] packed = Tools.run(log, (Object[]) command);
    byte[] cut = Arrays.copyOf(packed, packed.length * 3 / 4);
    int byTools = whole("binary", Tools.attempt(folder, cut, command[0], "-dc").out).size();
    Cli result = isoform(cut, "convert", "-", "-", "--salvage");
    List<String> kept = shown("binary", result.out);
    assertThat(kept).isEqualTo(shown("binary", log).subList(0, kept.size()));
    // The xz library gives nothing of a chunk that is cut, where the tool gives its start.
    assertThat(kept.size())
        .isPositive()
        .isGreaterThanOrEqualTo(byTools - (tool.startsWith("xz") ? 600 : 0));
    assertThat(result.err).hasLineCount(1).contains("kept " + kept.size() + " whole messages");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jsonl", "xml", "json", "text"})
  void salvageKeepsTheWholeMessagesOfText(String encoding) throws IOException {
    String text = new String(isoform(log, "convert", "-", "-", "--to", encoding).out, UTF_8);
    Path cut =
        Files.writeString(
            folder.resolve("cut"),
            text.substring(0, text.indexOf("3000", text.indexOf("2999") + 4)));
    Cli result = isoform(Cli.NOTHING, "convert", cut, "-", "--salvage");
    assertThat(shown("binary", result.out))
        .isEqualTo(shown("binary", log).subList(0, shown("binary", result.out).size()))
        .isNotEmpty();
    assertThat(result.err)
        .hasLineCount(1)
        .contains("kept " + shown("binary", result.out).size() + " whole", "bytes from offset");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jsonl", "binary"})
  void withoutSalvageTheErrorNamesItAndOutputEndsAtAWholeMessage(String to) {
    byte[] cut = Arrays.copyOf(log, 300_003);
    Cli result = isoform(cut, "convert", "-", "-", "--to", to);
    List<String> whole = whole("binary", cut);
    assertThat(result.exit).isEqualTo(1);
    assertThat(result.err)
        .hasLineCount(1)
        .contains("--salvage keeps the " + whole.size() + " whole");
    Cli again = isoform(result.out, "convert", "-", "-");
    assertThat(again.err).isEmpty();
    assertThat(shown("binary", again.out)).isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource({"binary, 3", "binary, 70001", "packed, 4097", "json, 5000", "text, 77"})
  void zerosAfterTheLastMessageAreNoDamage(String encoding, int zeros) {
    byte[] whole = encoded(encoding);
    byte[] padded = Arrays.copyOf(whole, whole.length + zeros);
    Cli result = isoform(padded, "convert", "-", "-");
    assertThat(result.err).isEmpty();
    assertThat(shown("binary", result.out)).hasSize(MESSAGES);
    padded[padded.length - 1] = 1;
    assertThat(isoform(padded, "convert", "-", "-").err).contains("error", "--salvage");
  }

  @Test
  void everyCommandThatReadsCanSalvage() throws IOException {
    Path cut = Files.write(folder.resolve("cut.bin"), Arrays.copyOf(log, 1003));
    Path out = folder.resolve("out.bin");
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("validate", cut),
            List.of("wrap", cut, out),
            List.of("unwrap", cut, out),
            List.of(
                "patch", cut, "[1].time", Files.writeString(folder.resolve("t.json"), "7"), out))) {
      assertThat(isoform(Cli.NOTHING, command.toArray()).exit).as("%s", command).isEqualTo(1);
      Cli result =
          isoform(Cli.NOTHING, Stream.concat(command.stream(), Stream.of("--salvage")).toArray());
      assertThat(result.exit).as("%s", command).isZero();
      assertThat(result.err.lines().filter(line -> line.contains("kept")))
          .as("%s", command)
          .hasSize(1);
    }
    Isoform salvaging = Isoform.of(Schema.load(FORMAT.file)).withSalvage(true);
    try (Stream<Document> messages = salvaging.stream(cut)) {
      assertThat(messages.count()).isEqualTo(whole("binary", Files.readAllBytes(cut)).size());
    }
  }

  @Test
  void aPublicLogThatIsCutKeepsItsWholeMessagesAsJsonLines() throws IOException {
    Format hits = RealFilesTest.authors("seticore/hit.capnp", "Hit");
    byte[] five = Files.readAllBytes(Tools.shared("data/capnp/voyager.hits"));
    Cli result = hits.attempt(Arrays.copyOf(five, five.length - 100), "jsonl", "--salvage");
    assertThat(result.err).hasLineCount(1).contains("kept 4 whole messages");
    String lines = new String(result.out, UTF_8);
    assertThat(lines).hasLineCount(4);
    assertThat(hits.shown(hits.binary(lines)).lines())
        .containsExactlyElementsOf(hits.shown(five).lines().limit(4).toList());
  }

  @Test
  void anEarlyMessageCanBeGotFromADamagedFile() {
    Cli result = isoform(Arrays.copyOf(log, 1003), "get", "-", "[1].time", "--to", "json");
    assertThat(result.err).isEmpty();
    assertThat(new String(result.out, UTF_8)).contains("\"value\": 2");
  }

  /**
   * The next message is sent only once the last has come out, so any waiting ends in the timeout.
   */
  @ParameterizedTest
  @Timeout(120)
  @CsvSource({
    "binary, true",
    "binary, false",
    "packed, true",
    "packed, false",
    "json, true",
    "json, false",
    "text, true",
    "text, false"
  })
  void eachMessageOfAPipeComesOutBeforeTheNextGoesIn(String encoding, boolean named)
      throws Exception {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            toString(UTF_8).lines().forEach(lines::add);
            reset();
          }
        };
    PipedOutputStream pipe = new PipedOutputStream();
    Console console = new Console(new PipedInputStream(pipe), out, System.err);
    String from = named ? " --from " + encoding : "";
    FutureTask<Integer> command =
        new FutureTask<>(
            () ->
                Main.run(
                    console,
                    Stream.concat(
                            Stream.of(("convert - - --to jsonl" + from).split(" ")),
                            Stream.of("-s", FORMAT.file.toString()))
                        .toArray(String[]::new)));
    new Thread(command).start();
    for (int time = 1; time <= 3; time++) {
      pipe.write(capnp("text:" + encoding, ("(time = " + time + ")").getBytes(UTF_8)).out);
      pipe.flush();
      assertThat(lines.take()).isEqualTo("{\"time\": " + time + "}");
    }
    pipe.close();
    assertThat(command.get()).isZero();
  }
}
