package dev.isoform.tables;

import static dev.isoform.tables.ShopFiles.decoded;
import static dev.isoform.tables.ShopFiles.file;
import static dev.isoform.tables.ShopFiles.patch;
import static dev.isoform.tables.ShopFiles.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.runtime.Isoform;
import dev.isoform.schema.Finding;
import dev.isoform.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a table's rows do to a list, and to the values that refer to it. */
class TablePatchTest {
  private static final String SHOP =
      """
      parts:
        - {name: bolt, price: 1.5, pins: [{name: a}, {name: b}], spare: nut}
        - {name: nut, price: 2, pins: [{name: b}], spare: nut}
        - {name: pin, spare: bolt}
      orders: [{name: first, part: bolt, pin: b}]
      """;
  private static final String STEPS =
      "{steps: [{$id: a, cost: 1, next: c}, {$id: b, cost: 2, next: a}, {$id: c, cost: 3, next: c}], start: b}";

  @Test
  void everyKindOfCellReachesTheFile() throws IOException {
    String table =
        """
        id,text,ok,level,value,blob,pos.x,pos.y,unit,where.nowhere,where.room,where.floor,where.spot.x
        18446744073709551615,'=1+1,TRUE,high,-Infinity,aGk=,-1,2,,,,0,
        0,"",false,7,,,,,m,,"",,
        """;
    assertThat(decoded(patch(file("{}"), "readings", table)))
        .contains(
            "(id = 18446744073709551615, text = \"=1+1\", ok = true, level = high, value = -inf, blob = \"hi\", pos = (x = -1, y = 2), where = (floor = 0))",
            "(id = 0, text = \"\", ok = false, level = (7), value = 1.5, unit = \"m\", where = (room = \"\"))");
  }

  @Test
  void unchangedRowsKeepNullsEmptyTextAndNanPayloads() throws IOException {
    byte[] file =
        file(
            "readings: [{text: '', value: {$nan: '0x7fc00001'}, where: {room: ''}}, {id: 2, where: {spot: null}}]");
    String table = "id,text,value,pos.x,unit,where.room,where.spot.x\n0,,NaN,,mm,,\n2,,1.5,,mm,,\n";
    assertThat(patch(file, "readings", table)).isEqualTo(file);
  }

  @Test
  void headerAloneLeavesANullListNull() throws IOException {
    assertThat(patch(file("{}"), "samples", "samples\n")).isEqualTo(file("{}"));
    assertThat(patch(file("samples: [1]"), "samples", "samples\n")).isEqualTo(file("samples: []"));
  }

  @Test
  void nullEntriesOfAListOfTextComeBackFromEmptyLines() throws IOException {
    byte[] file = file("notes: [a, null, '', b]");
    assertThat(patch(file, "notes", "notes\na\n\n\"\"\nb\n\n")).isEqualTo(file);
    assertThat(refusal(file, "notes", "notes\n\n\na\nb\n")).contains("rows.csv:2:1", "empty row");
  }

  @Test
  void movedRowsKeepTheirOtherFieldsAndReferencesFollow() throws IOException {
    String table = "price,name\n9,washer\n0,pin\n3,nut\n1.5,bolt\n";
    assertThat(refusal(file(SHOP), "parts", table)).contains("the reference spare is left out");
    assertThat(decoded(patch(file(SHOP), "parts", "price,name\n0,pin\n3,nut\n1.5,bolt\n")))
        .contains(
            "strings = [\"bolt\", \"nut\", \"pin\"]",
            "parts = [(name = 2, price = 0, spare = 2), (name = 1, price = 3, pins = [(name = \"b\")], spare = 1), (name = 0, price = 1.5, pins = [(name = \"a\"), (name = \"b\")], spare = 1)]",
            "orders = [(name = \"first\", part = 2, pin = 1)]");
  }

  @Test
  void labelsMayNameNewRowsAndRemovedRowsGo() throws IOException {
    List<Finding> warnings = new ArrayList<>();
    byte[] table = "name,spare\nwasher,bolt\nbolt,washer\n".getBytes(UTF_8);
    assertThat(
            decoded(
                patch(ShopFiles.ISOFORM.withWarnings(warnings::add), file(SHOP), "parts", table)))
        .contains(
            "\"pin\", \"washer\"]",
            "parts = [(name = 3, price = 0, spare = 1), (name = 0, price = 1.5, pins",
            "part = 1, pin = 1");
    assertThat(warnings).singleElement().asString().contains("rows.csv:2:1", "price, pins");
  }

  @Test
  void rowThatIsReferredToCannotBeRemoved() throws IOException {
    assertThat(refusal(file(SHOP), "parts", "name\nbolt\npin\n"))
        .contains("parts[1] is referred to", "\"nut\"");
  }

