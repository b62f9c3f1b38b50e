package dev.isoform.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Common slips in JSON and YAML have plain names. */
class JsonAndYamlMessagesTest {
  private static final Format FORMAT =
      Format.of(
          """
          struct Root {
            n @0 :Int32; t @1 :Text; blob @2 :Data; ns @3 :List(Int32); level @4 :Float64;
            r @5 :Root; ts @6 :List(Text);
          }
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          json | {"n": 5,}          | trailing comma before "}"
          json | {"ns": [5,]}       | trailing comma before "]"
          json | {"ns": [5,,6]}     | a comma with no value
          json | {"n": }            | found "}", expected a value
          json | {'n': 5}           | single quote
          json | {"t": 'a'}         | single quote
          json | {“n”: 5}           | curly quote
          json | {"t": “a”}         | curly quote
          json | {n: 5}             | key with no quotes
          json | {"n" 5}            | expected a colon
          json | {"n": 5 "t": "a"}  | expected a comma
          json | {"ns": [5 6]}      | expected a comma or "]"
          json | {"t": None}        | true, false or null
          json | {"t": word}        | text needs double quotes
          json | {"n": 05}          | leading zero
          json | {"n": +5}          | plus sign
          json | {"level": .5}      | digit on each side
          json | {"level": 5.}      | digit on each side
          json | {"t": "C:\\dir"}   | a backslash is written \\\\
          json | {"t": "a;b"}       | line break inside quotes
          json | {"t": "a           | ends inside quotes
          json | {"n": 5            | the "{" at 1:1
          json | {"ns": [5}         | expected "]" to close the bracket at 1:8
          json | {"n": 5}}          | no bracket open
          json | {"n": 5 # five;}   | a comment starts with //
          json | {"blob": "AQL/"}   | $Json.base64
          yaml | r:;\tn: 5          | tab in the indentation
          yaml | t: a: b            | in quotes
          yaml | t: @a              | found "@" at the start
          yaml | t: * a             | no name
          yaml | n: 5;t:a;ns: []    | a colon and a space after the key at 2:1
          yaml | t: "a              | the quote at 1:4 is never closed
          yaml | t: "C:\\dir"       | backslash
          yaml | t: 'it's'          | check its quotes
          yaml | r:;   n: 5;  t: a  | indentation
          yaml | ns: [5, 6          | to close the bracket at 1:5
          yaml | n: 5;t: a\u0090b   | 2:5: error: malformed YAML: found the character U+0090
          """)
  void slipIsNamed(String encoding, String text, String message) {
    assertThat(FORMAT.from(encoding).refusal(text.replace(';', '\n')))
        .contains(message)
        .doesNotContain("(code", "Unexpected", "while ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"level": {"$nan": "0xfff8000000000000"}} | $nan
          {"t": {"$text": "%FF"}}                   | $text
          {"$unknown": {"pointers": {"9": "AwAAAAAAAAA="}}} | $unknown
          {"ts": [null]}                            | null
          """)
  void rawJsonThatNeedsAnEscapeWarnsOnce(String json, String escape) {
    byte[] twice = (json + json).getBytes(UTF_8);
    Format.Result raw = FORMAT.raw().attempt(twice, "json");
    assertThat(raw.refused).as(raw.err).isFalse();
    assertThat(raw.err).hasLineCount(1).contains("warning", "(" + escape + ")", "C++");
    assertThat(FORMAT.attempt(twice, "json").err).isEmpty();
    assertThat(FORMAT.raw().attempt(twice, "yaml").err).isEmpty();
  }

  @Test
  void rawJsonWithTheUsualNanGivesNoWarning() {
    assertThat(FORMAT.raw().text("{\"level\": \"NaN\"}".getBytes(UTF_8), "json")).contains("NaN");
  }
}
