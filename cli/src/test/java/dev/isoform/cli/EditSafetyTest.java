package dev.isoform.cli;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Inserts, deletes and shuffles entries in each list that something points into. Every index must
 * then point at what it did, as the stock tool's JSON shows it, or the text must be refused.
 */
class EditSafetyTest {
  private static final List<String> ENCODINGS = List.of("xml", "json", "yaml");

  /**
   * A format, with its links as {@link IndexFacts} takes them.
   *
   * @param free the lists in which an insertion or a shuffle must be accepted
   * @param tied those that are parallel, or that have a parallel list
   */
  private record Subject(
      Format format,
      Map<String, String> references,
      Map<String, String> parallels,
      Set<String> interned,
      List<String> free,
      List<String> tied,
      List<String> options) {
    List<String> facts(byte[] binary) {
      return IndexFacts.of(format.stock("binary:json", binary), references, parallels, interned);
    }
  }

  @TestFactory
  Stream<DynamicTest> everyShapeOfReferenceSurvivesEdits() {
    Subject boards =
        new Subject(
            Boards.FORMAT,
            Map.of(
                "/boards/kind", "/kinds",
                "/boards/probes/pin", "slot/part/pins",
                "/boards/probes/slot", "../kind/slots",
                "/boards/probes/net", "../kind/nets",
                "/kinds/links/ends", "../nets",
                "/kinds/links/note", "../notes",
                "/kinds/slots/part", "/parts",
                "/kinds/slots/pinNets", "../nets",
                "/parts/spares", "/parts"),
            Map.of(
                "/kinds/lengths", "nets",
                "/kinds/slots/pinNets", "part/pins",
                "/kinds/slots/swaps", "part/spares"),
            Set.of("nets"),
            List.of("/kinds", "/parts", "/kinds/slots", "/kinds/notes"),
            List.of(
                "/kinds/nets",
                "/kinds/lengths",
                "/parts/pins",
                "/parts/spares",
                "/kinds/slots/pinNets",
                "/kinds/slots/swaps"),
            List.of());
    return Stream.of(1, 2).flatMap(seed -> edits(boards, Boards.message(seed), seed));
  }

  @TestFactory
  Stream<DynamicTest> aRealDeviceSurvivesEdits() throws IOException {
    String belPins = "../belPins";
    Subject device =
        new Subject(
            RealFilesTest.authors(RealFilesTest.FPGA + "DeviceResources.capnp", "Device"),
            Map.ofEntries(
                entry("/siteTypeList/lastInput", "pins"),
                entry("/siteTypeList/pins/belpin", belPins),
                entry("/siteTypeList/bels/pins", belPins),
                entry("/siteTypeList/siteWires/pins", belPins),
                entry("/siteTypeList/sitePIPs/inpin", belPins),
                entry("/siteTypeList/sitePIPs/outpin", belPins),
                entry("/siteTypeList/bels/inverting/invertingPin", "../" + belPins),
                entry("/siteTypeList/bels/inverting/nonInvertingPin", "../" + belPins),
                entry("/tileTypeList/siteTypes/primaryType", "/siteTypeList"),
                entry("/tileTypeList/pips/wire0", "../wires"),
                entry("/tileTypeList/pips/wire1", "../wires"),
                entry("/tileTypeList/pips/timing", "/pipTimings"),
                entry("/tileList/type", "/tileTypeList"),
                entry("/tileList/sites/type", "../type/siteTypes"),
                entry("/wires/type", "/wireTypes"),
                entry("/nodes/wires", "/wires"),
                entry("/nodes/nodeTiming", "/nodeTimings"),
                entry("/cellBelMap/pinsDelay/site", "/siteTypeList"),
                entry("/cellBelMap/pinsDelay/firstPin/pin", "../site/belPins"),
                entry("/cellBelMap/pinsDelay/secondPin/pin", "../site/belPins")),
            Map.of("/tileTypeList/siteTypes/primaryPinsToTileWires", "primaryType/pins"),
            Set.of(
                "name", "wires", "wire", "tile", "bel", "type", "cell", "primaryPinsToTileWires"),
            List.of(
                "/siteTypeList",
                "/siteTypeList/belPins",
                "/tileTypeList",
                "/tileTypeList/wires",
                "/tileTypeList/siteTypes",
                "/wires",
                "/wireTypes",
                "/pipTimings",
                "/nodeTimings"),
            List.of("/siteTypeList/pins", "/tileTypeList/siteTypes/primaryPinsToTileWires"),
            List.of("--overlay", "fpga-interchange"));
    return edits(device, RealFilesTest.data("fpga/testarch.device"), 1);
  }

  private static Stream<DynamicTest> edits(Subject subject, byte[] binary, long seed) {
    List<String> before = subject.facts(binary);
    assertThat(before).hasSizeGreaterThan(500);
    List<DynamicTest> tests = new ArrayList<>();
    for (String encoding : ENCODINGS) {
      byte[] text = subject.format.convert(binary, encoding, subject.options.toArray());
      tests.add(
          dynamicTest(
              "no edit in " + encoding + ", seed " + seed,
              () ->
                  assertThat(Format.canonical(subject.format.convert(text, "binary")))
                      .isEqualTo(Format.canonical(binary))));
      for (String list : Stream.concat(subject.free.stream(), subject.tied.stream()).toList()) {
        for (ListEdits.Edit edit : ListEdits.Edit.values()) {
          tests.add(
              dynamicTest(
                  edit + " in " + list + " of " + encoding + ", seed " + seed,
                  () -> {
                    ListEdits edits =
                        new ListEdits(edit, seed * 31 + encoding.hashCode() + list.hashCode());
                    Cli result =
                        subject.format.attempt(edits.apply(text, encoding, list), "binary");
                    assertThat(edits.changed).isPositive();
                    if (result.exit != 0
                        && (edit == ListEdits.Edit.DELETE || subject.tied.contains(list))) {
                      assertThat(result.refusal()).containsPattern(":\\d+:\\d+: error: ");
                    } else {
                      assertThat(result.err).isEmpty();
                      compare(edit, before, subject.facts(result.out));
                    }
                  }));
        }
      }
    }
    return tests.stream();
  }

  /** A new entry may bring facts, and a deleted one may take its own away. */
  private static void compare(ListEdits.Edit edit, List<String> before, List<String> after) {
    if (edit != ListEdits.Edit.DELETE) {
      assertThat(firstMissing(before, after)).as("lost").isEmpty();
    }
    if (edit != ListEdits.Edit.INSERT) {
      assertThat(firstMissing(after, before)).as("gained").isEmpty();
    }
  }

  private static Optional<String> firstMissing(List<String> facts, List<String> among) {
    Set<String> known = new HashSet<>(among);
    return facts.stream().filter(fact -> !known.contains(fact)).findFirst();
  }
}
