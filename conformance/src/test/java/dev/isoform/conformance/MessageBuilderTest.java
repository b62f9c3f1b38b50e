package dev.isoform.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.runtime.Input;
import dev.isoform.runtime.Isoform;
import dev.isoform.runtime.Stage;
import dev.isoform.schema.Finding;
import dev.isoform.schema.IsoformException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Isoform makes of the events that an outside codec finds in a faulty file. */
class MessageBuilderTest {
  private final CodecUnderTest lines =
      new CodecUnderTest(new LineCodec(LineCodec.ALL, UnaryOperator.identity()));
  private final Isoform isoform = CodecSample.SHELF.isoform();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name box | found a name, expected a struct
          beginStruct; text a | found a value, expected a name
          beginStruct; name box; name books | found a name, expected a value
          beginStruct; name box; endStruct | found the end of a struct, expected a value
          beginStruct; endList | found the end of a list, expected a name
          beginStruct; endStruct; beginStruct | found a value, expected the end of the message
          beginStruct; name box; nothing; name $header | must come before the fields of the root
          beginStruct; name box; beginStruct; name $header | must come before the fields of the root
          beginStruct; name name; beginStruct; name $text; text a; name | nothing may stand beside it
          beginStruct; name name; beginStruct; name $text; text a; name $text; text b | "$text"
          beginStruct; name $unknown; data 00; name $unknown; data 01 | "$unknown"
          """)
  void theLastEventIsRefused(String events, String error) {
    assertThatThrownBy(() -> isoform.read(input(events + "; endStruct")))
        .isInstanceOf(IsoformException.class)
        .hasMessageStartingWith("<input>:" + events.split(";").length + ":")
        .hasMessageContaining(error);
  }

  @Test
  void validationGoesOnAfterAWrongValueAndAnUnknownField() throws IOException {
    Input input =
        input(
            "beginStruct; name name; bool true; name bx; beginList; beginStruct; name $header;"
                + " nothing; endStruct; endList; name box; integer 1; endStruct");
    assertThat(isoform.validate(input, Stage.ALL, 10))
        .extracting(Finding::place)
        .extracting(place -> place.line())
        .containsExactly(3L, 4L, 12L);
  }

  @Test
  void anyOneEventMayBeLostOrReplaced() throws IOException {
    List<String> events = new String(lines.encode(CodecSample.SHELF), UTF_8).lines().toList();
    List<String> others =
        List.of(
            "",
            "beginStruct",
            "beginList",
            "nothing",
            "integer 3",
            "text x",
            "data 00",
            "name $header",
            "name $opaque",
            "name $structs",
            "name $strings",
            "name $member",
            "name $unknown.0",
            "name $id");
    int refused = 0;
    for (int at = 0; at < events.size(); at++) {
      for (String other : others) {
        List<String> changed = new ArrayList<>(events);
        changed.set(at, other);
        changed.remove("");
        List<Finding> findings = isoform.validate(input(String.join("; ", changed)), Stage.ALL, 99);
        assertThat(findings).allMatch(finding -> finding.place().line() > 0);
        refused += findings.isEmpty() ? 0 : 1;
      }
    }
    assertThat(refused).isGreaterThan(events.size() * others.size() / 2);
  }

  private Input input(String events) {
    return lines.input(events.replace("; ", "\n").getBytes(UTF_8));
  }
}
