package dev.isoform.ops.diff;

import static dev.isoform.core.Circuits.THREE_CELLS;
import static dev.isoform.core.Circuits.TYPE;
import static dev.isoform.core.Circuits.message;
import static dev.isoform.core.Circuits.raw;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.core.message.Message;
import dev.isoform.ops.convert.EditableMessage;
import dev.isoform.ops.convert.Options;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageDiffTest {
  private static List<String> diff(Message now) {
    return FileComparison.run(editable(message(THREE_CELLS)), editable(now)).kept().stream()
        .map(
            delta ->
                "%s %s"
                    .formatted(
                        delta.change(),
                        delta.oldPath() != null ? delta.oldPath() : delta.newPath()))
        .toList();
  }

  private static EditableMessage editable(Message message) {
    return new EditableMessage("circuit", Options.DEFAULT, TYPE, message, null);
  }

  @Test
  void orderOfTheStringTableIsNoDifference() {
    assertThat(
            diff(
                raw(
                    "{ strings [ c b a top unused ] name 3 nets [ { driver 2 } { driver 0 } ]"
                        + " cells [ { name 2 } { name 1 width 7 } { name 0 model lut } ] }")))
        .isEmpty();
  }

  /** Each of these but the first renumbers strings or references, which must not show. */
  @ParameterizedTest
  @CsvSource({
    "width 7, width 8, CHANGED cells[name=b].width",
    "cells [, cells [ { name first }, ADDED cells[name=first]",
    "'{ name b width 7 } ', '', REMOVED cells[name=b]",
    "driver c, driver b, CHANGED nets[0].driver"
  })
  void oneEditIsOneDifference(String old, String now, String difference) {
    assertThat(diff(message(THREE_CELLS.replace(old, now)))).containsExactly(difference);
  }
}
