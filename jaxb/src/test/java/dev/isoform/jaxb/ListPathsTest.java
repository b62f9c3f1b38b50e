package dev.isoform.jaxb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.isoform.codegen.model.SupportMode;
import dev.isoform.runtime.Encoding;
import dev.isoform.schema.Schema;
import jakarta.xml.bind.MarshalException;
import jakarta.xml.bind.UnmarshalException;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** References with dots, references into text and parallel lists, as a program uses them. */
@ParameterizedClass
@EnumSource(SupportMode.class)
class ListPathsTest {
  private static final String SCHEMA =
      """
      struct Chip {
        table @0 :List(Text) $Iso.strings; tiles @1 :List(Tile); kinds @2 :List(Kind);
        spare :group { names @3 :List(UInt8) $Iso.interned; }
        favourite @4 :UInt8 = 1 $Iso.ref("spare.names");
      }
      struct Tile { sites @0 :List(Site); kind @1 :UInt32 $Iso.ref("kinds"); }
      struct Site { pin @0 :UInt32 $Iso.ref("kind.pins"); wire @1 :UInt32 $Iso.ref("pin.home.wires"); }
      struct Kind {
        name @0 :Text; pins @1 :List(Pin); wires @2 :List(Text);
        main @3 :UInt16 $Iso.ref("wires"); routes @4 :List(List(UInt16)) $Iso.ref("wires");
        pinWires @5 :List(UInt16) $Iso.ref("wires") $Iso.parallel("pins");
        delays @6 :List(Delay) $Iso.parallel("pins"); used @7 :List(Bool) $Iso.parallel("wires");
        sizes @8 :List(Float32); blobs @9 :List(Data) $Iso.parallel("sizes");
        rows @10 :List(List(Delay)) $Iso.parallel("pinWires");
      }
      struct Pin { name @0 :Text; home @1 :UInt8 $Iso.ref("kinds"); }
      struct Delay { time @0 :UInt8; }
      """;
  private static final String CHIP =
      """
      {"tiles": [{"kind": "B", "sites": [{"pin": "second", "wire": "3"}]}],
       "kinds": [{"name": "A", "wires": ["x", "y", "z", "far"]},
         {"name": "B",
          "pins": [{"name": "P", "home": "B"}, {"$id": "second", "name": "P", "home": "A"},
                   {"name": "Q", "home": "B"}],
          "wires": ["W", "CLK", "CLK", "0", "a b", "", "", null, null, "i3", "\\u0001"],
          "main": 2, "routes": [[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 99], null, []],
          "pinWires": [0, 0, 3], "delays": [{"time": 1}, {"time": 2}, {"time": 3}],
          "used": [true, false, true, false, true, false, true, false, true, false, true],
          "sizes": [1.5, 1.5], "blobs": [[1], null], "rows": [[{"time": 4}], null, []]}],
       "spare": {"names": ["s", "s"]}}
      """;
  private static final String USE =
      """
      package user;
      import static org.assertj.core.api.Assertions.*;
      import java.util.*;
      import p.model.test.*;
      public final class Use {
        static Kind b(Chip chip) { return chip.getKinds().get(1); }
        public static void check(Chip chip) {
          Site site = chip.getTiles().get(0).getSites().get(0);
          Pin pin = site.getPin();
          assertThat(pin).isSameAs(b(chip).getPins().get(1));
          assertThat(site.getWire()).isEqualTo("far");
          assertThat(b(chip).getMain()).isEqualTo("CLK").isSameAs(b(chip).getWires().get(2));
          assertThat(b(chip).getPinWires()).containsExactly("W", "W", "0");
          assertThat(chip.getFavourite()).isSameAs(chip.getSpare().getNames().get(1));
        }
        public static void addWire(Chip chip) {
          b(chip).getWires().add(0, "CLK");
          b(chip).getUsed().add(0, false);
        }
        public static void swapTwins(Chip chip) {
          Collections.swap(b(chip).getWires(), 1, 2);
          Collections.swap(b(chip).getUsed(), 1, 2);
        }
        public static void equalText(Chip chip) { b(chip).setMain("a b"); }
        public static void reverseAllPinLists(Chip chip) {
          Kind b = b(chip);
          List.of(b.getPins(), b.getPinWires(), b.getDelays(), b.getRows()).forEach(Collections::reverse);
        }
        public static void rewire(Chip chip) { Collections.swap(b(chip).getPinWires(), 0, 2); }
        public static void ambiguousText(Chip chip) { b(chip).setMain("CLK"); }
        public static void unknownText(Chip chip) { b(chip).setMain("nowhere"); }
        public static void dropTwin(Chip chip) {
          b(chip).setRoutes(null);
          b(chip).getWires().remove(2);
          b(chip).getUsed().remove(2);
        }
        public static void changeKind(Chip chip) { chip.getTiles().get(0).setKind(chip.getKinds().get(0)); }
        public static void addSize(Chip chip) { b(chip).getSizes().add(2f); }
        public static void moveSize(Chip chip) { b(chip).getSizes().add(b(chip).getSizes().remove(0)); }
        public static void swapPins(Chip chip) { Collections.swap(b(chip).getPins(), 0, 2); }
        public static void swapDelays(Chip chip) { Collections.swap(b(chip).getDelays(), 0, 2); }
        public static void swapWires(Chip chip) { Collections.swap(b(chip).getWires(), 0, 3); }
        public static String main(Chip chip) { return b(chip).getMain(); }
        public static int mainAt(Chip chip) {
          int at = 0;
          while (b(chip).getWires().get(at) != b(chip).getMain()) { at++; }
          return at;
        }
        public static List<String> pinWires(Chip chip) { return b(chip).getPinWires(); }
      }
      """;

