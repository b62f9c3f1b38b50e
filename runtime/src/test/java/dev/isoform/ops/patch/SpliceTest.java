package dev.isoform.ops.patch;

import static dev.isoform.core.Circuits.LIMITS;
import static dev.isoform.core.Circuits.THREE_CELLS;
import static dev.isoform.core.Circuits.TYPE;
import static dev.isoform.core.Circuits.canonical;
import static dev.isoform.core.Circuits.message;
import static dev.isoform.core.Circuits.number;
import static dev.isoform.core.Circuits.strings;
import static dev.isoform.core.Circuits.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.core.edit.IndexValue;
import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.problem.Fault;
import dev.isoform.ops.query.FilePath;
import dev.isoform.ops.query.PathFollower;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Following a path, and putting a value at its end. */
class SpliceTest {
  private final Cursor root = Records.root(message(THREE_CELLS), TYPE, LIMITS);

  private Message patch(String path, Object value) {
    Cursor old = PathFollower.place(root, FilePath.parse(path));
    Cursor fresh = Splice.replace(old, value);
    return new Splice(old, fresh, new FragmentBinder(old, fresh, false), LIMITS).copy(fresh.root);
  }

  @ParameterizedTest
  @CsvSource({
    "cells[name=b].width, cells[1].width",
    "nets[0].driver.model, cells[2].model",
    "cells[width=7], cells[1]"
  })
  void pathLeadsThroughMatchesAndReferences(String path, String place) {
    assertThat(PathFollower.existing(root, FilePath.parse(path)).path()).hasToString(place);
  }

  @ParameterizedTest
  @CsvSource({"cells[3], 3", "cells[name=z], z", "cels, cells", "cells[0].model, model"})
  void pathThatLeadsNowhereSaysWhy(String path, String word) {
    assertThatThrownBy(() -> PathFollower.existing(root, FilePath.parse(path)))
        .isInstanceOf(Fault.class)
        .hasMessageContaining(word);
  }

  @Test
  void patchChangesOnlyItsValue() throws IOException {
    assertThat(canonical(patch("cells[1].width", 8L)))
        .isEqualTo(canonical(message(THREE_CELLS.replace("width 7", "width 8"))));
  }

  @Test
  void newStringGoesToTheEndOfTheTable() {
    Message patched = patch("cells[0].name", IndexValue.of("z".getBytes(UTF_8)));
    assertThat(strings(patched)).containsExactly("top", "a", "b", "c", "z");
    assertThat(text(patched, "cells[0].name")).isEqualTo("z");
  }

  @Test
  void labelIsBoundToTheEntryOfThatName() {
    assertThat(
            number(patch("nets[0].driver", IndexValue.of("b".getBytes(UTF_8))), "nets[0].driver"))
        .isEqualTo(1);
  }
}
