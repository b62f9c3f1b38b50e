package dev.isoform.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.runtime.Compression;
import dev.isoform.runtime.Encoding;
import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Output;
import dev.isoform.runtime.Wrapping;
import dev.isoform.schema.IsoformException;
import dev.isoform.schema.Schema;
import dev.isoform.testkit.FastPaths;
import dev.isoform.testkit.Typos;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;

/** Each fast path must give what its library gives, on any input. */
class FastPathTest {
  private static final Isoform ISOFORM = isoform(FastPaths.SCHEMA);
  private static final List<String> NOISE =
      List.of(
          " ",
          "  ",
          "\n",
          "\r\n",
          "\r",
          "\t",
          "- ",
          "-",
          ": ",
          ":",
          ",",
          "[",
          "]",
          "{",
          "}",
          "#",
          " # c",
          "'",
          "\"",
          "\\",
          "\\u00e9",
          "\\x4",
          "\\n",
          "\\L",
          "&a ",
          "*a",
          "!!str ",
          "? ",
          "?",
          "|",
          ">",
          "<<: ",
          "\n---\n",
          "---",
          "...",
          "\n...\n",
          "%",
          "@",
          "\u0085",
          "\u2028",
          "\ufeff",
          "\u00a0",
          "\0",
          "\u007f",
          "k: ",
          "\n  ",
          "\n# c\n",
          "\n- ",
          "é",
          "x",
          "0",
          ".",
          "e",
          "+",
          "/",
          "*",
          "//",
          "/**/",
          "\\ud83d",
          "\\u",
          "null",
          "~",
          "no",
          "_",
          "\\\n  ",
          "\n\n      ",
          "\n          ");

  private static Isoform isoform(String schema) {
    return Isoform.of(Schema.parse(Map.of("test.capnp", schema.getBytes(UTF_8)))).withType("Root");
  }