  private static Generated model;

  @Parameter SupportMode mode;

  @BeforeParameterizedClassInvocation
  static void compile(SupportMode mode) throws Exception {
    Schema schema = Generated.schema(SCHEMA);
    Map<String, String> files = new TreeMap<>(Generated.sources(schema, "Chip", mode));
    files.put("user/Use.java", USE);
    model = Generated.compile(schema, "Chip", files);
  }

  private static String xml(String text) throws Exception {
    return new String(model.convert(text.getBytes(UTF_8), Encoding.XML), UTF_8);
  }

  /** The sample after an edit, once it has been through the converter. */
  private static Object edited(String edit) throws Exception {
    Object chip = model.unmarshal(xml(CHIP));
    model.call(edit, chip);
    return model.unmarshal(xml(model.marshal(chip)));
  }

  @Test
  void referencesAreTheirEntries() throws Exception {
    model.call("check", edited("check"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CHIP,
        "{}",
        "{'favourite': 0}",
        "{'tiles': [{'kind': {'$index': 7}, 'sites': [{'pin': {'$index': 1}, 'wire': 2}]}]}",
        "{'kinds': [{'sizes': [1], 'blobs': [], 'used': [true], 'main': 5}]}",
        "{'kinds': [{'wires': {'$structs': [{'value': 'a'}, {}]}, 'routes': [[1, 0]], 'used': [true, true],"
            + " 'sizes': {'$structs': [{'value': 1}]}, 'blobs': {'$structs': [{'value': [2]}]}}]}",
        "{'$strings': ['s', 's'], 'spare': {'names': [{'$index': 1}, {'$index': 9}]}}"
      })
  void everyIndexSurvives(String json) throws Exception {
    model.assertSurvives(model.binary(json.replace('\'', '"')));
  }

  @Test
  void longTextIsALabelToo() throws Exception {
    model.assertSurvives(
        model.binary(
            "{\"kinds\": [{\"wires\": [\"a\", \"%s\"], \"main\": 1}]}".formatted("w".repeat(300))));
  }

  @Test
  void marshalledEntriesSayWhatTheyBelongTo() throws Exception {
    assertThat(model.marshal(model.unmarshal(xml(CHIP))))
        .containsPattern("<\\S*Delay [^>]*:for=\"Q\"")
        .containsPattern("<\\S*item [^>]*:for=\"W\">true<");
  }

  @Test
  void referenceFollowsItsTwin() throws Exception {
    assertThat(model.call("mainAt", edited("addWire"))).isEqualTo(3);
    assertThat(model.call("mainAt", edited("swapTwins"))).isEqualTo(1);
    assertThat(model.call("mainAt", edited("equalText"))).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reverseAllPinLists", "rewire"})
  void listsThatStayInStepAreWritten(String edit) throws Exception {
    assertThat(model.call("pinWires", edited(edit))).hasToString("[0, W, W]");
  }

  @ParameterizedTest
  @CsvSource({
    "ambiguousText, 'is in the list twice, expected one entry of wires (at Kind.main)'",
    "unknownText, '\"nowhere\", which is not in the list'",
    "dropTwin, '\"CLK\", which is not in the list'",
    "changeKind, expected an entry of kind.pins (at Site.pin)",
    "addSize, 'found 2 entries, expected 3, one for each entry of sizes (at Kind.blobs)'",
    "moveSize, expected the order of sizes (at Kind.blobs)",
    "swapPins, expected the order of pins (at Kind.pinWires)",
    "swapDelays, expected the order of pins (at Kind.delays)",
    "swapWires, expected the order of wires (at Kind.used)"
  })
  void editThatWouldChangeAMeaningIsRefused(String edit, String message) {
    assertThatThrownBy(() -> edited(edit))
        .isInstanceOf(MarshalException.class)
        .hasStackTraceContaining(message);
  }

  @Test
  void barePositionAndOmissionAreRead() throws Exception {
    String xml = xml(CHIP);
    assertThat(model.call("main", model.unmarshal(xml.replace("main=\"CLK~2\"", "main=\"4\""))))
        .isEqualTo("a b");
    assertThat(model.call("main", model.unmarshal(xml.replace("main=\"CLK~2\"", ""))))
        .isEqualTo("W");
    Object beyond = model.unmarshal(xml.replace("main=\"CLK~2\"", "main=\"40\""));
    assertThat(model.binary(model.marshal(beyond)))
        .isEqualTo(model.binary(CHIP.replace("\"main\": 2", "\"main\": 40")));
  }

  @Test
  void marksAreOptionalAndChecked() throws Exception {
    String xml = xml(CHIP);
    model.call("check", model.unmarshal(xml.replaceAll(" iso:for=\"[^\"]*\"", "")));
    assertThatThrownBy(() -> model.unmarshal(xml.replace("iso:for=\"Q\"", "iso:for=\"P~0\"")))
        .isInstanceOf(UnmarshalException.class)
        .hasStackTraceContaining("at position 2, expected the order of pins");
    assertThatThrownBy(() -> model.unmarshal(xml.replaceFirst("<Delay iso:for=\"Q\"[^>]*>", "")))
        .isInstanceOf(UnmarshalException.class)
        .hasStackTraceContaining("found 2 entries, expected 3");
  }
}
