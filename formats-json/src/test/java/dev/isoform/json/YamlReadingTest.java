package dev.isoform.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** YAML as other tools write it: versions, escapes, anchors and tags. */
class YamlReadingTest {
  private static final String OLD = "%YAML 1.1\n---\n";
  private static final String NEW = "%YAML 1.2\n---\n";
  private static final Format FORMAT =
      Format.of(
          """
          struct Root {
            count @0 :Int32; title @1 :Text; inner @2 :Root; blob @3 :Data; level @4 :Float64;
            done @5 :Bool; any @6 :Json.Value; counts @7 :List(Int32); hex @8 :Data $Json.hex;
          }
          """);

  private static Format.Result read(String yaml) {
    return FORMAT.from("yaml").attempt(yaml.getBytes(UTF_8), "json");
  }

  private static String json(Format.Result result) {
    assertThat(result.refused).as(result.err).isFalse();
    return new String(result.out, UTF_8).replaceAll("\n *", "");
  }

  private static String quietly(String yaml) {
    Format.Result result = read(yaml);
    assertThat(result.err).isEmpty();
    return json(result);
  }

  @ParameterizedTest
  @CsvSource({
    "count, 0644, 644, 420",
    "count, -010, -10, -8",
    "level, 010, 10, 8",
    "blob, [010], [10], [8]",
    "count, 1_000, 1000, 1000",
    "count, 1:30, 90, 90",
    "count, 0b11, 3, 3",
    "level, 1:30.5, 90.5, 90.5",
    "any, no, '\"no\"', false",
    "any, 1e3, 1000, '\"1e3\"'"
  })
  void valueThatHangsOnTheVersionWarnsUnlessThatIsStated(
      String key, String text, String unstated, String old) {
    String yaml = key + ": " + text;
    Format.Result result = read(yaml);
    assertThat(json(result)).isEqualTo("{\"" + key + "\": " + unstated + "}");
    assertThat(result.err)
        .hasLineCount(1)
        .startsWith("<stream>:1:")
        .contains("warning", "YAML 1.1");
    assertThat(quietly(OLD + yaml)).isEqualTo("{\"" + key + "\": " + old + "}");
  }

  @Test
  void octalWarningNamesBothReadingsAndTheField() {
    assertThat(read("count: 0644").err).contains("644 in YAML 1.2", "420 in YAML 1.1", "at count");
    assertThat(quietly(NEW + "count: 0644")).isEqualTo("{\"count\": 644}");
  }

  @Test
  void valueThatIsTheSameForItsFieldGivesNoWarning() {
    assertThat(quietly("title: 0644\ncounts: [007, 089, 0x1f, 0o17, 1e3, '010']\nlevel: 0x10"))
        .isEqualTo("{\"title\": \"0644\",\"level\": 16,\"counts\": [7, 89, 31, 15, 1000, 10]}");
  }

  @Test
  void yesIsABooleanOnlyInTheOldVersion() {
    assertThat(quietly(OLD + "done: yes")).isEqualTo("{\"done\": true}");
    assertThat(read("done: yes").refusal()).contains("true or false", "%YAML 1.1");
  }

  @Test
  void directiveHoldsForOneDocument() {
    assertThat(json(read(OLD + "count: 010\n---\ncount: 010")))
        .isEqualTo("{\"count\": 8}{\"count\": 10}");
  }

  @Test
  void lineSeparatorWarnsAndIsABreakInTheOldVersion() {
    String yaml = "title: 'a\u2028  b'\n";
    assertThat(json(read(yaml))).isEqualTo("{\"title\": \"a\\u2028  b\"}");
    assertThat(read(yaml).err).startsWith("<stream>:1:10: warning: U+2028");
    assertThat(quietly(OLD + yaml)).isEqualTo("{\"title\": \"a\\u2028b\"}");
    assertThat(quietly("title: 'a\u2028b'")).isEqualTo("{\"title\": \"a\\u2028b\"}");
    assertThat(quietly(NEW + "title: a \u0085b")).isEqualTo("{\"title\": \"a \\u0085b\"}");
  }

  @Test
  void fieldThatOnlyTheOldVersionSeesAfterACommentWarns() {
    String yaml = "done: true # note\u0085count: 5\n";
    assertThat(read(yaml).err).contains("U+0085", "comment");
    assertThat(quietly(OLD + yaml)).isEqualTo("{\"count\": 5,\"done\": true}");
  }

  @Test
  void warningsFromALongInputKeepTheirPlaces() {
    String yaml = "counts:\n" + "- 1 # 😀 *.a\n".repeat(50_000) + "- 010\ntitle: \"\\L\u0085\"";
    Format.Result result = read(yaml);
    assertThat(json(result)).contains("\\u2028\\u0085");
    assertThat(result.err).hasLineCount(2).contains(":50002:3: warning", ":50003:11: warning");
  }

  @Test
  void everyEscapeReads() {
    assertThat(quietly("title: \"a\\Lb\"")).isEqualTo("{\"title\": \"a\\u2028b\"}");
    String escapes =
        "\\0\\a\\b\\t\\\t\\n\\v\\f\\r\\e\\ \\\"\\/\\\\L\\N\\_\\L\\P\\x41\\ufdd0\\U0001F600\\\n  .";
    assertThat(FORMAT.binary("title: \"" + escapes + "\""))
        .isEqualTo(
            FORMAT.binary(
                "{\"title\": \"\\u0000\\u0007\\b\\t\\t\\n\\u000b\\f\\r\\u001b \\\"/\\\\L\\u0085\\u00a0"
                    + "\\u2028\\u2029A\\ufdd0😀.\"}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "'%s'", "|- # *.\\L\n  %s", ">-\n  %s"})
  void textThatLooksLikeAnEscapeOrAnAliasIsOnlyText(String style) {
    assertThat(quietly("title: " + style.replace("%s", "C:\\Lib \ufdd0 *.c &a/b\\P")))
        .isEqualTo("{\"title\": \"C:\\\\Lib \ufdd0 *.c &a/b\\\\P\"}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a.b", "a/b", "a*b", "a&b", ".", "a:b", "é😀", "a%2Ab", "a+b", "a\\/", "a#!"})
  void anchorMayHaveAnyNameThatYamlAllows(String name) {
    assertThat(quietly("counts: [&" + name + " 1, &a_b 2, *" + name + "]"))
        .isEqualTo("{\"counts\": [1, 2, 1]}");
    assertThat(read("count: *" + name).refusal()).contains("\"" + name + "\"");
  }

  @Test
  void aliasNamesTheMostRecentAnchor() {
    assertThat(quietly("inner: &a {count: 1, inner: &a {count: 2}}\n<<: *a"))
        .startsWith("{\"count\": 2,");
    assertThat(read("inner: {inner: &a {}, <<: &a {inner: *a}}").refusal()).contains("alias");
  }

  @Test
  void binaryTagGivesBytes() {
    assertThat(quietly("blob: !!binary |\n  AQL/\nhex: !!binary AAAA\ntitle: !!binary aGk="))
        .isEqualTo("{\"title\": \"hi\",\"blob\": [1, 2, 255],\"hex\": \"000000\"}");
    assertThat(read("count: !!binary 1234").refusal()).contains("!!binary");
    assertThat(read("blob: !!binary '?'").refusal()).contains("base64");
  }
}
