package dev.isoform.xml;

import static dev.isoform.xml.XmlSample.read;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.runtime.Stage;
import dev.isoform.schema.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Broken syntax is named in plain words, and before what follows from it. */
class XmlSyntaxTest {
  @TempDir Path folder;

  private List<String> codes(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("input"), text);
    return XmlSample.ISOFORM.validate(file, Stage.ALL).stream().map(Finding::code).toList();
  }

  /** A tilde is a line feed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <Sample>~<title>a~<count>1</count></Sample>  | end tag </title> for the element on line 2
          <Sample>~<inner/>~<title>a</titel></Sample>  | end tag </title> for the element on line 3
          <Sample>~<inner></inner>~                    | </Sample> is missing for the element on line 1
          <Sample/></Sample>                           | an end tag that has no start tag
          <Sample/><Sample/>                           | a second root element
          <Sample title='a & b'/>                      | write it as &amp;
          <Sample><title>R&D</title></Sample>          | write it as &amp;
          <Sample title='?a=1&b=2'/>                   | write it as &amp;
          <Sample title='a&'/>                         | write that as &amp;
          <Sample><title>&nbsp;</title></Sample>       | the entity &nbsp;, but XML has only
          <Sample title='&#12a;'/>                     | a broken character reference
          <Sample title='&#1;'/>                       | a character that XML forbids
          <Sample><title>a < b</title></Sample>        | write it as &lt;
          <Sample><title>a <5</title></Sample>         | write it as &lt;
          <Sample><title>a<b</title></Sample>          | as &lt;
          <Sample><title>a<b c</title></Sample>        | as &lt;
          <Sample title='a<b'/>                        | write it as &lt;
          <Sample title='a><inner/></Sample>           | the missing closing quote
          <Sample title='a                             | the missing closing quote
          <Sample count=1/>                            | value with no quotes
          <Sample title=\u201ca\u201d/>                | straight quotes
          <Sample done/>                               | an attribute with no value
          <Sample count='1'done='1'/>                  | is a space or a quote missing
          <Sample count='1', done='1'/>                | found , in a start tag
          <Sample count='1' ~<inner/></Sample>         | the missing >
          <Sample><inner></inner</Sample>              | closing > is missing
          <Sample count='1' count='2'/>                | the attribute count is given twice
          <Sample iso:id='a'/>                         | add xmlns:iso="urn:isoform:1"
          <Sample><title xsi:nil='1'/></Sample>        | add xmlns:xsi=
          <a:Sample/>                                  | the prefix a is not declared
          ~<?xml version='1.0'?><Sample/>              | declaration must come first
          <!-- a -->b<Sample/>                         | text before the XML declaration
          <?xml encoding='UTF-8'?><Sample/>            | a broken XML declaration
          <?xml version=1.0?><Sample/>                 | a broken XML declaration
          <?xml version='1.0'?>                        | ends before the root element
          <Sample/>$1                                  | text after the root
          <Sample><!-- a -- b --></Sample>             | -- inside a comment
          <Sample><!-- a </Sample>                     | the missing -->
          <Sample><title><![CDATA[a</title></Sample>   | the missing ]]>
          <Sample><title>]]></title></Sample>          | write it as ]]&gt;
          <Sample count='1'                            | ends inside a tag
          """)
  void commonSlipIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .hasMessageContainingAll("malformed XML", message)
        .hasMessageNotContainingAny("Unexpected", "(code");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Sample><inner><titel/><count>x</count></Sample>",
        "<Sample><title>a<count>1</count></Sample>",
        "<Sample><items><Sample count='1'><Sample count='2'/></items></Sample>",
        "<Sample><inner count='1'><count>2</count></Sample>",
        "<iso:messages xmlns:iso='urn:isoform:1'><iso:header><Sample/></iso:messages>"
      })
  void validationReportsOnlyTheSyntaxError(String text) throws IOException {
    assertThat(codes(text)).containsExactly("syntax");
  }

  @Test
  void validationFindsAMissingEndTagHoweverLateItShows() throws IOException {
    assertThat(codes("<Sample><title>" + "<a/>".repeat(600_000) + "</Sample>"))
        .containsExactly("syntax");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<Sample titel='a' count='1'><count>2</count></Sample>"})
  void soundSyntaxKeepsItsFindings(String text) throws IOException {
    assertThat(codes(text)).containsExactly("unknown-key", "repeated-key");
  }

  @Test
  void woodstoxDefaultLimitsDoNotApply() throws IOException {
    String entities = "&amp;&#65;".repeat(300_000);
    assertThat(read("<Sample title='" + entities + "'/>")).contains("&A".repeat(300_000));
    assertThat(read("<Sample><title>" + entities + "</title></Sample>"))
        .contains("&A".repeat(300_000));
    assertThat(read("<Sample>" + "<inner>".repeat(1500) + "</inner>".repeat(1500) + "</Sample>"))
        .contains("inner");
    assertThat(codes(attributes(2000))).contains("unknown-key").doesNotContain("syntax");
  }

  @Test
  void limitOnAttributesIsNamed() {
    assertThatThrownBy(() -> read(attributes(200_000)))
        .hasMessageContaining("more than 131072 attributes");
  }

  private static String attributes(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> " a" + i + "=''")
        .collect(joining("", "<Sample", "/>"));
  }
}
