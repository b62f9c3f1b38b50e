package dev.isoform.json.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.core.io.EventBatch;
import dev.isoform.core.io.FastPath;
import dev.isoform.core.io.ReadAhead;
import dev.isoform.core.io.Source;
import dev.isoform.core.limits.ResourceLimits;
import dev.isoform.core.problem.Fault;
import dev.isoform.testkit.Typos;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Each fast path must give what its library gives, on any input. */
class FastPathTest {
  private static final int CASES = Integer.getInteger("isoform.cases", 20_000);
  private static final List<String> WORDS =
      List.of(
          "a", "name", "$id", "x y", "1", "-2", "007", "1.5e3", "0.5", "no", "Y", "null", "~", "é",
          "日本 😀", "a:b", "a#b", "it's", "q\"q", "b\\s", "", "w~1", "a/b[3]", ".5", "t\tb", "true",
          "1_0", "+1", "on", "~a");
  private static final List<String> NOISE =
      List.of(
          " ", "  ", "\n", "\r\n", "\r", "\t", "- ", "-", ": ", ":", ",", "[", "]", "{", "}", "#",
          " # c", "'", "\"", "\\", "\\u00e9", "\\x4", "\\n", "\\L", "&a ", "*a", "!!str ", "? ",
          "?", "|", ">", "<<: ", "\n---\n", "---", "...", "\n...\n", "%", "@", "\u0085", "\u2028",
          "\ufeff", "\u00a0", "\0", "\u007f", "k: ", "\n  ", "\n# c\n", "\n- ", "é", "x");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: 1\nb:\n  - {c: d, e: [1, 2]}\n  - f: \"g\\n\\u00e9\"\n    h: []\n",
        "# PyYAML's style\r\na:\r\n- b: 'it''s'  # why\r\n  c:\r\n  - - 1\r\n    - 2\r\nd:\r\n",
        "\ufeff---\na: é\n---\n\n---\n{\"a\":1,\n \"b\": [x y,\n]}"
      })
  void ordinaryYamlNeedsNoLibrary(String text) throws IOException {
    assertThat(agree(text.getBytes(UTF_8))).isTrue();
  }

  @Test
  void theLibraryGoesOnWhereTheFastPathStops() throws IOException {
    String rows = "- {a: 1, b: two}\n".repeat(5000);
    assertThat(agree(rows.getBytes(UTF_8))).isTrue();
    assertThat(agree((rows + "- &x {a: 2}\n- *x\n- one\n  line\n").getBytes(UTF_8))).isFalse();
    assertThat(agree(("- \"" + "long ".repeat(50_000) + "\"\n" + rows).getBytes(UTF_8))).isTrue();
    assertThat(agree(("k".repeat(1100) + ": 1\n").getBytes(UTF_8))).isFalse();
  }

  @Test
  void ordinaryJsonNeedsNoLibrary() throws IOException {
    String row =
        "{\"a\": [1, -0.5e+3, true, null], /* é */ \"é\": \"x\\n\\ud83d\\ude00日\"}, // why\r\n";
    String rows = "\ufeff[" + row.repeat(5000) + "\"" + "long é\\t".repeat(50_000) + "\"";
    assertThat(agreeOnJson((rows + "]\n{}").getBytes(UTF_8))).isTrue();
    assertThat(agreeOnJson((rows + ", NaN]").getBytes(UTF_8))).isFalse();
    assertThat(agreeOnJson((rows + ",]").getBytes(UTF_8))).isFalse();
  }

  @Test
  void bothAgreeOnDamagedJson() throws IOException {
    Random random = new Random(Long.getLong("isoform.seed", 1));
    String text =
        """
        {"name": "a\\"b\\u00e9", "n": [0, -1, 2.5, 1e9, 30],
          "é": {"t": true, "f": false, "z": null}, // note
          "rows": [[], {}, ["日本 😀"]] /* end */}
        [1]""";
    List<String> noise = new ArrayList<>(NOISE);
    noise.addAll(
        List.of("0", ".", "e", "+", "/", "*", "//", "/**/", "\\ud83d", "\\u", "null", "\"k\":"));
    int fast = 0;
    for (int i = 0; i < CASES; i++) {
      fast += agreeOnJson(Typos.in(text, noise, random)) ? 1 : 0;
    }
    assertThat(fast).isBetween(CASES / 5, CASES * 4 / 5);
  }

  @Test
  void bothAgreeOnDamagedYaml() throws IOException {
    Random random = new Random(Long.getLong("isoform.seed", 1));
    int fast = 0;
    for (int i = 0; i < CASES; i++) {
      DumpSettings settings =
          DumpSettings.builder()
              .setDefaultFlowStyle(FlowStyle.values()[random.nextInt(3)])
              .setIndent(2 + random.nextInt(3))
              .setIndicatorIndent(random.nextInt(2))
              .setMultiLineFlow(random.nextBoolean())
              .setUseUnicodeEncoding(random.nextBoolean())
              .build();
      fast +=
          agree(Typos.in(new Dump(settings).dumpToString(collection(random, 2)), NOISE, random))
              ? 1
              : 0;
    }
    assertThat(fast).isBetween(CASES / 5, CASES * 4 / 5);
  }

  private static Object collection(Random random, int depth) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      map.put(
          word(random),
          depth > 0 && random.nextBoolean() ? collection(random, depth - 1) : word(random));
    }
    return random.nextBoolean() ? map : new ArrayList<>(map.values());
  }

  private static String word(Random random) {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private static boolean agree(byte[] yaml) throws IOException {
    try (Source source = Source.of(yaml, "test", ResourceLimits.DEFAULT)) {
      return agree(
          yaml,
          YamlTokens.open(source, new ParserWarnings()),
          new YamlTokens(new YamlNodes(source, new ParserWarnings())));
    }
  }

  private static boolean agreeOnJson(byte[] json) throws IOException {
    try (Source source = Source.of(json, "test", ResourceLimits.DEFAULT)) {
      return agree(json, JsonEvents.open(source), new JsonEvents(source));
    }
  }

  /** Compares the two, and returns whether the fast path read it all. */
  private static boolean agree(byte[] text, FastPath both, ReadAhead.Parser library)
      throws IOException {
    assertThat(events(both)).as(() -> new String(text, UTF_8)).isEqualTo(events(library));
    return both.fast();
  }

  /** All the events, or else only the error. */
  private static List<String> events(ReadAhead.Parser parser) throws IOException {
    List<String> events = new ArrayList<>();
    try {
      for (boolean more = true; more; ) {
        EventBatch batch = new EventBatch(1);
        more = parser.fill(batch);
        for (int i = 0; i < batch.size(); i++) {
          Token token = Token.values()[batch.kind(i)];
          String text = batch.named(i) ? batch.name(i).text() : batch.string(i);
          events.add(
              token == Token.END
                  ? ""
                  : token + " " + batch.line(i) + ":" + batch.column(i) + " " + text);
        }
      }
    } catch (Fault fault) {
      return List.of(fault.finding("test").toString());
    }
    return events;
  }
}