  private static String text(Isoform isoform, String input, Encoding to) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    isoform
        .withOutput(to, Compression.NONE)
        .convert(Input.of(input.getBytes(UTF_8), "input"), Output.of(out));
    return out.toString(UTF_8);
  }

  private static boolean agree(Isoform isoform, Encoding from, byte[] text) {
    return FastPaths.agree(
        text,
        input -> {
          List<Object> seen = new ArrayList<>();
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          try {
            isoform
                .withInput(from)
                .withWarnings(seen::add)
                .withOutput(Encoding.BINARY, Compression.NONE)
                .convert(Input.of(input, "input"), Output.of(out));
            return seen + HexFormat.of().formatHex(out.toByteArray());
          } catch (IsoformException e) {
            return e.findings().toString();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static boolean agree(Encoding from, String text) {
    return agree(ISOFORM, from, text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "big: 1\nnodes:\n  - {name: a, peer: a}\n  - peer: a\n    text: \"g\\n\\u00e9\"\n    kids: []\n",
        "# why\r\nnodes:\r\n- text: 'it''s'  # why\r\n  peer: a\r\n  name: a\r\nnested:\r\n- - a\r\n  - 2\r\n",
        "first:\n  text: folded over\n    two lines\nnested:\n- - 'so is\n\n    this'\n  - \"and\\\n    \\ this\"",
        "\ufeff---\nold: 1\n---\n\n---\n{\"big\":1,\n \"numbers\": [1e3,\n]}",
        "$raw: true\nnodes: [{name: 0}]"
      })
  void ordinaryYamlNeedsNoLibrary(String text) {
    assertThat(agree(Encoding.YAML, text)).isTrue();
  }

  @Test
  void ordinaryJsonNeedsNoLibrary() {
    String row =
        "{\"n\" : -0.5e+3, /* é */ \"te\\u0078t\":\"x\\n\\ud83d\\ude00日\",\t\"peer\": \"a\"}, // why\r\n";
    String text =
        "\ufeff{\"$schema\": \"x\", \"nodes\": [{\"name\": \"a\", \"peer\": \"a\"},"
            + row.repeat(5000)
            + "{\"peer\": \"a\", \"text\": \""
            + "long é\\t".repeat(50_000)
            + "\"}]}\n{}";
    assertThat(agree(Encoding.JSON, text)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "YAML"})
  void theLibraryGoesOnFromTheMessageAtWhichTheFastPathStops(Encoding encoding) throws IOException {
    String one = text(ISOFORM, FastPaths.SAMPLE, encoding);
    boolean yaml = encoding == Encoding.YAML;
    String many = (one + (yaml ? "---\n" : "")).repeat(500);
    assertThat(agree(encoding, many)).isTrue();
    String unusual = yaml ? "numbers: [&x 1, *x]\n---\n" : "{\"numbers\": [NaN]}";
    assertThat(agree(encoding, many + unusual + one)).isFalse();
    assertThat(agree(encoding, many + "{\"bug\": 1}")).isFalse();
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "YAML"})
  void whatIsoformWritesStaysOnTheFastPath(Encoding encoding) throws IOException {
    ByteArrayOutputStream wrapped = new ByteArrayOutputStream();
    ISOFORM
        .withOutput(encoding, Compression.NONE)
        .wrap(
            Input.of(FastPaths.SAMPLE.getBytes(UTF_8), "input"),
            Output.of(wrapped),
            new Wrapping());
    assertThat(agree(ISOFORM, encoding, wrapped.toByteArray())).isTrue();
    Isoform raw = ISOFORM.withRaw(true);
    ByteArrayOutputStream binary = new ByteArrayOutputStream();
    ISOFORM
        .withOutput(Encoding.BINARY, Compression.NONE)
        .convert(Input.of(FastPaths.SAMPLE.getBytes(UTF_8), "input"), Output.of(binary));
    assertThat(agree(raw, encoding, raw.read(binary.toByteArray()).toBytes(encoding))).isTrue();
  }

  @Test
  void bothAgreeOnDamagedJson() throws IOException {
    Random random = new Random(FastPaths.SEED);
    String own = text(ISOFORM, FastPaths.SAMPLE, Encoding.JSON);
    List<String> texts =
        List.of(
            own,
            own.replaceAll("\n *", "").replace("\": ", "\":"),
            "{\"$raw\": true, \"big\": 1} // note\n{\"numbers\": [0, -1, 2.5, 1e9] /* é */}");
    int fast = 0;
    for (int i = 0; i < FastPaths.CASES; i++) {
      fast += agree(ISOFORM, Encoding.JSON, Typos.in(texts.get(i % 3), NOISE, random)) ? 1 : 0;
    }
    assertThat(fast).isBetween(FastPaths.CASES / 5, FastPaths.CASES * 4 / 5);
  }

  @Test
  void bothAgreeOnDamagedYaml() throws IOException {
    Random random = new Random(FastPaths.SEED);
    String own = text(ISOFORM, FastPaths.SAMPLE, Encoding.YAML);
    Map<?, ?> tree = (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(own);
    int fast = 0;
    for (int i = 0; i < FastPaths.CASES; i++) {
      DumpSettings settings =
          DumpSettings.builder()
              .setDefaultFlowStyle(FlowStyle.values()[random.nextInt(3)])
              .setDefaultScalarStyle(
                  random.nextInt(4) > 0 ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED)
              .setIndent(2 + random.nextInt(3))
              .setIndicatorIndent(random.nextInt(2))
              .setWidth(20 + random.nextInt(100))
              .setMultiLineFlow(random.nextBoolean())
              .setUseUnicodeEncoding(random.nextBoolean())
              .build();
      Map<?, ?> part = new LinkedHashMap<>(tree);
      part.keySet().removeIf(key -> random.nextBoolean() && !key.equals("nodes"));
      String text = i % 4 == 0 ? own : new Dump(settings).dumpToString(part);
      fast += agree(ISOFORM, Encoding.YAML, Typos.in(text, NOISE, random)) ? 1 : 0;
    }
    assertThat(fast).isBetween(FastPaths.CASES / 10, FastPaths.CASES * 4 / 5);
  }
}