  @Test
  void referenceWithAPathFollowsAChangedStep() throws IOException {
    String moved = "part = 1, pin = 0";
    assertThat(decoded(patch(file(SHOP), "orders", "name,part\nfirst,nut\n"))).contains(moved);
    assertThat(patch(file(SHOP), "orders", "name,pin,part\nfirst,b,nut\n"))
        .isEqualTo(patch(file(SHOP), "orders", "name,part\nfirst,nut\n"));
    assertThat(refusal(file(SHOP), "orders", "name,pin,part\nfirst,a,nut\n"))
        .contains("rows.csv:2:2", "no entry of pins has the label \"a\"");
  }

  @Test
  void dataWithNoColumnNeedsADistinctKey() throws IOException {
    assertThat(refusal(file(SHOP), "parts", "price\n1\n2\n3\n"))
        .contains("no column for name, pins, spare", "key column name");
    assertThat(refusal(file(SHOP), "parts", "name\nbolt\nnut\nbolt\n"))
        .contains("rows.csv:4:1", "price, pins, spare", "not distinct");
    assertThat(refusal(file("readings: [{id: 1, where: {floor: 0}}]"), "readings", "id\n1\n"))
        .contains("no column for where", "no key");
  }

  @Test
  void unknownFieldsStayWithTheirKey(@TempDir Path folder) throws IOException {
    Path older = folder.resolve("older.capnp");
    Files.writeString(
        older,
        "@0xd41c7a93be5f2068; struct Shop { a @0 :List(Text); b @1 :List(Order); orders @2 :List(Order); } struct Order { name @0 :Text; }");
    Isoform isoform = Isoform.of(Schema.load(older)).withType("Shop");
    byte[] file = file("orders: [{name: x, part: {$index: 4}}, {name: y, part: {$index: 5}}]");
    assertThat(decoded(patch(isoform, file, "orders", "name\ny\nx\n".getBytes(UTF_8))))
        .contains("(name = \"y\", part = 5, pin = 0), (name = \"x\", part = 4, pin = 0)");
    assertThatThrownBy(() -> patch(isoform, file, "orders", "name\nx\nx\n".getBytes(UTF_8)))
        .hasMessageContaining("data from a newer schema");
  }

  @Test
  void labelsOfRowsWithNoKeyMeanTheEntriesThatHadThem() throws IOException {
    assertThat(patch(file(STEPS), "steps", "cost,next\n1,s2\n2,s0\n3,s2\n")).isEqualTo(file(STEPS));
    assertThat(decoded(patch(file(STEPS), "steps", "cost,next\n9,s1\n3,s2\n1,s2\n2,s0\n")))
        .contains(
            "[(cost = 9, next = 3), (cost = 3, next = 1), (cost = 1, next = 1), (cost = 2, next = 2)], start = 3");
  }

  @Test
  void editedRowWithNoKeyIsNotTakenForItsTwin() throws IOException {
    byte[] file =
        file("{steps: [{$id: a, next: c}, {next: c}, {$id: c, cost: 3, next: c}], start: a}");
    assertThat(refusal(file, "steps", "cost,next\n7,s2\n0,s2\n3,s2\n"))
        .contains("steps[0] is referred to", "no key");
  }

  @Test
  void indexPastItsListStaysSo() throws IOException {
    byte[] file = file("{steps: [{next: {$index: 1}}], start: {$index: 9}}");
    assertThat(patch(file, "steps", "cost,next\n0,#1\n")).isEqualTo(file);
    assertThat(refusal(file, "steps", "cost,next\n0,#1\n1,#7\n"))
        .contains("rows.csv:2:2", "past the list");
  }

  @Test
  void parallelListsStayBesideEachOther() throws IOException {
    byte[] file = file(SHOP + "shelves: [{name: top}, {name: middle}, {name: low}]");
    assertThat(refusal(file, "parts", "name\nnut\nbolt\npin\n")).contains("both lists");
    assertThat(refusal(file, "shelves", "name\nlow\nmiddle\ntop\n"))
        .contains("rows.csv:2", "both lists");
    assertThat(refusal(file, "shelves", "name\ntop\n")).contains("found 1 entries");
  }

  @Test
  void columnThatNamesAListHoldsJson() throws IOException {
    byte[] file = file("parts: [{name: bolt, spare: bolt}]");
    assertThat(patch(file, "parts", "name,pins\nbolt,\"[{\"\"name\"\":\"\"z\"\"}]\"\n"))
        .isEqualTo(file("parts: [{name: bolt, pins: [{name: z}], spare: bolt}]"));
    assertThat(refusal(file, "parts", "name,pins\n\nbolt,[1]\n"))
        .contains("rows.csv:3:2", "parts[0].pins");
  }

  @Test
  void pathChoosesOneOfSeveralMessages() throws IOException {
    assertThat(patch(file("samples: [1]\n---\nsamples: [2]\n"), "[1].samples", "samples\n3\n4\n"))
        .isEqualTo(file("samples: [1]\n---\nsamples: [3, 4]\n"));
  }

  @Test
  void tableReplacesOnlyAList() throws IOException {
    assertThat(refusal(file(SHOP), "parts[0]", "name\nbolt\n")).contains("only a list");
  }
}
