package dev.isoform.core.assemble;

import static dev.isoform.core.Circuits.THREE_CELLS;
import static dev.isoform.core.Circuits.canonical;
import static dev.isoform.core.Circuits.message;
import static dev.isoform.core.Circuits.number;
import static dev.isoform.core.Circuits.raw;
import static dev.isoform.core.Circuits.strings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.core.message.Message;
import dev.isoform.core.problem.Fault;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
  @Test
  void stringsAndLabelsBecomeIndices() throws IOException {
    assertThat(canonical(message(THREE_CELLS)))
        .isEqualTo(
            canonical(
                raw(
                    "{ strings [ top a b c ] name 0 cells [ { name 1 } { name 2 width 7 }"
                        + " { name 3 model lut } ] nets [ { driver 2 } { driver 0 } ] }")));
  }

  @Test
  void orderOfFieldsChangesNoByte() throws IOException {
    assertThat(
            canonical(
                message(
                    "{ nets [ { driver c } { driver a } ]"
                        + " cells [ { name a } { width 7 name b } { model lut name c } ] name top }")))
        .isEqualTo(canonical(message(THREE_CELLS)));
  }

  @Test
  void equalStringsShareAnEntry() {
    assertThat(strings(message("{ name a cells [ { name b } { name a } ] }")))
        .containsExactly("a", "b");
  }

  @Test
  void labelTellsTwinsApart() {
    Message message =
        message("{ cells [ { name a } { #other name a } ] nets [ { driver other } ] }");
    assertThat(number(message, "nets[0].driver")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "{ note a note b }, note, ''",
    "{ cells [ { } { width 128 } ] }, 128, cells[1].width",
    "{ cells [ { model m inner { } } ] }, model, cells[0]",
    "{ cells [ { name a } ] nets [ { driver z } ] }, z, nets[0].driver",
    "{ cells [ { name a } ] nets [ { } ] }, driver, nets[0]"
  })
  void faultNamesWhatIsWrongAndWhere(String words, String what, String where) {
    assertThatThrownBy(() -> message(words))
        .hasMessageContaining(what)
        .isInstanceOfSatisfying(
            Fault.class, fault -> assertThat(fault.path().toString()).startsWith(where));
  }
}
