package dev.isoform.xml;

import static dev.isoform.xml.XmlSample.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.schema.IsoformException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** XML Schema's spellings of values, and its {@code xsi:} attributes. */
class XmlSchemaFormsTest {
  private static String xml(String attributes, String content) {
    return "<Sample xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:iso='urn:isoform:1'"
        + " xmlns:xs='http://www.w3.org/2001/XMLSchema' %s>%s</Sample>"
            .formatted(attributes, content);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          done    | 1                      | true
          done    | 0                      | default
          done    | true                   | true
          flags   | 1 0 true  false 1      | [true, false, true, false, true]
          count   | +5                     | 5
          count   | -007                   | -7
          count   | 010                    | 10
          size    | -0                     | default
          size    | +018446744073709551615 | 18446744073709551615
          level   | +1.                    | 1.0
          level   | -.5E+01                | -5.0
          level   | -0                     | -0.0
          level   | INF                    | Infinity
          level   | +INF                   | Infinity
          level   | -INF                   | -Infinity
          level   | NaN                    | NaN
          numbers | +1 -INF 02.50          | [1.0, -Infinity, 2.5]
          blob    | 01aBFF                 | [1, 171, 255]
          color   | green                  | 'green'
          edge    | +8.0E0 keV             | {value: 8.0, unit: 'keV'}
          """)
  void spellingReadsAnywhereWithAnySpaceAround(String field, String spelling, String shown)
      throws IOException {
    String expected = shown.equals("default") ? "{}" : "{" + field + ": " + shown + "}";
    for (String space : new String[] {"", " ", "&#9;&#13;\n  "}) {
      String value = space + spelling + space;
      assertThat(read(xml(field + "='" + value + "'", ""))).isEqualTo(expected);
      for (String extra :
          new String[] {"", "xsi:nil='0' xsi:type='xs:token' xml:space='default'"}) {
        assertThat(read(xml("", "<%1$s %2$s>%3$s</%1$s>".formatted(field, extra, value))))
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <title xsi:nil='false'>a</title>                        | title: 'a'
          <title xsi:nil=' 0 '> a </title>                        | title: ' a '
          <title xsi:nil='false'/>                                | title: ''
          <title xsi:nil='true'/>                                 | ``
          <title xsi:type='xs:string' xsi:nil=' 1 '/>             | ``
          <inner xsi:type='Sample' xsi:nil='1'/>                  | ``
          <inner xsi:nil='false' xsi:type='Sample' count='1'/>    | inner: {count: 1}
          <texts xsi:nil='0'><item xsi:nil='1'/><item/></texts>   | texts: [null, '']
          <texts><item iso:null=' 1'/></texts>                    | texts: [null]
          <iso:field name=' title ' null='1'/>                    | ``
          <flags><item> 1 </item><item>0</item></flags>           | flags: [true, false]
          <items><Sample iso:id=' a '/></items>                   | items: [{}]
          <blob xsi:type='xs:base64Binary'> AQ L/ </blob>         | blob: [1, 2, 255]
          <blob xsi:type='xs:base64Binary'>AAAA</blob>            | blob: [0, 0, 0]
          <blob xsi:type='xs:hexBinary'>AAAA</blob>               | blob: [170, 170]
          <title xsi:noNamespaceSchemaLocation='a.xsd'>1</title>  | title: '1'
          """)
  void elementMeansWhatItsAttributesSay(String content, String shown) throws IOException {
    assertThat(read(xml("", content))).isEqualTo("{" + shown + "}");
  }

  @Test
  void rootAndWrapperTakeHintsForValidators() throws IOException {
    String hints = "xsi:schemaLocation='a b' xsi:noNamespaceSchemaLocation='b' xsi:type='Sample'";
    String one = xml(hints + " xsi:nil='false' count='1'", "");
    assertThat(read(one)).isEqualTo("{count: 1}");
    assertThat(
            read(
                xml(hints, one)
                    .replaceAll("^<Sample", "<iso:messages")
                    .replaceAll("Sample>$", "iso:messages>")))
        .isEqualTo("{count: 1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <title xsi:nil='yes'/>                         | xsi:nil is "yes"
          <title xsi:nil='1'>a</title>                   | the text "a"
          <inner count='1' xsi:nil='1'/>                 | xsi:nil
          <inner xsi:nil='1' count='1'/>                 | count
          <count xsi:nil='1'/>                           | found null
          <title xsi:tpye='a'/>                          | xsi:tpye
          <title xsi:type='xs:base64Binary'>AA==</title> | base64Binary
          <done>01</done>                                | true or false
          <flags>1 2</flags>                             | true or false
          """)
  void doubtfulElementIsRefused(String content, String message) {
    assertThatThrownBy(() -> read(xml("", content)))
        .isInstanceOf(IsoformException.class)
        .hasMessageContaining(message);
  }
}
