package dev.isoform.core.values;

import static dev.isoform.core.Circuits.LIMITS;
import static dev.isoform.core.Circuits.THREE_CELLS;
import static dev.isoform.core.Circuits.TYPE;
import static dev.isoform.core.Circuits.at;
import static dev.isoform.core.Circuits.canonical;
import static dev.isoform.core.Circuits.message;
import static dev.isoform.core.Circuits.raw;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import dev.isoform.core.plan.TypePlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one walk, copy, equality and hash. */
class ValuesTest {
  /** The values of {@code THREE_CELLS}, with the table and the cells in another order. */
  private static final String SHUFFLED =
      "{ strings [ c b a top ] name 3 cells [ { name 0 model lut } { name 1 width 7 } { name 2 } ]"
          + " nets [ { driver 0 } { driver 2 } ] }";

  private static boolean equal(Cursor a, Cursor b) {
    return Equality.equal(a, b, (first, second) -> false);
  }

  private static int hash(Cursor struct) {
    return new ValueHasher().of(struct, (parent, slot) -> 0);
  }

  private static Message copy(Message message, String without) {
    return new Copier(TYPE.named(), LIMITS, null) {
      @Override
      protected long index(Cursor parent, int slot, TypePlan type) {
        return parent.scalar(slot);
      }

      @Override
      protected boolean keeps(Cursor parent, int slot) {
        return slot < 0 || !parent.at(slot).path().toString().equals(without);
      }
    }.copy(at(message, ""));
  }

  @Test
  void walkSeesEachLeafOnceAndNoUnchosenMember() {
    List<String> leaves = new ArrayList<>();
    new Walker() {
      @Override
      protected void leaf(Cursor parent, int slot, TypePlan type) {
        leaves.add(parent.at(slot).path().toString().replace("cells[0].", ""));
      }
    }.walk(at(message("{ cells [ { inner { model m } } ] }"), "cells[0]"));
    assertThat(leaves).containsExactly("name", "width", "inner.name", "inner.width", "inner.model");
  }

  @Test
  void copyHasTheSameBytes() throws IOException {
    assertThat(canonical(copy(raw(SHUFFLED), "nothing"))).isEqualTo(canonical(raw(SHUFFLED)));
  }

  @Test
  void copyLeavesOutWhatIsNotKept() throws IOException {
    assertThat(canonical(copy(message(THREE_CELLS), "nets[0]")))
        .isEqualTo(canonical(message(THREE_CELLS.replace("{ driver c } ", ""))));
  }

  @Test
  void meaningDecidesEqualityAndHash() {
    Message first = message(THREE_CELLS);
    Message second = raw(SHUFFLED);
    assertThat(equal(at(first, "nets"), at(second, "nets"))).isTrue();
    assertThat(equal(at(first, "cells[2]"), at(second, "cells[0]"))).isTrue();
    assertThat(hash(at(first, "cells[2]"))).isEqualTo(hash(at(second, "cells[0]")));
    assertThat(equal(at(first, "cells"), at(second, "cells"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "name top, name other",
    "width 7, width 8",
    "model lut, model ram",
    "model lut, inner { }",
    "name top, name top sizes [ ]"
  })
  void anyChangeShowsInEqualityAndHash(String old, String now) {
    Cursor first = at(message(THREE_CELLS), "");
    Cursor second = at(message(THREE_CELLS.replace(old, now)), "");
    assertThat(equal(first, second)).isFalse();
    assertThat(hash(first)).isNotEqualTo(hash(second));
  }

  @Test
  void referencesDifferWhereTheirEntriesDo() {
    Cursor first = at(message(THREE_CELLS), "nets");
    Cursor second = at(message(THREE_CELLS.replace("lut", "ram")), "nets");
    assertThat(equal(first, second)).isFalse();
    assertThat(Equality.equal(first, second, Cursor::equals)).isTrue();
  }
}
