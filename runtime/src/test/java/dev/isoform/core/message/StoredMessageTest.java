package dev.isoform.core.message;

import static dev.isoform.core.Circuits.LIMITS;
import static dev.isoform.core.Circuits.THREE_CELLS;
import static dev.isoform.core.Circuits.TYPE;
import static dev.isoform.core.Circuits.at;
import static dev.isoform.core.Circuits.canonical;
import static dev.isoform.core.Circuits.message;
import static dev.isoform.core.Circuits.number;
import static dev.isoform.core.Circuits.raw;
import static dev.isoform.core.Circuits.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isoform.core.plan.SchemaPlan;
import dev.isoform.core.plan.StructPlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.strings.StringPool;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What a sink stores, and what a cursor finds in it. */
class StoredMessageTest {
  private final Message message = message(THREE_CELLS);

  @Test
  void sinkStoresAFieldRelativeToItsDefault() throws IOException {
    SchemaPlan plan = TYPE.catalog.root("Cell").raw();
    StoreSink sink = new StoreSink(plan, LIMITS);
    StructPlan cell = plan.root().struct();
    sink.beginStruct(cell);
    sink.select(cell.field("model"));
    sink.bytes("xhi".getBytes(UTF_8), 1, 2);
    sink.select(cell.field("width"));
    sink.scalar(5);
    sink.end();
    assertThat(canonical(sink.finish()))
        .asHexString()
        .isEqualTo(
            "0000000001000100" + "0000000001000100" + "010000001A000000" + "6869000000000000");
  }

  @Test
  void cursorReadsValuesDefaultsAndInternedText() {
    assertThat(number(message, "cells[0].width")).isEqualTo(4);
    assertThat(number(message, "cells[1].width")).isEqualTo(7);
    assertThat(text(message, "cells[2].name")).isEqualTo("c");
    assertThat(text(message, "cells[2].model")).isEqualTo("lut");
  }

  @Test
  void unchosenMemberAndNullPointerDoNotExist() {
    assertThat(at(message, "cells[2].model").exists()).isTrue();
    assertThat(at(message, "cells[2].inner").exists()).isFalse();
    assertThat(at(message, "note").exists()).isFalse();
  }

  @Test
  void referenceLeadsToItsEntry() {
    Cursor entry = at(message, "nets[0]").referencedEntry(0);
    assertThat(entry).isEqualTo(at(message, "cells[2]")).isNotEqualTo(at(message, "cells[0]"));
    assertThat(entry.path()).hasToString("cells[2]");
    assertThat(entry.within(at(message, "cells"))).isTrue();
    assertThat(entry.within(at(message, "nets"))).isFalse();
  }

  @Test
  void indexPastItsListLeadsNowhere() {
    Message stray = raw("{ name 3 cells [ { } ] nets [ { driver 1 } ] }");
    assertThat(at(stray, "nets[0]").referencedEntry(0)).isNull();
    assertThat(at(stray, "").read(at(stray, "name").slot)).isNull();
  }

  @Test
  void stringTableKeepsItsOrderAndGrowsAtTheEnd() {
    StringTable table = new StringTable(at(message, "strings"), new StringPool());
    assertThat(table.intern(id(table, "b"))).isEqualTo(2);
    assertThat(table.indexOf(id(table, "new"))).isEqualTo(-1);
    assertThat(table.intern(id(table, "new"))).isEqualTo(4);
    Bytes text = new Bytes();
    assertThat(table.read(4, text)).isTrue();
    assertThat(text).hasToString("new");
    assertThat(table.read(5, text)).isFalse();
    assertThat(table.storedSize()).isEqualTo(4);
    assertThat(table.irregular()).isFalse();
  }

  @Test
  void stringTableKeepsTwinsApart() {
    StringTable table =
        new StringTable(at(raw("{ strings [ a b a ] }"), "strings"), new StringPool());
    assertThat(table.irregular()).isTrue();
    assertThat(table.intern(id(table, "a"))).isZero();
    assertThat(table.intern(id(table, "a"), 2)).isEqualTo(2);
    assertThat(table.intern(id(table, "a"), 1)).isZero();
  }

  private static int id(StringTable table, String text) {
    return table.pool.add(text.getBytes(UTF_8), 0, text.length());
  }
}
