package dev.isoform.core.present;

import static dev.isoform.core.Circuits.LIMITS;
import static dev.isoform.core.Circuits.THREE_CELLS;
import static dev.isoform.core.Circuits.TYPE;
import static dev.isoform.core.Circuits.message;
import static dev.isoform.core.Circuits.raw;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.core.message.Cursor;
import dev.isoform.core.message.Message;
import org.junit.jupiter.api.Test;

class PresenterTest {
  private static Presenter of(Message message) {
    return new Presenter(ReferenceScan.full(message, TYPE.named(), LIMITS), LIMITS);
  }

  private static Cursor entry(Presenter presenter, String list, int index) {
    Cursor root = presenter.root();
    return root.child(root.plan().field(list).index).child(index);
  }

  private static ValueKind look(Presenter presenter, Cursor struct, String field) {
    return presenter.field(struct, struct.discriminant(), struct.plan().field(field));
  }

  @Test
  void defaultsUnchosenMembersAndTheTableAreHidden() {
    Presenter presenter = of(message(THREE_CELLS));
    assertThat(look(presenter, presenter.root(), "strings")).isEqualTo(ValueKind.HIDDEN);
    assertThat(look(presenter, entry(presenter, "cells", 0), "width")).isEqualTo(ValueKind.HIDDEN);
    assertThat(look(presenter, entry(presenter, "cells", 0), "model")).isEqualTo(ValueKind.HIDDEN);
    assertThat(look(presenter, entry(presenter, "cells", 1), "width")).isEqualTo(ValueKind.INTEGER);
    assertThat(presenter.bits).isEqualTo(7);
  }

  @Test
  void referenceShowsTheNameOfItsEntry() {
    Presenter presenter = of(message(THREE_CELLS));
    assertThat(look(presenter, entry(presenter, "nets", 0), "driver")).isEqualTo(ValueKind.TEXT);
    assertThat(presenter.text).hasToString("c");
    assertThat(presenter.label(presenter.marks(entry(presenter, "cells", 2).parent), 2)).isFalse();
  }

  @Test
  void onlyATwinThatIsReferredToGetsALabel() {
    Presenter presenter = of(raw("{ strings [ a ] cells [ { } { } ] nets [ { driver 1 } ] }"));
    EntryMarks labels = presenter.marks(entry(presenter, "cells", 0).parent);
    assertThat(presenter.label(labels, 0)).isFalse();
    assertThat(presenter.label(labels, 1)).isTrue();
    assertThat(presenter.text).hasToString("a~1");
    assertThat(look(presenter, entry(presenter, "nets", 0), "driver")).isEqualTo(ValueKind.TEXT);
    assertThat(presenter.text).hasToString("a~1");
  }

  @Test
  void tableIsCarriedOnlyWhereItsStringsWouldNotRebuildIt() {
    assertThat(of(message(THREE_CELLS)).carriedTable()).isNull();
    assertThat(of(raw("{ strings [ a unused ] }")).carriedTable()).isNotNull();
    assertThat(of(raw("{ strings [ a b ] name 1 cells [ { name 0 } ] }")).carriedTable())
        .isNotNull();
  }

  @Test
  void indexWithNoConceptNeedsAnEscape() {
    Presenter presenter = of(raw("{ strings [ a a ] name 1 cells [ { name 9 } ] }"));
    assertThat(look(presenter, presenter.root(), "name")).isEqualTo(ValueKind.REPEAT);
    assertThat(look(presenter, entry(presenter, "cells", 0), "name")).isEqualTo(ValueKind.INDEX);
    assertThat(presenter.bits).isEqualTo(9);
  }
}
