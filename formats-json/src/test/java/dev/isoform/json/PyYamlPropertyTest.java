package dev.isoform.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.testkit.Tools;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded values, exchanged with PyYAML in both directions. */
class PyYamlPropertyTest {
  private static final int DOCUMENTS = 300;
  private static final Format FORMAT =
      Format.of(
          """
          struct Root {
            count @0 :Int32; level @1 :Float64; title @2 :Text; blob @3 :Data;
            words @4 :List(Text); any @5 :Json.Value;
          }
          """);

  /** Defines {@code values}, from the seed and the count in its arguments. */
  private static final String VALUES =
      """
      import json, random, struct, sys, yaml
      r = random.Random(int(sys.argv[1]))
      PIECES = ['a', 'two words', ' ', '\\n', '\\t', '\\r', '\\\\', '\\\\L', '"', "'", '# ', ': ', '- ',
                '*.c', '&a/b', '<<', '~', 'null', 'no', 'On', 'y', '0644', '1_0', '1:30', '0x1f', '=',
                '.inf', '2020-01-01', '\\x00', '\\x1b', '\\x85', '\\xa0', '\\u2028', '\\u2029', '\\ufdd0',
                '\\ufeff', '\\xe9', '\\U0001f600', '1e3', '0o7', '---', '%']
      def text():
          return ''.join(r.choice(PIECES) for _ in range(r.choice([0, 1, 1, 2, 3, 6])))
      def real():
          x = struct.unpack('d', r.randbytes(8))[0]
          return x if abs(x) < 1e308 and r.random() < .5 else r.choice([1.0, -2.5, 1e22, 1e-7])
      def anything(depth):
          kind = r.randrange(6 if depth else 4)
          if kind == 4: return [anything(depth - 1) for _ in range(r.randrange(3))]
          if kind == 5: return {text(): anything(depth - 1) for _ in range(r.randrange(3))}
          return [None, r.random() < .5, real(), text()][kind]
      def value():
          words = [text() for _ in range(r.randrange(3))]
          return dict(count=r.randrange(1, 2**31) * r.choice([1, -1]), level=real(), title=text(),
                      blob=r.randbytes(r.randrange(70)), words=words,
                      any=r.choice([words, anything(2), anything(2)]))
      values = [value() for _ in range(int(sys.argv[2]))]
      plain = [dict(v, blob=list(v['blob'])) for v in values]
      def dump(v, **options):
          return yaml.safe_dump(v, allow_unicode=r.random() < .7, width=r.choice([10, 80]),
                                default_flow_style=r.choice([None, False, True]),
                                line_break=r.choice(['\\n', '\\r\\n']), explicit_start=True,
                                explicit_end=True, default_style=r.choice([None, None, '"', "'", '|']),
                                **options)
      def out(parts):
          sys.stdout.buffer.write(''.join(parts).encode())
      """;

  private static byte[] python(int seed, byte[] input, String script) {
    return Tools.pyYaml(input, VALUES + script, seed, DOCUMENTS);
  }

  private static byte[] json(int seed) {
    return python(seed, new byte[0], "out(json.dumps(v) + '\\n' for v in plain)");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void pyYamlReadsWhatWeWrite(int seed) {
    byte[] compared =
        python(
            seed,
            FORMAT.convert(json(seed), "yaml"),
            """
            found = list(yaml.safe_load_all(sys.stdin.buffer))
            out(repr((len(found), [(a, b) for a, b in zip(found, plain) if a != b])))
            """);
    assertThat(new String(compared, UTF_8)).isEqualTo("(" + DOCUMENTS + ", [])");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void whatPyYamlWritesAsItsVersionReadsAsItReadsIt(int seed) {
    String script = "texts = [dump(v, version=(1, 1), sort_keys=False) for v in values]\n";
    byte[] yaml = python(seed, new byte[0], script + "out(texts)");
    byte[] read =
        python(
            seed,
            yaml,
            "out(json.dumps(v, default=list) for v in yaml.safe_load_all(sys.stdin.buffer))");
    assertThat(FORMAT.text(yaml, "json")).isEqualTo(FORMAT.text(read, "json"));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void whatPyYamlWritesWithNoVersionReadsTheSameOrSaysSo(int seed) {
    String script =
        "out(dump(v, sort_keys=False) + '\\0' + json.dumps(p) + '\\0' for v, p in zip(values, plain))";
    List<String> parts = List.of(new String(python(seed, new byte[0], script), UTF_8).split("\0"));
    int quiet = 0;
    for (int i = 0; i < parts.size(); i += 2) {
      Format.Result read = FORMAT.from("yaml").attempt(parts.get(i).getBytes(UTF_8), "json");
      if (read.err.isEmpty()) {
        quiet++;
        assertThat(new String(read.out, UTF_8))
            .as(parts.get(i))
            .isEqualTo(FORMAT.text(parts.get(i + 1).getBytes(UTF_8), "json"));
      } else {
        assertThat(read.err).as(parts.get(i)).contains("YAML 1.1");
      }
    }
    assertThat(quiet).isGreaterThan(DOCUMENTS / 2);
  }
}
