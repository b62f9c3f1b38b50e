package dev.isoform.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Broken syntax is reported before what follows from it. */
class SyntaxFirstTest {
  private static final Format FORMAT =
      Format.of(
          """
          struct Root {
            count @0 :Int32; title @1 :Text; inner @2 :Root; done @3 :Bool; flags @4 :List(Bool);
            texts @5 :List(Text);
          }
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"inner\": {\"count\": 1, \"count\": 2}",
        "{\"inner\": {\"titel\": 1, \"count\": 2}",
        "{\"texts\": [\"a\", {\"count\": 2}}",
        "{\"$header\": {}, \"inner\": {\"done\": true, \"done\": true}",
        "{\"count\": \"x\"}}",
        "inner: {count: 1,\ncount: 2\n",
        "titel: a\ntexts: [a, [b]\n"
      })
  void validationReportsOnlyTheSyntaxError(String text) throws IOException {
    assertThat(FORMAT.codes(text)).containsExactly("syntax");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{\"titel\": 1, \"count\": 1, \"count\": 2}", "titel: a\ncount: 1\ncount: 2\n"})
  void soundSyntaxKeepsItsFindings(String text) throws IOException {
    assertThat(FORMAT.codes(text)).containsExactly("unknown-key", "repeated-key");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"done\": 1}", "{\"done\": \"1\"}", "done: 0", "flags: [1]"})
  void digitIsNoBooleanInJsonOrYaml(String text) {
    assertThat(FORMAT.refusal(text)).contains("true or false");
  }
}
