package dev.isoform.core.edit;

import static dev.isoform.core.Circuits.LIMITS;
import static dev.isoform.core.Circuits.THREE_CELLS;
import static dev.isoform.core.Circuits.TYPE;
import static dev.isoform.core.Circuits.canonical;
import static dev.isoform.core.Circuits.message;
import static dev.isoform.core.Circuits.number;
import static dev.isoform.core.Circuits.raw;
import static dev.isoform.core.Circuits.strings;
import static dev.isoform.core.Circuits.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.core.message.Message;
import dev.isoform.core.problem.Fault;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nodes over a stored message, and the message that is written from them. */
class NodeTreeTest {
  private final StructNode root = NodeTree.root(message(THREE_CELLS), TYPE, LIMITS);
  private final List<StructNode> cells = root.getList("cells", StructNode.class);

  private Message written() {
    return NodeWriter.write(root, LIMITS);
  }

  private static void collect(WeakReference<?> unused) {
    for (int i = 0; i < 20 && unused.get() != null; i++) {
      System.gc();
    }
  }

  @Test
  void readingChangesNothingAndGivesTheSameNodeByEveryWay() throws IOException {
    assertThat(root.getList("nets", StructNode.class).get(0).getStruct("driver"))
        .isSameAs(cells.get(2));
    assertThat(root.changed()).isFalse();
    assertThat(canonical(written())).isEqualTo(canonical(message(THREE_CELLS)));
  }

  @Test
  void onlyChangedNodesAreKept() {
    WeakReference<StructNode> read = new WeakReference<>(cells.get(0));
    cells.get(1).set("width", 9);
    collect(read);
    assertThat(read.get()).isNull();
    assertThat(cells.get(1).getLong("width")).isEqualTo(9);
    assertThat(number(written(), "cells[1].width")).isEqualTo(9);
  }

  @Test
  void referencesFollowTheirEntriesAndTheTableIsRebuilt() throws IOException {
    cells.remove(1);
    Collections.swap(cells, 0, 1);
    cells.get(0).set("name", "z");
    assertThat(canonical(written()))
        .isEqualTo(
            canonical(
                message(
                    "{ name top cells [ { name z model lut } { name a } ] nets [ { driver z } { driver a } ] }")));
  }

  @Test
  void tableThatIsDataOnlyGrows() {
    StructNode other = NodeTree.root(raw("{ strings [ unused a ] name 1 }"), TYPE, LIMITS);
    assertThat(strings(NodeWriter.write(other.set("name", "b"), LIMITS)))
        .containsExactly("unused", "a", "b");
  }

  @Test
  void referenceToARemovedEntryIsRefused() {
    cells.remove(2);
    assertThatThrownBy(this::written)
        .isInstanceOfSatisfying(
            Fault.class, fault -> assertThat(fault.path()).hasToString("nets[0].driver"));
  }

  @Test
  void referenceThatIsLeftOutIsReportedAtItsStruct() {
    root.add("nets");
    assertThatThrownBy(this::written)
        .isInstanceOfSatisfying(
            Fault.class, fault -> assertThat(fault.path()).hasToString("nets[2]"));
  }

  @Test
  void entryThatIsInItsListTwiceIsReferredToWhereItComesFirst() {
    cells.add(0, cells.get(2));
    assertThat(number(written(), "nets[0].driver")).isZero();
  }

  @Test
  void entryOfAnotherMessageBringsItsStrings() {
    StructNode other = NodeTree.root(message("{ name x cells [ { name y } ] }"), TYPE, LIMITS);
    cells.add(other.getList("cells", StructNode.class).get(0));
    assertThat(text(written(), "cells[3].name")).isEqualTo("y");
  }

  @Test
  void switchingAUnionDropsItsOldMember() {
    StructNode cell = cells.get(2);
    cell.init("inner");
    assertThat(cell.which()).contains("inner");
    assertThat(cell.get("model")).isNull();
    assertThat(cell.set("model", null).has("model")).isFalse();
  }

  @Test
  void defaultListBecomesTheValueOnlyByAChangeThatSucceeds() {
    List<Object> sizes = root.getList("sizes", Object.class);
    assertThatThrownBy(() -> sizes.add("text")).isInstanceOf(IllegalArgumentException.class);
    assertThat(root.has("sizes")).isFalse();
    sizes.add(3);
    assertThat(root.getList("sizes", Long.class)).containsExactly(1L, 2L, 3L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blob", "note", "name"})
  void bytesThatWereSetAreReadAsBytes(String field) {
    ((byte[]) root.set(field, "hi".getBytes(UTF_8)).get(field))[1] = 'o';
    assertThat(text(written(), field)).isEqualTo("ho");
  }

  @ParameterizedTest
  @ValueSource(strings = {"blob", "note", "name"})
  void storedBytesCanBeChangedInPlace(String field) {
    root.set(field, new byte[] {'h', -1});
    StructNode stored = NodeTree.root(written(), TYPE, LIMITS);
    ((byte[]) stored.get(field))[1] = 'o';
    assertThat(text(NodeWriter.write(stored, LIMITS), field)).isEqualTo("ho");
  }

  @Test
  void storedAnyPointerCanBeChangedInPlace() {
    root.set("any", HexFormat.of().parseHex("010000001a0000006869000000000000"));
    StructNode stored = NodeTree.root(written(), TYPE, LIMITS);
    ((byte[]) stored.get("any"))[9] = 'o';
    assertThat(text(NodeWriter.write(stored, LIMITS), "any")).contains("ho");
  }
}
